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
      - {for: {en: 'A: revolute joint 2/4', fr: 'A : liaison pivot 2/4'}, marks: 0.25}
      - {for: {en: 'B: prismatic joint 21/4', fr: 'B : liaison glissière 21/4'}, marks: 0.25}
      - {for: {en: 'C: revolute joint 4/25', fr: 'C : liaison pivot 4/25'}, marks: 0.25}
      - {for: {en: 'D: revolute joint 24/25', fr: 'D : liaison pivot 24/25'}, marks: 0.25}
      - {for: {en: 'E: revolute joint T/frame', fr: 'E : liaison pivot T/bâti'}, marks: 0.25}
    marks: 1.25
