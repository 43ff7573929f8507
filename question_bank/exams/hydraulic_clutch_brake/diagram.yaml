title: {en: Kinematic diagram, fr: Schéma cinématique}
tags: [joints, kinematics]

figures:
  diagram:
    file: kinematic.svg
    alt:
      en: Kinematic diagram of the drive, with five boxes A to E for its joints.
      fr: Schéma cinématique de la transmission, avec cinq cadres A à E pour ses liaisons.
    solution: {file: kinematic-solution.svg}

parts:
  symbols:
    kind: open
    ask:
      en: Complete the diagram by drawing the symbol of the right joint in each of the boxes A to E.
      fr: Complétez le schéma en dessinant dans chacun des cadres A à E le symbole de la liaison.
    figure: diagram
    answer:
      en: >-
        Key 28 and screw 31 fix the pinion (A). Both rings of bearing 23 are stopped on both sides (B).
        Splines let plate 21 slide (C). Two shoulders and circlips 7 and 8 stop bearings 13 (D).
        Nothing stops the pulley's hub along bush 6 (E), since B and D already locate it.
      fr: >-
        La clavette 28 et la vis 31 fixent le pignon (A). Les deux bagues du roulement 23 sont arrêtées
        des deux côtés (B). Les cannelures laissent coulisser le plateau 21 (C). Deux épaulements et les
        anneaux 7 et 8 arrêtent les roulements 13 (D). La poulie n'a pas d'arrêt axial dans le
        coussinet 6 (E), car B et D la positionnent déjà.
    rubric:
      - for: {en: 'A: fixed joint, pinion 29 / shaft 12', fr: 'A : liaison encastrement, pignon 29 / arbre 12'}
        marks: 0.25
      - for:
          en: 'B: revolute joint, shaft 12 / frame (or spherical, as 23 is a single ball bearing)'
          fr: 'B : liaison pivot, arbre 12 / bâti (ou rotule, le roulement 23 étant seul)'
        marks: 0.25
      - for: {en: 'C: prismatic joint, plate 21 / shaft 12', fr: 'C : liaison glissière, plateau 21 / arbre 12'}
        marks: 0.5
      - for: {en: 'D: revolute joint, pulley 5 / shaft 12', fr: 'D : liaison pivot, poulie 5 / arbre 12'}
        marks: 0.25
      - for: {en: 'E: cylindrical joint, pulley 5 / frame', fr: 'E : liaison pivot glissant, poulie 5 / bâti'}
        marks: 0.25
    marks: 1.5
