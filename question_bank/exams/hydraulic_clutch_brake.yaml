title: {en: Clutch-brake of a crank press, fr: Embrayage-frein d'une presse}
duration: 2 h
total: 20
header:
  course: {en: Mechanical engineering, fr: Génie mécanique}

figures:
  section:
    file: hydraulic_clutch_brake/section.svg
    width: 136 mm
    alt:
      en: Section through the pulleys, the clutch-brake and the gears, with numbered parts.
      fr: Coupe des poulies, de l'embrayage-frein et de l'engrenage, avec les repères des pièces.

instructions:
  en: |
    Answer on this paper. Use a ruler and a calculator, but no notes. The sections are independent.

    The motor of a small press runs all the time, and turns pulley 1. A clutch-brake starts and stops
    crankshaft 33, which moves the ram. The section below shows it **with no pressure** at the oil
    inlet, marked by an arrow. It is not to scale. Plate 21 and discs 20 and 39 slide on splines.

    ![](section)

    | No. | Name | No. | Name | No. | Name | No. | Name |
    |--:|---|--:|---|--:|---|--:|---|
    | 1 | Small pulley | 16 | Piston | 24 | Cover | 32 | Wheel |
    | 2 | V-belts | 18 | Push rods | 25 | Housing | 33 | Crankshaft |
    | 5 | Large pulley | 20 | Steel disc | 26 | Spacer | 37 | Lining |
    | 12 | Shaft | 21 | Moving plate | 29 | Pinion | 39 | Lined discs |
    | 13 | Bearings | 22 | Fixed plate | 30 | Washer | |  |
    | 14 | Spring (×3) | 23 | Bearing | 31 | Screw | |  |
  fr: |
    Répondez sur le sujet, avec règle et calculatrice, sans document. Les parties sont indépendantes.

    Le moteur d'une petite presse entraîne en permanence la poulie 1. Un embrayage-frein lance et
    arrête le vilebrequin 33, qui actionne le coulisseau. La coupe ci-dessous, sans échelle, le montre
    **sans pression** à l'arrivée d'huile, repérée par une flèche. Le plateau 21 et les disques 20 et
    39 coulissent sur des cannelures.

    ![](section)

    | Rep. | Nom | Rep. | Nom | Rep. | Nom | Rep. | Nom |
    |--:|---|--:|---|--:|---|--:|---|
    | 1 | Petite poulie | 16 | Piston | 24 | Couvercle | 32 | Roue dentée |
    | 2 | Courroies | 18 | Tiges | 25 | Carter | 33 | Vilebrequin |
    | 5 | Grande poulie | 20 | Disque lisse | 26 | Entretoise | 37 | Garniture |
    | 12 | Arbre | 21 | Plateau mobile | 29 | Pignon | 39 | Disques garnis |
    | 13 | Roulements | 22 | Plateau fixe | 30 | Rondelle | |  |
    | 14 | Ressort (×3) | 23 | Roulement | 31 | Vis | |  |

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
