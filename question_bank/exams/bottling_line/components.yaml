title: {en: Components, fr: Composants}
tags: [bearings, fasteners, reading a drawing]

parts:
  names:
    kind: match
    ask:
      en: Name these parts of the section. A name may serve more than once, or not at all.
      fr: Nommez ces pièces de la coupe. Un nom peut servir plusieurs fois, ou ne pas servir.
    pairs:
      - [{en: Part 3, fr: Pièce 3}, &bearing {en: Ball bearing, fr: Roulement à billes}]
      - [{en: Part 5, fr: Pièce 5}, {en: Circlip, fr: Anneau élastique}]
      - [{en: Part 6, fr: Pièce 6}, {en: Cover, fr: Couvercle}]
      - [{en: Part 7, fr: Pièce 7}, &spacer {en: Spacer, fr: Entretoise}]
      - [{en: Part 9, fr: Pièce 9}, {en: Socket-head screw, fr: Vis à six pans creux}]
      - [{en: Part 13, fr: Pièce 13}, *bearing]
      - [{en: Part 14, fr: Pièce 14}, *spacer]
      - [{en: Part 16, fr: Pièce 16}, {en: Parallel key, fr: Clavette parallèle}]
      - [{en: Part 17, fr: Pièce 17}, {en: Slotted nut, fr: Écrou à encoches}]
      - [{en: Part 23, fr: Pièce 23}, {en: Flanged bush, fr: Coussinet à collerette}]
    extra:
      - {en: Needle bearing, fr: Roulement à aiguilles}
      - {en: Lip seal, fr: Joint à lèvre}
    marks: 1.25
  purposes:
    kind: match
    ask: {en: What is each of these parts for?, fr: Quel est le rôle de chacune de ces pièces ?}
    pairs:
      - - {en: Part 5, fr: Pièce 5}
        - {en: Keeps an inner ring of 3 on the shaft, fr: Arrêter une bague intérieure de 3 sur l'arbre}
      - - {en: Part 6, fr: Pièce 6}
        - {en: Keeps dust out of 3, fr: Protéger 3 de la poussière}
      - - {en: Part 7, fr: Pièce 7}
        - {en: Holds the outer rings of 3 apart, fr: Tenir écartées les bagues extérieures de 3}
      - - {en: Part 9, fr: Pièce 9}
        - {en: Fastens ring 10 to the pulley, fr: Fixer la couronne 10 sur la poulie}
      - - {en: Part 14, fr: Pièce 14}
        - {en: Holds the inner rings of 13 apart, fr: Tenir écartées les bagues intérieures de 13}
      - - {en: Part 16, fr: Pièce 16}
        - {en: Makes pinion 15 turn with its shaft, fr: Lier en rotation le pignon 15 à son arbre}
      - - {en: Part 17, fr: Pièce 17}
        - {en: Clamps 15 and the inner rings of 13, fr: Serrer 15 et les bagues intérieures de 13}
    extra:
      - {en: Sets the tension of the belt, fr: Régler la tension de la courroie}
    marks: 1.75
