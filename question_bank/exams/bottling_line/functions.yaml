title: {en: Functions and movements, fr: Fonctions et mouvements}
tags: [clutch, brake, reading a drawing]

parts:
  roles:
    kind: match
    ask:
      en: What carries out each function? Each answer serves once.
      fr: Quel élément assure chaque fonction ? Chaque réponse n'est utilisée qu'une fois.
    pairs:
      - - {en: Carry power from the motor to pulley 2, fr: Transmettre la puissance du moteur à la poulie 2}
        - {en: Belt 1, fr: La courroie 1}
      - - {en: Carry power from pulley 2 to shaft 4, fr: Transmettre la puissance de la poulie 2 à l'arbre 4}
        - {en: The clutch, fr: L'embrayage}
      - - {en: Carry power from shaft 4 to shaft 24, fr: Transmettre la puissance de l'arbre 4 à l'arbre 24}
        - {en: Gears 15 and 22, fr: "L'engrenage 15, 22"}
      - - {en: Carry power from shaft 24 to drum T, fr: Transmettre la puissance de l'arbre 24 au tambour T}
        - {en: Chain 29 and its sprockets, fr: La chaîne 29 et ses pignons}
      - - {en: Receive the electric command, fr: Recevoir la commande électrique}
        - {en: Coil 19, fr: La bobine 19}
      - - {en: 'Press plate 21 to drive, from a distance', fr: Créer à distance l'effort presseur d'embrayage}
        - {en: The magnetic field, fr: Le champ magnétique}
      - - {en: Press plate 21 to brake, fr: Créer l'effort presseur de freinage}
        - {en: Spring 20, fr: Le ressort 20}
      - - {en: Support and guide shaft 4 in the housing, fr: Guider l'arbre 4 dans le carter}
        - {en: Parts 13, fr: Les pièces 13}
      - - {en: Support and guide shaft 24, fr: Guider l'arbre 24}
        - {en: Parts 23, fr: Les pièces 23}
      - - {en: Support and guide pulley 2, fr: Guider la poulie 2}
        - {en: Parts 3, fr: Les pièces 3}
    marks: 2.5
    explain:
      en: >-
        The coil is switched on or off; its field then draws plate 21 onto lining 30. With no
        current, the spring pushes the plate back onto lining 31.
      fr: >-
        La bobine reçoit l'ordre ; son champ attire alors le plateau 21 contre la garniture 30. Sans
        courant, le ressort repousse le plateau contre la garniture 31.
  turning:
    kind: choices
    ask:
      en: The motor is running and the clutch is **engaged**. Which parts turn?
      fr: Le moteur tourne et le mécanisme est **embrayé**. Quelles sont les pièces en rotation ?
    options:
      - {text: {en: Ring 10, fr: La couronne 10}, right: true}
      - {text: {en: Plate 21, fr: Le plateau 21}, right: true}
      - {text: {en: Shaft 4, fr: L'arbre 4}, right: true}
      - {text: {en: Wheel 22, fr: La roue 22}, right: true}
      - {text: {en: Sprocket 28, fr: Le pignon à chaîne 28}, right: true}
      - {text: {en: The inner rings of 3, fr: Les bagues intérieures de 3}, right: true}
      - {text: {en: The outer rings of 3, fr: Les bagues extérieures de 3}, right: true}
      - {text: {en: The inner rings of 13, fr: Les bagues intérieures de 13}, right: true}
      - text: {en: The outer rings of 13, fr: Les bagues extérieures de 13}
        say:
          en: The outer rings of 13 sit in the housing.
          fr: Les bagues extérieures de 13 sont logées dans le carter.
      - text: {en: Coil 19, fr: La bobine 19}
        say:
          en: The coil is held in housing 18, and acts across a gap.
          fr: La bobine est tenue par le carter 18 et agit à distance.
      - text: {en: Housings 18 and 25, fr: Les carters 18 et 25}
        say: {en: The housings are the frame., fr: Les carters forment le bâti.}
      - text: {en: Back plate 11, fr: Le contre-plateau 11}
        say:
          en: Plate 11 is clamped between the housings.
          fr: Le contre-plateau 11 est serré entre les carters.
      - text: {en: Parts 23, fr: Les pièces 23}
        say:
          en: Parts 23 are pressed into the housing, and shaft 24 turns inside them.
          fr: Les pièces 23 sont serrées dans le carter ; l'arbre 24 tourne à l'intérieur.
    marks: 1
    explain:
      en: >-
        The whole drive line turns. A ring goes with the part on which it sits: both rings of 3
        turn, one with the pulley and one with shaft 4, but only the inner rings of 13 do.
      fr: >-
        Toute la chaîne de transmission tourne. Chaque bague est solidaire de la pièce qui la porte : les deux
        bagues de 3 tournent, l'une avec la poulie et l'autre avec l'arbre 4, mais seules les bagues
        intérieures de 13 tournent.
