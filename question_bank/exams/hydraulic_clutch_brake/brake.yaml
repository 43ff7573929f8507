title: {en: Stopping the shaft, fr: Arrêt de l'arbre}
tags: [brake, reading a drawing]

parts:
  force:
    kind: choice
    ask: {en: What gives the force that applies the brake?, fr: Qu'est-ce qui crée l'effort presseur du frein ?}
    options:
      - {text: {en: Springs 14, fr: Les ressorts 14}, right: true}
      - text: {en: Piston 16, fr: Le piston 16}
        say:
          en: The piston pushes plate 21 away from plate 22, and so releases the brake.
          fr: "Le piston éloigne le plateau 21 du plateau 22 : il desserre le frein."
      - text: {en: The tension of belts 2, fr: La tension des courroies 2}
        say:
          en: The belts pull across the axis, and the brake needs a force along it.
          fr: Les courroies tirent radialement, alors que le frein demande un effort axial.
      - text: {en: Screw 31, fr: La vis 31}
        say: {en: Screw 31 does not act on plate 21., fr: La vis 31 n'agit pas sur le plateau 21.}
    marks: 0.5
    explain:
      en: The springs bear on a collar of shaft 12, and push plate 21 towards plate 22.
      fr: Les ressorts s'appuient sur un collet de l'arbre 12 et poussent le plateau 21 vers le plateau 22.
  material:
    kind: choice
    ask: {en: Which material suits lining 37?, fr: Quel matériau convient à la garniture 37 ?}
    options:
      - text: {en: Fibres bonded with resin, fr: Des fibres liées par une résine}
        right: true
      - text: {en: PTFE, fr: Du PTFE}
        say: &slippery
          en: That is chosen for its low friction, in bearings.
          fr: Ce matériau est choisi pour son faible frottement, dans les paliers.
      - text: {en: Self-lubricating bronze, fr: Du bronze fritté autolubrifiant}
        say: *slippery
      - text: {en: Polished hardened steel, fr: De l'acier trempé et poli}
        say:
          en: It grips poorly, and would score plate 22.
          fr: Il adhère mal et rayerait le plateau 22.
    marks: 0.5
    explain:
      en: A lining must grip well, even when hot, and wear slowly without scoring the plate.
      fr: Une garniture doit bien adhérer, même à chaud, et s'user lentement sans rayer le plateau.
  states:
    kind: open
    ask:
      en: Explain what happens to plate 21 and shaft 12, first with the control on and then with it off.
      fr: Décrivez le comportement du plateau 21 et de l'arbre 12, commande actionnée puis commande au repos.
    lines: 4
    answer:
      en: |
        **Control on**: oil pressure makes piston 16 and rods 18 push plate 21 against the springs.
        Lining 37 leaves plate 22, discs 39 and 20 are squeezed together, and shaft 12 turns with pulley
        5.

        **Control off**: springs 14 push plate 21 back. The discs come free, lining 37 rubs on fixed
        plate 22, and shaft 12 stops while the pulley runs on.
      fr: |
        **Commande actionnée** : sous la pression de l'huile, le piston 16 et les poussoirs 18 déplacent
        le plateau 21 en comprimant les ressorts. La garniture 37 quitte le plateau 22, les disques 39
        et 20 sont serrés et l'arbre 12 tourne avec la poulie 5.

        **Commande au repos** : les ressorts 14 ramènent le plateau 21. Les disques se libèrent, la
        garniture 37 frotte sur le plateau fixe 22 et l'arbre 12 s'arrête, tandis que la poulie continue
        de tourner.
    rubric:
      - for: {en: 'Control on: 16 and 18 push 21', fr: 'Commande actionnée : 16 et 18 poussent 21'}
        marks: 0.25
      - for: {en: 'The discs are squeezed, and 12 turns', fr: Les disques sont serrés et 12 tourne}
        marks: 0.25
      - for: {en: 'Control off: the springs push 21 back', fr: 'Commande au repos : les ressorts ramènent 21'}
        marks: 0.25
      - for: {en: '37 rubs on 22, and 12 stops', fr: 37 frotte sur 22 et 12 s'arrête}
        marks: 0.25
    marks: 1
