title: {en: Torque limiter of a hoist, fr: Limiteur de couple d'un palan}
tags: [hoist, torque limiter, disc, spring, palan, limiteur de couple, disque, ressort]

given:
  m: [125 kg, 160 kg, 200 kg, 250 kg, 320 kg]
  g: 9.81 m/s^2
  D: 60 to 100 step 5 mm
  k: 5 to 12 step 1
  n: 2
  f: [0.25, 0.3, 0.35, 0.4]
  R: 30 to 45 step 1 mm
  r: 18 to 30 step 1 mm
  f_1: [0.08, 0.1, 0.12]
let:
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
require:
  - r >= 0.55 * R and r <= 0.72 * R

figures:
  limiter:
    kind: disc_stack
    faces: n
    outer: R
    inner: r
    outer_label: R = << R >>
    inner_label: r = << r >>
    force_label: N
    alt:
      en: Half section of a disc clamped between two linings of radii << r >> and << R >>.
      fr: Demi-coupe d'un disque serré entre deux garnitures de rayons << r >> et << R >>.

text:
  en: |
    A hoist lifts its load on one strand, wound on a drum of diameter $D = << D >>$. Its torque
    limiter turns $k = << k >>$ times as fast as the drum, and must slip when the load reaches
    $m = << m >>$. Spring washers clamp its two rubbing faces, with $f = << f >>$ and a uniform
    pressure. Neglect losses in the gears, and take $g = << g >>$.

    ![](limiter)
  fr: |
    Un palan lève sa charge par un seul brin, enroulé sur un tambour de diamètre $D = << D >>$. Son
    limiteur de couple tourne $k = << k >>$ fois plus vite que le tambour et doit patiner dès que la
    charge atteint $m = << m >>$. Des rondelles élastiques serrent ses deux surfaces frottantes, avec un
    coefficient de frottement $f = << f >>$ et une pression uniforme. On néglige les pertes du
    réducteur, et on prend $g = << g >>$.

    ![](limiter)

parts:
  C:
    ask: {en: At what torque must the limiter slip?, fr: Sous quel couple le limiteur doit-il patiner ?}
    answer: m * g * D / (2 * k)
    unit: N.m
    marks: 2
    mistakes:
      - answer: m * g * D / 2
        credit: 50%
        say:
          en: That is the torque on the drum. The limiter turns faster, under less torque.
          fr: C'est le couple sur le tambour. Le limiteur tourne plus vite, sous un couple plus faible.
      - answer: m * g * D / k
        say:
          en: The load hangs at the drum's radius, not at its diameter.
          fr: Le bras de levier de la charge est le rayon du tambour, et non son diamètre.
  N:
    ask:
      en: To what force must the spring washers be set?
      fr: À quel effort faut-il régler les rondelles élastiques ?
    answer: C / (n * f * R_m)
    unit: N
    marks: 2
    accept: 2 * C / (n * f * (R + r))
    mistakes:
      - answer: C / (f * R_m)
        credit: 50%
        say:
          en: Two faces rub, so half that force is enough.
          fr: Deux surfaces frottent, donc la moitié de cet effort suffit.
  m_1:
    ask:
      en: Oil gets onto the linings, and their coefficient falls to $f_1 = << f_1 >>$. What load can the hoist still lift?
      fr: De l'huile atteint les garnitures, dont le coefficient tombe à $f_1 = << f_1 >>$. Quelle charge le palan peut-il encore lever ?
    answer: m * f_1 / f
    unit: kg
    accept: 2 * k * n * f_1 * N * R_m / (g * D)
    marks: 1
    mistakes:
      - answer: m * f / f_1
        say:
          en: With less friction, the limiter slips under a smaller load.
          fr: Avec moins de frottement, le limiteur patine sous une charge plus faible.

explain:
  en: >-
    A limiter is a disc clutch that is never opened. Bring the load's torque back to its shaft, then
    solve the law of the disc clutch for the clamping force.
  fr: >-
    Un limiteur est un embrayage à disque que l'on ne débraye jamais. On ramène le couple de la charge
    sur son arbre, puis on tire l'effort presseur de la loi de l'embrayage à disque.
