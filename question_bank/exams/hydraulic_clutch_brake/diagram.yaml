title: {en: Kinematic diagram, fr: Schéma cinématique}
tags: [joints, kinematics]

figures:
  diagram:
    file: kinematic.svg
    width: 150 mm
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
    rubric:
      - for: {en: 'A: revolute joint, shaft 12 / frame', fr: 'A : liaison pivot, arbre 12 / bâti'}
        marks: 0.25
      - for: {en: 'B: prismatic joint, plate 21 / shaft 12', fr: 'B : liaison glissière, plateau 21 / arbre 12'}
        marks: 0.5
      - for: {en: 'C: revolute joint, pulley 5 / shaft 12', fr: 'C : liaison pivot, poulie 5 / arbre 12'}
        marks: 0.25
      - for: {en: 'D: revolute joint, crankshaft 33 / frame', fr: 'D : liaison pivot, vilebrequin 33 / bâti'}
        marks: 0.25
      - for: {en: 'E: revolute joint, pulley 5 / frame', fr: 'E : liaison pivot, poulie 5 / bâti'}
        marks: 0.25
    marks: 1.5
