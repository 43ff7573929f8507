title: {en: Conveyor drive of a bottling line, fr: Convoyeur d'une ligne d'embouteillage}
duration: 2 h
total: 20
header:
  course: {en: Mechanical engineering, fr: Génie mécanique}

figures:
  drive:
    file: bottling_line/drive.svg
    alt:
      en: The motor, belt, gearbox and chain that turn the drum of a bottle conveyor.
      fr: Le moteur, la courroie, le réducteur et la chaîne qui entraînent le tambour du convoyeur.
  section:
    file: bottling_line/section.svg
    alt:
      en: Section through the pulley, the clutch-brake and the gearbox, with numbered parts.
      fr: Coupe de la poulie, de l'embrayage-frein et du réducteur, avec les repères des pièces.

instructions:
  en: |
    Answer on this paper. You may use a calculator, but no notes. The questions are independent.

    A conveyor brings empty bottles to a capping unit. It must stop while a bottle is capped, and
    then start again. Motor M runs all the time: a clutch-brake starts and stops drum T, which pulls
    the conveyor.

    ![](drive)

    **Parts list.** The parts marked “?” are for you to name in question 2.

    | No. | Name | No. | Name | No. | Name |
    |--:|---|--:|---|--:|---|
    | 1 | V-belt | 14 | ? | 25 | Main housing |
    | 2 | Pulley | 15 | Pinion | 26 | Hexagon nut |
    | 3 | ? | 16 | ? | 27 | Pin |
    | 4 | Splined shaft | 17 | ? | 28 | Driving sprocket |
    | 5 | ? | 18 | Coil housing | 29 | Chain |
    | 6 | ? | 19 | Coil | 30 | Lining, on 10 |
    | 7 | ? | 20 | Spring | 31 | Lining, on 11 |
    | 9 | ? | 21 | Moving plate | 33 | Driven sprocket |
    | 10 | Steel ring | 22 | Wheel | M | Motor |
    | 11 | Fixed plate | 23 | ? | T | Drum |
    | 13 | ? | 24 | Output shaft | | |

    ![](section)

    Section of the clutch-brake and the gearbox, with **no current in coil 19**. Not to scale.
  fr: |
    Répondez sur le sujet. La calculatrice est autorisée, les documents ne le sont pas. Les questions
    sont indépendantes.

    Un convoyeur amène des bouteilles vides à un poste de bouchage. Il doit s'arrêter pendant le
    bouchage, puis repartir. Le moteur M tourne en permanence : c'est un embrayage-frein qui lance et
    arrête le tambour T du convoyeur.

    ![](drive)

    **Nomenclature.** Les pièces marquées « ? » sont à nommer à la question 2.

    | Rep. | Désignation | Rep. | Désignation | Rep. | Désignation |
    |--:|---|--:|---|--:|---|
    | 1 | Courroie trapézoïdale | 14 | ? | 25 | Carter principal |
    | 2 | Poulie | 15 | Pignon | 26 | Écrou hexagonal |
    | 3 | ? | 16 | ? | 27 | Goupille |
    | 4 | Arbre cannelé | 17 | ? | 28 | Pignon à chaîne |
    | 5 | ? | 18 | Carter de bobine | 29 | Chaîne |
    | 6 | ? | 19 | Bobine | 30 | Garniture de 10 |
    | 7 | ? | 20 | Ressort | 31 | Garniture de 11 |
    | 9 | ? | 21 | Plateau mobile | 33 | Roue à chaîne |
    | 10 | Couronne en acier | 22 | Roue dentée | M | Moteur |
    | 11 | Plateau fixe | 23 | ? | T | Tambour |
    | 13 | ? | 24 | Arbre de sortie | | |

    ![](section)

    Coupe de l'embrayage-frein et du réducteur, **bobine 19 non alimentée**. Sans échelle.

sections:
  - title: {en: How the drive works, fr: Analyse fonctionnelle}
    questions:
      - bottling_line/functions.yaml
      - bottling_line/components.yaml
  - title: {en: Joints, fr: Étude des liaisons}
    questions:
      - bottling_line/joints.yaml
      - bottling_line/brake_joint.yaml
      - bottling_line/diagram.yaml
  - title: {en: Clutch and brake, fr: Étude de l'embrayage et du frein}
    questions:
      - bottling_line/clutch.yaml
      - bottling_line/torques.yaml
