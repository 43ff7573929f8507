title: {en: Hydraulic clutch release, fr: Commande hydraulique d'embrayage}
tags: [clutch, control, master cylinder, diaphragm, embrayage, commande, émetteur, récepteur, butée]

given:
  F_2: 600 to 1300 step 20 N
  d_1: [15.9 mm, 17.5 mm, 19.0 mm]
  d_2: [20.6 mm, 22.2 mm, 23.8 mm, 25.4 mm]
  k: 4.5 to 6.5 step 0.5
  s_2: 11 to 18 step 1 mm
require:
  - F >= 70 [N] and F <= 160 [N]
  - s >= 100 [mm] and s <= 160 [mm]
symbols:
  s: {en: 's', fr: 'c'}
  s_2: {en: 's_2', fr: 'c_2'}

figures:
  circuit:
    file: hydraulic_release.svg
    alt:
      en: A pedal pushes a piston of diameter << d_1 >>, joined by a pipe to one of diameter << d_2 >>.
      fr: Une pédale pousse un piston de diamètre << d_1 >>, relié par un tuyau à un piston de diamètre << d_2 >>.

text:
  en: |
    A pedal multiplies the driver's force by $k = << k >>$ and applies it to a master cylinder (1).
    To open a diaphragm clutch, the slave cylinder (2) must push the fork with $F_2 = << F_2 >>$ over
    $s_2 = << s_2 >>$. Neglect friction, and take the fluid as incompressible.

    ![](circuit)
  fr: |
    Une pédale multiplie l'effort du conducteur par $k = << k >>$ et l'applique à un cylindre émetteur
    (1). L'embrayage est à diaphragme. Pour débrayer, le cylindre récepteur (2) doit pousser la
    fourchette avec un effort $F_2 = << F_2 >>$ sur une course $c_2 = << s_2 >>$. On néglige les
    frottements, et le liquide est incompressible.

    ![](circuit)

parts:
  p:
    ask: {en: What pressure must the fluid reach?, fr: Quelle pression le liquide doit-il atteindre ?}
    answer: 4 * F_2 / (pi * d_2^2)
    unit: bar
    marks: 1
    space: 2
    mistakes:
      - answer: F_2 / (pi * d_2^2)
        say: &diameter
          en: The drawing gives diameters. The area is a quarter of π times the diameter squared.
          fr: Le dessin donne des diamètres. L'aire vaut le quart de π fois le carré du diamètre.
      - answer: 4 * F_2 / (pi * d_1^2)
        say:
          en: This force acts on the slave piston, so use its area.
          fr: Cet effort agit sur le piston récepteur, c'est donc son aire qu'il faut prendre.
  F:
    ask:
      en: With what force must the driver press the pedal?
      fr: Avec quel effort le conducteur doit-il appuyer sur la pédale ?
    answer: p * pi * d_1^2 / (4 * k)
    unit: N
    marks: 1.5
    space: 2
    mistakes:
      - answer: p * pi * d_1^2 / 4
        credit: 50%
        say:
          en: That is the force on the master piston. The pedal divides it by << k >>.
          fr: C'est l'effort sur le piston émetteur. La pédale le divise par << k >>.
      - {answer: p * pi * d_1^2 / k, say: *diameter}
  s:
    ask: {en: How far does the pedal travel?, fr: Quelle est la course de la pédale ?}
    answer: k * s_2 * (d_2 / d_1)^2
    unit: mm
    accept: s_2 * F_2 / F
    marks: 1.5
    space: 2
    mistakes:
      - answer: k * s_2 * d_2 / d_1
        say:
          en: Both pistons sweep the same volume, so the ratio of the diameters is squared.
          fr: Les deux pistons balaient le même volume, donc le rapport des diamètres intervient au carré.
  events:
    kind: order
    ask:
      en: The driver presses the pedal. Put these in order, from cause to effect.
      fr: Le conducteur appuie sur la pédale. Classez ces événements, de la cause à l'effet.
    items:
      - {en: The master piston drives the fluid out, fr: Le piston émetteur chasse le liquide}
      - {en: The slave piston swings the fork, fr: Le piston récepteur fait basculer la fourchette}
      - {en: The release bearing pushes the diaphragm's fingers, fr: La butée pousse les doigts du diaphragme}
      - {en: The diaphragm's rim lets the pressure plate go, fr: Le bord du diaphragme relâche le plateau}
      - {en: The disc stops being driven, fr: Le disque cesse d'être entraîné}
    marks: 1
    space: 0

explain:
  en: >-
    The pressure is the same on both pistons, so their forces are as their areas. They sweep the same
    volume, so their travels are in the inverse ratio.
  fr: >-
    La pression est la même sur les deux pistons, donc leurs efforts sont dans le rapport de leurs
    aires. Ils balaient le même volume, donc leurs courses sont dans le rapport inverse.
