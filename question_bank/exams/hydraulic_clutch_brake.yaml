title: {en: Clutch-brake of a crank press, fr: Embrayage-frein d'une presse à vilebrequin}
duration: 2 h
total: 20
header:
  course: {en: Mechanical engineering, fr: Génie mécanique}

figures:
  section:
    file: hydraulic_clutch_brake/section.svg
    alt:
      en: Section through the pulleys, the clutch-brake and the gears, with numbered parts.
      fr: Coupe des poulies, de l'embrayage-frein et de l'engrenage, avec les repères des pièces.

instructions:
  en: |
    Answer on this paper. You need a ruler and a calculator, but no notes. The six sections are
    independent.

    The motor of a small press runs all the time, and turns pulley 1. A clutch-brake starts and stops
    crankshaft 33, which moves the ram. The section below shows it **with no pressure** at the oil
    inlet, marked by an arrow. It is not to scale. Plate 21 and discs 20 and 39 slide on splines.

    ![](section)

    | No. | Name | No. | Name | No. | Name |
    |--:|---|--:|---|--:|---|
    | 1 | Motor pulley | 20 | Steel disc | 29 | Pinion |
    | 2 | V-belt (×2) | 21 | Moving plate | 30 | Washer |
    | 5 | Large pulley | 22 | Fixed plate | 31 | Screw |
    | 12 | Shaft | 23 | Ball bearing | 32 | Wheel |
    | 13 | Ball bearing (×2) | 24 | Cover | 33 | Crankshaft |
    | 14 | Spring (×3) | 25 | Housing | 37 | Lining, on 21 |
    | 16 | Piston | 26 | Spacer | 39 | Lined disc (×2) |
    | 18 | Push rods | | | | |
  fr: |
    Répondez sur le sujet. Munissez-vous d'une règle et d'une calculatrice ; aucun document n'est
    autorisé. Les six parties sont indépendantes.

    Le moteur d'une petite presse entraîne en permanence la poulie 1. Un embrayage-frein lance et
    arrête le vilebrequin 33, qui actionne le coulisseau. La coupe ci-dessous, sans échelle, le montre
    **sans pression** à l'arrivée d'huile, repérée par une flèche. Le plateau 21 et les disques 20 et
    39 coulissent sur des cannelures.

    ![](section)

    | Rep. | Désignation | Rep. | Désignation | Rep. | Désignation |
    |--:|---|--:|---|--:|---|
    | 1 | Poulie du moteur | 20 | Disque en acier | 29 | Pignon |
    | 2 | Courroie (×2) | 21 | Plateau mobile | 30 | Rondelle |
    | 5 | Grande poulie | 22 | Plateau fixe | 31 | Vis |
    | 12 | Arbre | 23 | Roulement | 32 | Roue dentée |
    | 13 | Roulement (×2) | 24 | Couvercle | 33 | Vilebrequin |
    | 14 | Ressort (×3) | 25 | Carter | 37 | Garniture de 21 |
    | 16 | Piston | 26 | Entretoise | 39 | Disque garni (×2) |
    | 18 | Tiges de poussée | | | | |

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
