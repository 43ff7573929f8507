title: {en: Eight joints, fr: Huit liaisons}
tags: [joints, kinematics]

given:
  p: [1.25 mm, 1.5 mm, 1.75 mm, 2 mm, 2.5 mm]

figures:
  symbols:
    kind: joints
    types: [helical, cylindrical, fixed, revolute, spherical, prismatic]
    labels: [S_1, S_2, S_3, S_4, S_5, S_6]
    alt:
      en: Six standard symbols of joints, marked S1 to S6.
      fr: Six symboles normalisés de liaisons, repérés S1 à S6.

text:
  en: |
    The $x$ axis runs along the shafts. Take the clutch as **disengaged**, and nut 26 **while it is
    being screwed on**, before it is tight. Take each joint by itself, and ignore the brake.
  fr: |
    L'axe $x$ est parallèle aux arbres. Le mécanisme est **débrayé** et l'écrou 26 est **en cours de
    vissage**, avant serrage. Chaque liaison est étudiée seule, sans tenir compte du frein.

parts:
  names:
    kind: match
    ask:
      en: Name each joint. A name may serve more than once, or not at all.
      fr: Nommez chaque liaison. Une réponse peut être utilisée plusieurs fois, ou pas du tout.
    pairs:
      - [{en: Ring 10 / pulley 2, fr: Couronne 10 / poulie 2}, &fixed {en: Fixed, fr: Encastrement}]
      - [{en: Pulley 2 / shaft 4, fr: Poulie 2 / arbre 4}, &revolute {en: Revolute, fr: Pivot}]
      - [{en: Plate 21 / shaft 4, fr: Plateau 21 / arbre 4}, &prismatic {en: Prismatic, fr: Glissière}]
      - [{en: Shaft 4 / housing 25, fr: Arbre 4 / carter 25}, *revolute]
      - [{en: Pinion 15 / shaft 4, fr: Pignon 15 / arbre 4}, *fixed]
      - [{en: Wheel 22 / shaft 24, fr: Roue 22 / arbre 24}, *fixed]
      - [{en: Shaft 24 / housing 25, fr: Arbre 24 / carter 25}, *revolute]
      - [{en: Nut 26 / shaft 24, fr: Écrou 26 / arbre 24}, &helical {en: Helical, fr: Hélicoïdale}]
    extra:
      - &cylindrical {en: Cylindrical, fr: Pivot glissant}
      - &spherical {en: Spherical, fr: Rotule}
    marks: 1
    explain:
      en: >-
        Screws 9 fix 10; key 16 and nut 17 fix 15; pin 27 fixes 22. The splines let 21 slide but not
        turn. Shaft 24 cannot slide, because the hub of 22 lies between the flanges of 23.
      fr: >-
        Les vis 9 fixent 10, la clavette 16 et l'écrou 17 fixent 15, la goupille 27 fixe 22. Les cannelures
        laissent 21 coulisser sans tourner. L'arbre 24 ne peut pas coulisser, car le moyeu de 22 est
        pris entre les collerettes de 23.
  symbols:
    kind: match
    ask:
      en: |
        Which joint does each of these standard symbols stand for?

        ![](symbols)
      fr: |
        Quelle liaison chacun de ces symboles normalisés représente-t-il ?

        ![](symbols)
    pairs:
      - [$S_1$, *helical]
      - [$S_2$, *cylindrical]
      - [$S_3$, *fixed]
      - [$S_4$, *revolute]
      - [$S_5$, *spherical]
      - [$S_6$, *prismatic]
    marks: 1.5
  freedom:
    kind: grid
    ask:
      en: Which rotations (R) and translations (T) are possible between these parts?
      fr: Quelles sont les rotations (R) et les translations (T) possibles entre ces pièces ?
    explain:
      en: The nut both turns and slides, although its thread ties the one movement to the other.
      fr: L'écrou tourne et avance, même si le filetage rend ces deux mouvements conjugués.
    columns: [Rx, Ry, Rz, Tx, Ty, Tz]
    rows:
      - [10 / 2, []]
      - [2 / 4, [Rx]]
      - [21 / 4, [Tx]]
      - [4 / 25, [Rx]]
      - [15 / 4, []]
      - [22 / 24, []]
      - [24 / 25, [Rx]]
      - [26 / 24, [Rx, Tx]]
    marks: 1
  L:
    kind: formula
    ask:
      en: >-
        A single-start thread has a pitch $p = << p >>$. Give the travel $L$ of a nut along it when
        the nut turns through an angle $\theta$.
      fr: >-
        Une vis à un seul filet a pour pas $p = << p >>$. Exprimez le déplacement $L$ d'un écrou qui
        tourne d'un angle $\theta$ sur cette vis.
    answer: theta * p / (2 * pi)
    variables:
      theta: 1 [rad] to 30 [rad]
    in: {theta: rad}
    unit: mm
    marks: 0.5
    space: 1
    mistakes:
      - answer: theta * p
        say:
          en: The nut moves one pitch in a whole turn, which is 2π radians.
          fr: L'écrou avance d'un pas par tour, et un tour vaut 2π radians.
      - answer: theta * p / 360
        credit: 50%
        say:
          en: That holds for an angle in degrees. Here a turn is 2π radians.
          fr: Cette relation vaut pour un angle en degrés. Ici, un tour vaut 2π radians.
    explain:
      en: One turn, or $2\pi$ radians, moves the nut by one pitch.
      fr: Un tour, soit $2\pi$ radians, fait avancer l'écrou d'un pas.
