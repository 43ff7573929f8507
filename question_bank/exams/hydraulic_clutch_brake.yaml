title: {en: Clutch-brake of a crank press, fr: Embrayage-frein d'une presse}
duration: 2 h
total: 20
header:
  course: {en: Mechanical engineering, fr: Génie mécanique}

figures:
  section:
    file: hydraulic_clutch_brake/section.svg
    alt:
      en: Section through the pulley, the clutch-brake and the gears, with numbered parts.
      fr: Coupe de la poulie, de l'embrayage-frein et de l'engrenage, avec les repères des pièces.

instructions:
  en: |
    Answer on this paper. Use a ruler and a calculator, but no notes. The sections are independent.

    The motor of a small press runs all the time, and turns pulley 1. A clutch-brake starts and stops
    crankshaft 33, which moves the ram. The section, not to scale, shows it **with its control off**.
    Discs 20 and 39 have splines. Parts 1 and 33 appear in question 1.

    ![](section)

    | No. | Name | No. | Name | No. | Name | No. | Name |
    |--:|---|--:|---|--:|---|--:|---|
    | 1 | Motor pulley | 13 | Bearing | 22 | Fixed plate | 31 | Screw |
    | 2 | V-belt | 14 | Spring (×3) | 23 | Bearing | 32 | Wheel |
    | 3 | Frame | 15 | Spacer | 24 | Cover | 33 | Crankshaft |
    | 4 | Pedestal | 16 | Piston | 25 | Housing | 34 | Screw |
    | 5 | Pulley | 17 | O-ring | 26 | Spacer | 37 | Lining |
    | 6 | Bush | 18 | Rod (×4) | 27 | Bleed screw | 39 | Lined disc |
    | 7 | Circlip | 19 | Thrust bearing | 28 | Key | | |
    | 8 | Circlip | 20 | Steel disc | 29 | Pinion | | |
    | 12 | Splined shaft | 21 | Plate | 30 | Washer | | |
  fr: |
    Répondez sur le sujet. Règle et calculatrice, aucun document. Les parties sont indépendantes.

    Le moteur d'une petite presse entraîne en permanence la poulie 1. Un embrayage-frein entraîne
    ou arrête le vilebrequin 33, qui actionne le coulisseau. La coupe, qui n'est pas à l'échelle, le
    représente **commande au repos**. Les disques 20 et 39 sont cannelés. Les pièces 1 et 33 figurent à
    la question 1.

    ![](section)

    | Rep. | Nom | Rep. | Nom | Rep. | Nom | Rep. | Nom |
    |--:|---|--:|---|--:|---|--:|---|
    | 1 | Poulie motrice | 13 | Roulement | 22 | Plateau fixe | 31 | Vis |
    | 2 | Courroie | 14 | Ressort (×3) | 23 | Roulement | 32 | Roue dentée |
    | 3 | Bâti | 15 | Entretoise | 24 | Couvercle | 33 | Vilebrequin |
    | 4 | Palier | 16 | Piston | 25 | Carter | 34 | Vis |
    | 5 | Poulie | 17 | Joint torique | 26 | Entretoise | 37 | Garniture |
    | 6 | Coussinet | 18 | Poussoir (×4) | 27 | Vis de purge | 39 | Disque garni |
    | 7 | Circlip | 19 | Butée à billes | 28 | Clavette | | |
    | 8 | Circlip | 20 | Disque lisse | 29 | Pignon | | |
    | 12 | Arbre cannelé | 21 | Plateau | 30 | Rondelle | | |

sections:
  - title: {en: Function, fr: Analyse fonctionnelle}
    questions: [hydraulic_clutch_brake/diagram.yaml]
  - title: {en: Clutch, fr: Étude de l'embrayage}
    questions: [hydraulic_clutch_brake/clutch.yaml]
  - title: {en: Brake, fr: Étude du frein}
    questions: [hydraulic_clutch_brake/brake.yaml]
  - title: {en: Tolerances, fr: Cotation fonctionnelle}
    questions: [hydraulic_clutch_brake/clearance.yaml]
  - title: {en: Bending, fr: Flexion}
    questions: [hydraulic_clutch_brake/bending.yaml]
  - title: {en: Design, fr: Conception}
    questions: [hydraulic_clutch_brake/mounting.yaml]
