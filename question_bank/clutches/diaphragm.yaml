title: {en: Diaphragm clutch of a car, fr: Embrayage à diaphragme d'une voiture}
tags: [clutch, diaphragm, release bearing, lever, embrayage, diaphragme, butée, levier]

given:
  N: 3600 to 6400 step 100 N
  r_1: 88 to 110 step 1 mm
  r_2: 70 to 92 step 1 mm
  r_3: 17 to 22 step 1 mm
  e: 1.4 to 2.2 step 0.1 mm
require:
  # The leverage of a real diaphragm, and the proportions of the drawing.
  - k >= 3 and k <= 4.5
symbols:
  s: {en: s, fr: c}

figures:
  section:
    file: diaphragm.svg
    alt:
      en: Half section of a car's clutch, with seven numbered parts and three radii of its conical spring.
      fr: Demi-coupe d'un embrayage de voiture, avec sept pièces repérées et trois rayons de son ressort conique.

text:
  en: |
    This half section, not to scale, shows a clutch **engaged**. The engine is on the left. Part 5 is a
    conical steel spring, slit into fingers towards its centre. It pivots on two rings at
    $r_2 = << r_2 >>$, presses at $r_1 = << r_1 >>$, and is pushed at $r_3 = << r_3 >>$. Take it as a
    rigid lever. Straps, not shown, make part 3 turn with part 4.

    ![](section)
  fr: |
    Cette demi-coupe, qui n'est pas à l'échelle, représente le mécanisme en position **embrayée**. Le
    moteur est à gauche. La pièce 5 est un ressort conique en acier, dont le centre est découpé en
    doigts. Elle bascule entre deux joncs de rayon $r_2 = << r_2 >>$, appuie au rayon $r_1 = << r_1 >>$
    et est actionnée au rayon $r_3 = << r_3 >>$. On l'assimile à un levier rigide. Des languettes, non
    représentées, lient 3 à 4 en rotation.

    ![](section)

parts:
  names:
    kind: match
    ask: {en: Name these parts., fr: Donnez la désignation de ces pièces.}
    pairs:
      - [{en: Part 1, fr: Pièce 1}, {en: Flywheel, fr: Volant moteur}]
      - [{en: Part 2, fr: Pièce 2}, {en: Friction disc, fr: Disque de friction}]
      - [{en: Part 3, fr: Pièce 3}, {en: Pressure plate, fr: Plateau de pression}]
      - [{en: Part 4, fr: Pièce 4}, {en: Cover, fr: Couvercle}]
      - [{en: Part 6, fr: Pièce 6}, {en: Release bearing, fr: Butée de débrayage}]
      - [{en: Part 7, fr: Pièce 7}, {en: Gearbox shaft, fr: Arbre primaire}]
    extra: [{en: Fork, fr: Fourchette}]
    marks: 1.5
  k:
    ask:
      en: 'Find the leverage of part 5: its long arm divided by its short arm.'
      fr: Calculez le rapport des bras de levier de la pièce 5, le grand sur le petit.
    answer: (r_2 - r_3) / (r_1 - r_2)
    marks: 1
    space: 1
    mistakes:
      - answer: r_1 / r_3
        say:
          en: The arms are measured from the pivot rings, not from the axis.
          fr: Les bras de levier se mesurent depuis les joncs, et non depuis l'axe.
  F_b:
    ask:
      en: The spring presses part 3 with $N = << N >>$. What force on its fingers just cancels that?
      fr: Le ressort exerce sur 3 un effort $N = << N >>$. Calculez l'effort sur les doigts qui l'annule.
    answer: N / k
    unit: N
    marks: 1
    space: 1
    mistakes:
      - answer: N * k
        say:
          en: The fingers have the longer arm, so they need the smaller force.
          fr: Les doigts ont le plus grand bras de levier, donc l'effort y est plus faible.
  s:
    ask:
      en: Part 3 must move back by $e = << e >>$. How far must the tips of the fingers travel?
      fr: La pièce 3 doit reculer de $e = << e >>$. Calculez la course de l'extrémité des doigts.
    answer: k * e
    unit: mm
    marks: 1
    space: 1
    mistakes:
      - answer: e / k
        say:
          en: The end of the longer arm moves farther.
          fr: C'est l'extrémité du grand bras de levier qui se déplace le plus.
  force:
    kind: choices
    ask: {en: What does the spring's force depend on?, fr: De quoi l'effort du ressort dépend-il ?}
    options:
      - {text: {en: Its thickness, fr: De son épaisseur}, right: true}
      - {text: {en: The height of its cone, fr: De la hauteur de son cône}, right: true}
      - {text: {en: The width of its unslit ring, fr: De la largeur de sa couronne non fendue}, right: true}
      - text: {en: The linings' friction, fr: Du coefficient de frottement}
        say: &elastic
          en: The force comes from bending the spring, so only its steel and its shape count.
          fr: L'effort vient de la déformation du ressort. Seuls comptent son acier et sa géométrie.
      - {text: {en: The engine's torque, fr: Du couple moteur}, say: *elastic}
    marks: 0.5

explain:
  en: >-
    The diaphragm is both spring and lever. Its rim presses the plate, and so the disc, against the
    flywheel. When the release bearing pushes its fingers to the left, the rim swings to the right and
    frees the disc.
  fr: >-
    Le diaphragme sert à la fois de ressort et de levier. Son bord presse le plateau, donc le disque,
    contre le volant. Quand la butée pousse ses doigts vers la gauche, le bord bascule vers la droite et
    libère le disque.
