title: {en: Clearances at the end of shaft 12, fr: Jeux en bout d'arbre 12}
tags: [tolerances, dimension chain]

given:
  # Nominal sizes, and how far each may stray.
  A_29: 30 to 36 step 1 mm
  A_26: 15 to 20 step 1 mm
  A_23: [14 mm, 15 mm]
  JA: 1 to 3 step 0.5 mm
  t_29: 0.05 to 0.2 step 0.05 mm
  t_26: 0.04 to 0.1 step 0.02 mm
  t_12: 0.1 to 0.3 step 0.05 mm
let:
  A_12max: {formula: A_29 + A_26 + A_23 - JA + t_12, unit: mm}
  A_12min: {formula: A_29 + A_26 + A_23 - JA - t_12, unit: mm}
  A_23max: {formula: A_23, unit: mm}
  A_23min: {formula: 'A_23 - 0.12 [mm]', unit: mm}
  A_26max: {formula: A_26 + t_26, unit: mm}
  A_26min: {formula: A_26 - t_26, unit: mm}
  A_29max: {formula: A_29 + t_29, unit: mm}
  A_29min: {formula: A_29 - t_29, unit: mm}
  # The table gives every part a dimension, so that it does not tell which are in the chain.
  tapmax: {formula: '29 [mm]', unit: mm}
  tapmin: {formula: '28 [mm]', unit: mm}
  A_24max: {formula: '5 [mm] + t_26', unit: mm, digits: 3}
  A_24min: {formula: '5 [mm] - t_26', unit: mm, digits: 3}
  A_25max: {formula: 'A_23 + 3.5 [mm] + t_29', unit: mm}
  A_25min: {formula: 'A_23 + 3.5 [mm] - t_29', unit: mm}
  A_28max: {formula: '20 [mm]', unit: mm}
  A_28min: {formula: '19.8 [mm]', unit: mm}
  A_30max: {formula: '5 [mm] + t_29', unit: mm, digits: 3}
  A_30min: {formula: '5 [mm] - t_29', unit: mm, digits: 3}
  A_31max: {formula: '25 [mm] + t_12', unit: mm}
  A_31min: {formula: '25 [mm] - t_12', unit: mm}
symbols:
  JA_max: \mathrm{JA}_{\mathrm{max}}
  JA_min: \mathrm{JA}_{\mathrm{min}}
  A_12max: A_{12\,\mathrm{max}}
  A_12min: A_{12\,\mathrm{min}}
  A_23max: A_{23\,\mathrm{max}}
  A_23min: A_{23\,\mathrm{min}}
  A_26max: A_{26\,\mathrm{max}}
  A_26min: A_{26\,\mathrm{min}}
  A_29max: A_{29\,\mathrm{max}}
  A_29min: A_{29\,\mathrm{min}}

figures:
  shaft_end:
    file: clearance.svg
    width: 101 mm
    alt:
      en: Section of the end of shaft 12, with clearance JA between the shaft and washer 30.
      fr: Coupe du bout de l'arbre 12, avec le jeu JA entre l'arbre et la rondelle 30.
    solution: {file: clearance-solution.svg}

parts:
  chain:
    kind: open
    ask:
      en: Draw the dimension chain of clearance JA. Name each dimension $A_i$, where $i$ is the part's number.
      fr: Tracez la chaîne de cotes du jeu JA. Nommez chaque cote $A_i$, où $i$ est le repère de la pièce.
    figure: shaft_end
    rubric:
      - for:
          en: $A_{29}$, $A_{26}$ and $A_{23}$, end to end from the start of JA
          fr: $A_{29}$, $A_{26}$ et $A_{23}$, bout à bout depuis l'origine de JA
        marks: 0.5
      - for:
          en: $A_{12}$, from the shoulder back to the end of JA
          fr: $A_{12}$, de l'épaulement à l'extrémité de JA
        marks: 0.25
      - for: {en: No other dimension, fr: Aucune autre cote}
        marks: 0.25
    marks: 1
  why:
    kind: choice
    ask: {en: Why is clearance JA needed?, fr: Pourquoi le jeu JA est-il nécessaire ?}
    options:
      - text: {en: So that pinion 29 is sure to be clamped, fr: Pour garantir le serrage du pignon 29}
        right: true
      - text: {en: So that pinion 29 can turn on the shaft, fr: Pour laisser le pignon 29 tourner sur l'arbre}
        say: {en: A key makes the pinion turn with the shaft., fr: Une clavette lie le pignon à l'arbre en rotation.}
      - text: {en: So that pinion 29 can slide on the shaft, fr: Pour laisser le pignon 29 coulisser sur l'arbre}
        say:
          en: JA lies between the washer and the shaft. The pinion itself has no play.
          fr: JA sépare la rondelle de l'arbre. Le pignon, lui, n'a aucun jeu.
      - text: {en: So that grease can reach bearing 23, fr: Pour permettre le graissage du roulement 23}
        say: {en: The gap does not lead to the bearing., fr: Cet espace ne mène pas au roulement.}
    marks: 0.5
    explain:
      en: Without JA, the washer could meet the end of the shaft first, and leave the pinion loose.
      fr: Sans JA, la rondelle pourrait buter d'abord sur le bout de l'arbre, sans serrer le pignon.
  JB:
    kind: choice
    ask:
      en: A clearance JB does the same job for the outer ring of bearing 23. Where is it?
      fr: Un jeu JB joue le même rôle pour la bague extérieure du roulement 23. Où doit-il se situer ?
    options:
      - text:
          en: Between the flange of cover 24 and the end of housing 25
          fr: Entre la bride du couvercle 24 et la face du carter 25
        right: true
      - text: {en: Between cover 24 and the outer ring, fr: Entre le couvercle 24 et la bague extérieure}
        say: &loose
          en: A gap there would leave the ring loose.
          fr: Un jeu à cet endroit laisserait la bague libre.
      - text:
          en: Between the outer ring and the shoulder of housing 25
          fr: Entre la bague extérieure et l'épaulement du carter 25
        say: *loose
      - text: {en: Between cover 24 and spacer 26, fr: Entre le couvercle 24 et l'entretoise 26}
        say:
          en: That gap only lets the spacer turn without rubbing.
          fr: Ce jeu permet seulement à l'entretoise de tourner sans frotter.
    marks: 0.5
    explain:
      en: The cover must press on the ring before its flange meets the housing. The model drawing shows JB.
      fr: Le couvercle doit appuyer sur la bague avant que sa bride ne touche le carter. JB figure sur le dessin corrigé.
  JA_max:
    ask:
      en: |
        Use the dimensions that you need to find the **largest** clearance JA.

        | Dimension | Smallest | Largest |
        |---|--:|--:|
        | Shaft 12: depth of the tapped hole | << tapmin >> | << tapmax >> |
        | Shaft 12: length of the seat | << A_12min >> | << A_12max >> |
        | Bearing 23: width | << A_23min >> | << A_23max >> |
        | Cover 24: length of the spigot | << A_24min >> | << A_24max >> |
        | Housing 25: depth of the bore | << A_25min >> | << A_25max >> |
        | Spacer 26: length | << A_26min >> | << A_26max >> |
        | Key 28: length | << A_28min >> | << A_28max >> |
        | Pinion 29: width | << A_29min >> | << A_29max >> |
        | Washer 30: thickness | << A_30min >> | << A_30max >> |
        | Screw 31: length under the head | << A_31min >> | << A_31max >> |
      fr: |
        À l'aide des cotes utiles, calculez la valeur **maximale** du jeu JA.

        | Cote | Minimum | Maximum |
        |---|--:|--:|
        | Arbre 12 : profondeur du taraudage | << tapmin >> | << tapmax >> |
        | Arbre 12 : longueur de la portée | << A_12min >> | << A_12max >> |
        | Roulement 23 : largeur | << A_23min >> | << A_23max >> |
        | Couvercle 24 : longueur du centrage | << A_24min >> | << A_24max >> |
        | Carter 25 : profondeur de l'alésage | << A_25min >> | << A_25max >> |
        | Entretoise 26 : longueur | << A_26min >> | << A_26max >> |
        | Clavette 28 : longueur | << A_28min >> | << A_28max >> |
        | Pignon 29 : largeur | << A_29min >> | << A_29max >> |
        | Rondelle 30 : épaisseur | << A_30min >> | << A_30max >> |
        | Vis 31 : longueur sous tête | << A_31min >> | << A_31max >> |
    answer: A_29max + A_26max + A_23max - A_12min
    unit: mm
    tolerance: 0.005 mm
    marks: 0.5
    space: 2
    mistakes:
      - answer: A_29max + A_26max + A_23max - A_12max
        say:
          en: The clearance is largest when the shaft is shortest.
          fr: Le jeu est maximal quand l'arbre est le plus court.
    explain:
      en: >-
        Only the dimensions of the chain count: those of pinion 29, spacer 26, bearing 23 and the seat
        of shaft 12. The clearance is largest with the longest stack on the shortest seat.
      fr: >-
        Seules interviennent les cotes de la chaîne : pignon 29, entretoise 26, roulement 23 et portée
        de l'arbre 12. Le jeu est maximal pour l'empilage le plus long et la portée la plus courte.
  JA_min:
    ask: {en: Find the **smallest** clearance JA., fr: Calculez la valeur **minimale** du jeu JA.}
    answer: A_29min + A_26min + A_23min - A_12max
    unit: mm
    tolerance: 0.005 mm
    marks: 0.5
    space: 2
    mistakes:
      - answer: A_29min + A_26min + A_23min - A_12min
        say:
          en: The clearance is smallest when the shaft is longest.
          fr: Le jeu est minimal quand l'arbre est le plus long.
