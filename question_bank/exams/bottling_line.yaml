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
    You may use a calculator, but no notes. The questions are independent.

    A conveyor brings empty bottles to a capping unit. It must stop while a bottle is capped, and
    then start again. Motor M runs all the time: a clutch-brake starts and stops drum T, which pulls
    the conveyor.

    ![](drive)

    **Parts list.** The parts marked “?” are for you to name in question 2. Linings 30 and 31 are bonded
    to parts 10 and 11.

    | No. | Name | No. | Name | No. | Name |
    |--:|---|--:|---|--:|---|
    | 1 | V-belt | 14 | ? | 27 | Pin |
    | 2 | Pulley | 15 | Pinion | 28 | Driving sprocket |
    | 3 | ? | 16 | ? | 29 | Chain |
    | 4 | Splined shaft | 17 | ? | 30 | Lining |
    | 5 | ? | 18 | Coil housing | 31 | Lining |
    | 6 | ? | 19 | Coil | 32 | Lip seal |
    | 7 | ? | 20 | Spring | 33 | Driven sprocket |
    | 8 | Spring seat | 21 | Plate | 34 | Side plate |
    | 9 | ? | 22 | Wheel | 35 | Hexagon-head screw |
    | 10 | Steel ring | 23 | ? | 36 | Lock washer |
    | 11 | Back plate | 24 | Output shaft | 37 | Washer |
    | 12 | Pole ring | 25 | Main housing | M | Motor |
    | 13 | ? | 26 | Hexagon nut | T | Drum |

    ![](section)

    Section of the clutch-brake and the gearbox, with **no current in coil 19**. Not to scale.
  fr: |
    Calculatrice autorisée, aucun document. Les questions sont indépendantes.

    Un convoyeur amène des bouteilles vides à un poste de bouchage. Il doit s'arrêter pendant le
    bouchage, puis repartir. Le moteur M tourne en permanence : c'est un embrayage-frein qui assure la
    mise en marche et l'arrêt du tambour T du convoyeur.

    ![](drive)

    **Nomenclature.** Les pièces marquées « ? » sont à désigner à la question 2. Les garnitures 30 et 31
    sont collées sur les pièces 10 et 11.

    | Rep. | Désignation | Rep. | Désignation | Rep. | Désignation |
    |--:|---|--:|---|--:|---|
    | 1 | Courroie trapézoïdale | 14 | ? | 27 | Goupille |
    | 2 | Poulie | 15 | Pignon | 28 | Pignon à chaîne |
    | 3 | ? | 16 | ? | 29 | Chaîne |
    | 4 | Arbre cannelé | 17 | ? | 30 | Garniture |
    | 5 | ? | 18 | Carter de bobine | 31 | Garniture |
    | 6 | ? | 19 | Bobine | 32 | Joint à lèvre |
    | 7 | ? | 20 | Ressort | 33 | Roue à chaîne |
    | 8 | Coupelle d'appui | 21 | Plateau | 34 | Flasque |
    | 9 | ? | 22 | Roue dentée | 35 | Vis H |
    | 10 | Couronne en acier | 23 | ? | 36 | Rondelle frein |
    | 11 | Contre-plateau | 24 | Arbre de sortie | 37 | Rondelle plate |
    | 12 | Pièce polaire | 25 | Carter principal | M | Moteur |
    | 13 | ? | 26 | Écrou H | T | Tambour |

    ![](section)

    Coupe de l'embrayage-frein et du réducteur, **bobine 19 non alimentée** (sans échelle).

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
