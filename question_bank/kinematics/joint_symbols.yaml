title: {en: Joints and their symbols, fr: Liaisons et symboles normalisés}
tags: [joint, kinematic diagram, degrees of freedom, liaison, schéma cinématique, degrés de liberté]

given:
  p: [1.25 mm, 1.5 mm, 1.75 mm, 2 mm, 3 mm]
  n: [2, 3]
  s: 12 to 60 step 1 mm
symbols:
  s: {en: 's', fr: 'c'}

figures:
  symbols:
    kind: joints
    types: [cylindrical, helical, spherical, prismatic, revolute, fixed]
    labels: [L_1, L_2, L_3, L_4, L_5, L_6]
    alt: {en: Six standard symbols of joints., fr: Six symboles normalisés de liaisons.}

text:
  en: |
    Here are six joints, as a kinematic diagram shows them. Where a joint has an axis, it is $x$.

    ![](symbols)
  fr: |
    Voici six liaisons, telles qu'un schéma cinématique les représente. Quand une liaison a un axe,
    c'est l'axe $x$.

    ![](symbols)

parts:
  names:
    kind: match
    ask: {en: Name each joint., fr: Nommez chaque liaison.}
    pairs:
      - [$L_1$, {en: Cylindrical, fr: Pivot glissant}]
      - [$L_2$, {en: Helical, fr: Hélicoïdale}]
      - [$L_3$, {en: Spherical, fr: Rotule}]
      - [$L_4$, {en: Prismatic, fr: Glissière}]
      - [$L_5$, {en: Revolute, fr: Pivot}]
      - [$L_6$, {en: Fixed, fr: Encastrement}]
    extra: [{en: Planar, fr: Appui plan}]
    marks: 3
  freedom:
    kind: grid
    ask:
      en: Which rotations (R) and translations (T) does each joint allow?
      fr: Quelles rotations (R) et quelles translations (T) chaque liaison permet-elle ?
    columns: [Rx, Ry, Rz, Tx, Ty, Tz]
    rows:
      - [$L_1$, [Rx, Tx]]
      - [$L_3$, [Rx, Ry, Rz]]
      - [$L_4$, [Tx]]
      - [$L_5$, [Rx]]
    marks: 2
  k:
    ask:
      en: >-
        A screw has $n = << n >>$ starts, and its neighbouring crests are $p = << p >>$ apart. How many
        turns move its nut by $s = << s >>$?
      fr: >-
        Une vis à $n = << n >>$ filets a un pas apparent (entre deux sommets voisins) $p = << p >>$.
        Combien de tours faut-il pour déplacer son écrou de $c = << s >>$ ?
    answer: s / (n * p)
    marks: 1
    mistakes:
      - answer: s / p
        say:
          en: With << n >> starts, the nut passes << n >> crests in each turn.
          fr: Avec << n >> filets, l'écrou franchit << n >> sommets à chaque tour.

explain:
  en: >-
    A symbol shows what the two parts can still do. Stops on a shaft prevent sliding, a square
    section prevents turning, and a thread ties the one movement to the other.
  fr: >-
    Un symbole traduit les mouvements relatifs possibles entre les deux pièces. Des arrêts sur l'arbre
    empêchent la translation, une section carrée empêche la rotation, et un filet lie l'un des
    mouvements à l'autre.
