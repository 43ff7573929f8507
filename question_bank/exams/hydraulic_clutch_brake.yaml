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
    Use a ruler and a calculator, but no notes. The sections are independent.

    The motor of a small press turns pulley 1 all the time. A clutch-brake starts and stops crankshaft
    33, which moves the ram. The section, not to scale, shows it **with its control off**. Shaft 12 and
    discs 20 and 39 have splines. Parts 1 and 33 appear in question 1.

    ![](section)

    | No. | Name | No. | Name | No. | Name | No. | Name |
    |--:|---|--:|---|--:|---|--:|---|
    | 2 | V-belt | 13, 23 | Bearing | 20 | Steel disc | 29 | Pinion |
    | 3 | Frame | 14 | Spring (×3) | 21 | Plate | 30 | Washer |
    | 4 | Pedestal | 15, 26 | Spacer | 22 | Fixed plate | 31, 34 | Screw |
    | 5 | Pulley | 16 | Piston | 24 | Cover | 32 | Wheel |
    | 6 | Bush | 17 | O-ring | 25 | Housing | 33 | Crankshaft |
    | 7, 8 | Circlip | 18 | Rod (×4) | 27 | Bleed screw | 37 | Lining |
    | 12 | Shaft | 19 | Thrust bearing | 28 | Key | 39 | Lined disc |
  fr: |
    Règle et calculatrice, aucun document. Les parties sont indépendantes.

    Le moteur d'une presse entraîne en permanence la poulie 1. Un embrayage-frein entraîne ou arrête le
    vilebrequin 33, qui actionne le coulisseau (voir question 1). Il est représenté ici sans échelle,
    **commande au repos**. L'arbre 12 et les disques 20 et 39 sont cannelés.

    ![](section)

    | Rep. | Nom | Rep. | Nom | Rep. | Nom | Rep. | Nom |
    |--:|---|--:|---|--:|---|--:|---|
    | 2 | Courroie | 13, 23 | Roulement | 20 | Disque lisse | 29 | Pignon |
    | 3 | Bâti | 14 | Ressort (×3) | 21 | Plateau | 30 | Rondelle |
    | 4 | Palier | 15, 26 | Entretoise | 22 | Plateau fixe | 31, 34 | Vis |
    | 5 | Poulie | 16 | Piston | 24 | Couvercle | 32 | Roue dentée |
    | 6 | Coussinet | 17 | Joint torique | 25 | Carter | 33 | Vilebrequin |
    | 7, 8 | Circlips | 18 | Poussoir (×4) | 27 | Vis de purge | 37 | Garniture |
    | 12 | Arbre | 19 | Butée à billes | 28 | Clavette | 39 | Disque garni |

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
