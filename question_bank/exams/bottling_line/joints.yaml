title: {en: Eight joints, fr: Huit liaisons}
tags: [joints, kinematics]

given:
  p: [1.25 mm, 1.5 mm, 1.75 mm, 2 mm, 2.5 mm]

figures:
  symbols:
    kind: joints
    types: [helical, cylindrical, fixed, revolute, spherical, prismatic]
    labels: [A, B, C, D, E, F]
    alt:
      en: Six standard symbols of joints, marked A to F.
      fr: Six symboles normalisés de liaisons, repérés A à F.

text:
  en: |
    The $x$ axis runs along the shafts. Take the clutch as **disengaged**, and nut 26 **while it is
    being screwed on**, before it is tight. Consider only what joins the two parts named.
  fr: |
    L'axe $x$ est parallèle aux arbres. Le mécanisme est **débrayé** et l'écrou 26 est **en cours de
    vissage**, avant serrage. Ne considérez que ce qui relie les deux pièces citées.

parts:
  names:
    kind: match
    ask:
      en: Name each joint. A name may serve more than once, or not at all.
      fr: Nommez chaque liaison. Un nom peut servir plusieurs fois, ou ne pas servir.
    pairs:
      - [&ring {en: Ring 10 / pulley 2, fr: Couronne 10 / poulie 2}, &fixed {en: Fixed, fr: Encastrement}]
      - [&pulley {en: Pulley 2 / shaft 4, fr: Poulie 2 / arbre 4}, &revolute {en: Revolute, fr: Pivot}]
      - [&plate {en: Plate 21 / shaft 4, fr: Plateau 21 / arbre 4}, {en: Prismatic, fr: Glissière}]
      - [&shaft {en: Shaft 4 / housing 25, fr: Arbre 4 / carter 25}, *revolute]
      - [&pinion {en: Pinion 15 / shaft 4, fr: Pignon 15 / arbre 4}, *fixed]
      - [&wheel {en: Wheel 22 / shaft 24, fr: Roue 22 / arbre 24}, *fixed]
      - [&output {en: Shaft 24 / housing 25, fr: Arbre 24 / carter 25}, *revolute]
      - [&nut {en: Nut 26 / shaft 24, fr: Écrou 26 / arbre 24}, {en: Helical, fr: Hélicoïdale}]
    extra:
      - {en: Cylindrical, fr: Pivot glissant}
      - {en: Spherical, fr: Rotule}
    marks: 1
    explain:
      en: >-
        Screws fix 10; a key and a nut fix 15; pin 27 fixes 22. The splines let 21 slide but not
        turn. Shaft 24 cannot slide, because the hub of 22 lies between the flanges of 23.
      fr: >-
        Des vis fixent 10, une clavette et un écrou fixent 15, la goupille 27 fixe 22. Les cannelures
        laissent 21 coulisser sans tourner. L'arbre 24 ne peut pas coulisser, car le moyeu de 22 est
        pris entre les collerettes de 23.
  symbols:
    kind: match
    ask:
      en: |
        Which symbol stands for each joint? A symbol may serve more than once, or not at all.

        ![](symbols)
      fr: |
        Quel symbole représente chaque liaison ? Un symbole peut servir plusieurs fois, ou ne pas servir.

        ![](symbols)
    pairs:
      - [*ring, C]
      - [*pulley, D]
      - [*plate, F]
      - [*shaft, D]
      - [*pinion, C]
      - [*wheel, C]
      - [*output, D]
      - [*nut, A]
    extra: [B, E]
    shuffle: false
    marks: 1
  freedom:
    kind: grid
    ask:
      en: >-
        Write 1 where the joint allows the rotation (R) or the translation (T), even if it is tied
        to another movement, and 0 where it does not.
      fr: >-
        Inscrivez 1 si la liaison permet la rotation (R) ou la translation (T), même conjuguée à un
        autre mouvement, et 0 sinon.
    columns: [Rx, Ry, Rz, Tx, Ty, Tz]
    rows:
      - [*ring, []]
      - [*pulley, [Rx]]
      - [*plate, [Tx]]
      - [*shaft, [Rx]]
      - [*pinion, []]
      - [*wheel, []]
      - [*output, [Rx]]
      - [*nut, [Rx, Tx]]
    marks: 2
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
