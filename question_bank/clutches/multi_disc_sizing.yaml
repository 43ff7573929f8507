title: {en: Sizing a multi-disc clutch, fr: Dimensionnement d'un embrayage multidisque}
tags: [clutch, disc, sizing, oil, embrayage, multidisque, dimensionnement, huile]

given:
  P: [7.5 kW, 11 kW, 15 kW, 18.5 kW, 22 kW, 30 kW]
  omega: [720 rpm, 960 rpm, 1450 rpm]
  k: [1.6, 1.7, 1.8, 1.9, 2]
  R: 50 to 80 step 5 mm
  r: 35 to 60 step 1 mm
  f: [0.08, 0.09, 0.1, 0.11, 0.12]
  p_max: 0.6 to 1.2 step 0.1 MPa
let:
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
  z_min: C / (2 * f * N_max * R_m)
require:
  - r >= 0.65 * R and r <= 0.8 * R
  - z >= 2 and z <= 7
  # Far enough from a whole number that rounding on the way cannot change the count.
  - z - z_min > 0.15 and z - z_min < 0.85
symbols:
  omega: {en: '\omega', fr: 'N'}
  N: {en: 'N', fr: 'F_N'}
  N_max: {en: 'N_{\mathrm{max}}', fr: 'F_{N\,\mathrm{max}}'}

figures:
  lining:
    kind: ring
    outer: R
    inner: r
    outer_label: R = << R >>
    inner_label: r = << r >>
    alt:
      en: One lining, a ring of radii << R >> and << r >>.
      fr: Une garniture, couronne de rayons << R >> et << r >>.
  stack:
    kind: disc_stack
    faces: 2 * z
    outer: R
    inner: r
    force_label: {en: N, fr: F_N}
    alt:
      en: Half section of the clutch with its << z >> lined discs.
      fr: Demi-coupe de l'embrayage avec ses << z >> disques garnis.

text:
  en: |
    A motor gives $P = << P >>$ at << omega >>. Its clutch runs in oil, with a coefficient of
    friction $f = << f >>$, and must carry $k = << k >>$ times the motor's torque. Each lined disc
    rubs on both sides. The pressure is uniform, and must not exceed $p_{\max} = << p_max >>$.

    ![](lining)
  fr: |
    Un moteur fournit une puissance $P = << P >>$ à $N = << omega >>$. Son embrayage travaille dans
    l'huile, avec un coefficient de frottement $f = << f >>$, et doit transmettre $k = << k >>$ fois le
    couple du moteur. Chaque disque garni frotte sur ses deux faces. La pression est uniforme et ne doit
    pas dépasser $p_{\max} = << p_max >>$.

    ![](lining)

parts:
  C:
    ask: {en: What torque must the clutch carry?, fr: Quel couple l'embrayage doit-il transmettre ?}
    answer: k * P / omega
    unit: N.m
    marks: 1
    mistakes:
      - answer: P / omega
        credit: 50%
        say:
          en: That is the motor's torque. Multiply it by << k >>.
          fr: C'est le couple du moteur. Il reste à le multiplier par << k >>.
      - answer: k * P / omega * pi / 30
        say: {en: The speed must be in rad/s., fr: La vitesse doit être en rad/s.}
  N_max:
    ask:
      en: What is the largest clamping force that the linings allow?
      fr: Quel effort presseur maximal les garnitures admettent-elles ?
    answer: p_max * pi * (R^2 - r^2)
    unit: N
    marks: 1
    mistakes:
      - answer: 2 * p_max * pi * (R^2 - r^2)
        say:
          en: The same force passes through every face, so only the area of one counts.
          fr: Le même effort traverse toutes les faces, donc seule l'aire de l'une d'elles compte.
  z:
    ask:
      en: What is the smallest number of lined discs that will do?
      fr: Combien de disques garnis faut-il au minimum ?
    answer: ceil(z_min)
    tolerance: 0
    expect: little-variation
    marks: 2
    mistakes:
      - answer: floor(z_min)
        credit: 50%
        say:
          en: Round up. With one disc fewer, the clutch slips or the linings are overloaded.
          fr: Arrondissez par excès. Avec un disque de moins, l'embrayage patine ou les garnitures sont surchargées.
      - answer: ceil(2 * z_min)
        credit: 50%
        say:
          en: That counts the faces. Each disc has two.
          fr: C'est le nombre de surfaces frottantes. Chaque disque en a deux.
  N:
    ask:
      en: With that many discs, what clamping force gives just the torque required?
      fr: Avec ce nombre de disques, quel effort presseur faut-il pour transmettre le couple voulu ?
    answer: C / (2 * z * f * R_m)
    unit: N
    marks: 1
    accept: C / (z * f * (R + r))
    mistakes:
      - answer: C / (z * f * R_m)
        credit: 50%
        say: {en: Each disc has two rubbing faces., fr: Chaque disque a deux surfaces frottantes.}
    explain: "![](stack)"

explain:
  en: >-
    The pressure limits the force, and so the torque of one face. Enough discs are stacked to reach
    the torque required, and the force is then eased to match it.
  fr: >-
    La pression limite l'effort, donc le couple d'une surface. On empile assez de disques pour
    atteindre le couple voulu, puis on ramène l'effort au strict nécessaire.
