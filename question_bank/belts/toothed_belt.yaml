title: {en: Toothed belt drive, fr: Transmission par courroie crantée}
tags: [belt, pulley, teeth, classification, courroie crantée, synchrone, poulie, dents]

given:
  z_1: 18 to 30 step 2
  z_2: [36, 40, 44, 48, 56, 60, 64, 72]
  p: [5 mm, 8 mm, 10 mm]
  omega_1: 900 to 3000 step 50 rpm
  P: [0.55 kW, 0.75 kW, 1.1 kW, 1.5 kW, 2.2 kW]
require:
  - F >= 100 [N] and F <= 600 [N]
symbols:
  omega_1: {en: '\omega_1', fr: 'N_1'}
  omega_2: {en: '\omega_2', fr: 'N_2'}

text:
  en: |
    A motor gives $P = << P >>$ at $\omega_1 = << omega_1 >>$ to a pulley with $z_1 = << z_1 >>$ teeth.
    A toothed belt of pitch $p = << p >>$ joins it to a pulley with $z_2 = << z_2 >>$ teeth, on the
    spindle of a labelling machine. Neglect losses.
  fr: |
    Un moteur de puissance $P = << P >>$ entraîne à $N_1 = << omega_1 >>$ une poulie de
    $z_1 = << z_1 >>$ dents. Une courroie crantée de pas $p = << p >>$ la relie à une poulie de
    $z_2 = << z_2 >>$ dents, montée sur la broche d'une étiqueteuse. On néglige les pertes.

parts:
  omega_2:
    ask: {en: How fast does the spindle turn?, fr: Calculez la fréquence de rotation de la broche.}
    answer: omega_1 * z_1 / z_2
    unit: rpm
    marks: 1
    space: 2
    mistakes:
      - answer: omega_1 * z_2 / z_1
        say:
          en: The pulley with more teeth turns more slowly.
          fr: La poulie qui a le plus de dents tourne le moins vite.
  v:
    ask: {en: Find the speed of the belt., fr: Calculez la vitesse de la courroie.}
    answer: z_1 * p * omega_1 / (2 * pi)
    unit: m/s
    accept: z_2 * p * omega_2 / (2 * pi)
    marks: 1
    mistakes:
      - answer: z_1 * p * omega_1
        say:
          en: The belt moves on by << z_1 >> pitches for each turn, not for each radian.
          fr: La courroie avance de << z_1 >> pas par tour, et non par radian.
      - answer: z_2 * p * omega_1 / (2 * pi)
        say:
          en: Take the teeth and the speed of the same pulley.
          fr: Prenez le nombre de dents et la vitesse d'une même poulie.
  F:
    ask:
      en: By how much does the tension in the tight strand exceed that in the slack one?
      fr: De combien la tension du brin tendu dépasse-t-elle celle du brin mou ?
    answer: P / v
    unit: N
    marks: 1
    space: 2
  traits:
    kind: grid
    ask:
      en: Which belts have each of these traits?
      fr: Quelles courroies ont chacune de ces propriétés ?
    columns:
      - {en: Flat, fr: Plate}
      - {en: V-belt, fr: Trapézoïdale}
      - {en: Toothed, fr: Crantée}
    rows:
      - - {en: Drives by friction, fr: Entraîne par adhérence}
        - [{en: Flat, fr: Plate}, {en: V-belt, fr: Trapézoïdale}]
      - - {en: Keeps the shafts exactly in step, fr: Garde les arbres exactement synchrones}
        - [{en: Toothed, fr: Crantée}]
      - - {en: Grips harder by wedging, fr: Adhère mieux par effet de coin}
        - [{en: V-belt, fr: Trapézoïdale}]
    marks: 1.5

explain:
  en: >-
    Teeth do not slip, so as many pass each second on one pulley as on the other. Flat belts and
    V-belts rely on friction instead, and always creep a little.
  fr: >-
    Des dents ne glissent pas : il en passe autant par seconde sur une poulie que sur l'autre. Les
    courroies plates et trapézoïdales entraînent par adhérence, et glissent toujours un peu.
