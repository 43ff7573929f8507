title: {en: Kinematic diagram, fr: Schéma cinématique}
tags: [kinematics, clutch, brake, gears]

figures:
  diagram:
    file: kinematic.svg
    alt:
      en: Kinematic diagram of the drive, with a frame A for the clutch-brake and a frame B for the gears.
      fr: Schéma cinématique de la transmission, avec un cadre A pour l'embrayage-frein et un cadre B pour l'engrenage.
    solution: {file: kinematic-solution.svg}

parts:
  symbols:
    kind: open
    ask:
      en: >-
        Complete the diagram, with no current in the coil. In frame A, draw the upper half of parts 10,
        11, 20, 21, 30 and 31. In frame B, draw parts 15 and 22. The grey boxes stand for joints of
        question 3: leave them as they are.
      fr: >-
        Complétez le schéma, bobine non alimentée. Dans le cadre A, représentez la moitié supérieure
        des pièces 10, 11, 20, 21, 30 et 31 ; dans le cadre B, les pièces 15 et 22. Les cases grises
        figurent des liaisons de la question 3 : elles ne sont pas à compléter.
    figure: diagram
    rubric:
      - for: {en: '10 and 30 joined to pulley 2, and clear of 21', fr: '10 et 30 liées à la poulie 2, sans contact avec 21'}
        marks: 0.25
      - for: {en: '11 and 31 joined to the frame, and touching 21', fr: '11 et 31 liés au bâti, en contact avec 21'}
        marks: 0.25
      - for: {en: Spring 20 between shaft 4 and plate 21, fr: Ressort 20 entre l'arbre 4 et le plateau 21}
        marks: 0.25
      - for: {en: Symbol of two spur gears in mesh, fr: Symbole d'un engrenage cylindrique extérieur}
        marks: 0.25
      - for: {en: 'The small gear on shaft 4, the large one on shaft 24', fr: "Pignon sur l'arbre 4, roue sur l'arbre 24"}
        marks: 0.25
    marks: 1.25
