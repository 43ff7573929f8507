title: {en: Components, fr: Composants}
tags: [bearings, fasteners, reading a drawing]

parts:
  names:
    kind: match
    ask:
      en: Name these parts of the section. A name may serve more than once, or not at all.
      fr: Donnez la désignation de ces pièces. Une réponse peut être utilisée plusieurs fois, ou pas du tout.
    pairs:
      - [{en: Part 3, fr: Pièce 3}, &bearing {en: Radial ball bearing, fr: Roulement à billes à contact radial}]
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
      - {en: Thrust ball bearing, fr: Butée à billes}
      - {en: Tapered roller bearing, fr: Roulement à rouleaux coniques}
    marks: 1.25
  purposes:
    kind: match
    ask: {en: What is each of these parts for?, fr: Quel est le rôle de chacune de ces pièces ?}
    pairs:
      - - {en: Part 5, fr: Pièce 5}
        - {en: Stops an inner ring of 3, fr: Arrêter une bague intérieure de 3}
      - - {en: Part 6, fr: Pièce 6}
        - {en: Keeps dust out of 3 and clamps its outer rings, fr: Protéger 3 et serrer ses bagues extérieures}
      - - {en: Part 7, fr: Pièce 7}
        - {en: Holds the outer rings of 3 apart, fr: Maintenir l'écart des bagues extérieures de 3}
      - - {en: Part 9, fr: Pièce 9}
        - {en: Holds ring 10 in place, fr: Maintenir en position la couronne 10}
      - - {en: Part 14, fr: Pièce 14}
        - {en: Holds the inner rings of 13 apart, fr: Maintenir l'écart des bagues intérieures de 13}
      - - {en: Part 16, fr: Pièce 16}
        - {en: Carries torque between a shaft and a hub, fr: Lier en rotation un arbre et un moyeu}
      - - {en: Part 17, fr: Pièce 17}
        - {en: Clamps the inner rings of 13, fr: Serrer les bagues intérieures de 13}
      - - {en: Part 30, fr: Pièce 30}
        - {en: Drives plate 21, fr: Entraîner le plateau 21}
      - - {en: Part 31, fr: Pièce 31}
        - {en: Stops plate 21, fr: Freiner le plateau 21}
    extra:
      - {en: Sets the tension of the belt, fr: Régler la tension de la courroie}
    marks: 2.25
    explain:
      en: Lining 30 turns with the pulley, so it drives plate 21. Lining 31 never turns, so it brakes it.
      fr: 'La garniture 30 tourne avec la poulie : elle entraîne le plateau 21. La garniture 31 est fixe : elle le freine.'
