title: {en: From brake lever to caliper, fr: Du levier de frein à l'étrier}
tags: [brake, control, master cylinder, caliper, frein, commande, maître-cylindre, étrier, moto]

given:
  F: 60 to 140 step 5 N
  k: 4.0 to 6.0 step 0.5
  d_1: [11.0 mm, 12.7 mm, 14.0 mm, 15.9 mm]
  d_2: [32 mm, 34 mm, 36 mm, 38 mm, 42 mm]
  R_m: 105 to 140 step 5 mm
  f: 0.36 to 0.50 step 0.02
require:
  - p >= 20 [bar] and p <= 60 [bar]
  # Keeps two known mistakes apart, so that each gets its own feedback.
  - d_2 >= 2.1 * d_1

figures:
  circuit:
    file: brake_caliper.svg
    alt:
      en: A master piston of diameter << d_1 >> feeds two pistons of diameter << d_2 >>, one on each side of a disc.
      fr: Un piston de diamètre << d_1 >> alimente deux pistons de diamètre << d_2 >>, de part et d'autre d'un disque.

text:
  en: |
    A rider pulls a brake lever with $F = << F >>$. The lever multiplies this by $k = << k >>$, and
    pushes the piston of a master cylinder (1) with $F_1$. In the fixed caliper (2), one piston on
    each side presses a pad on the disc (3). The pads rub with $f = << f >>$, at
    $R_m = << R_m >>$ from the wheel's axis.

    ![](circuit)
  fr: |
    Un motard serre son levier de frein avec un effort $F = << F >>$. Le levier multiplie cet effort par
    $k = << k >>$ et pousse le piston du maître-cylindre (1) avec un effort $F_1$. Dans l'étrier fixe (2), un
    piston de chaque côté presse une plaquette sur le disque (3). Le frottement, de coefficient $f = << f >>$,
    agit à $R_m = << R_m >>$ de l'axe de la roue.

    ![](circuit)

parts:
  p:
    ask: {en: Find the pressure in the fluid., fr: Calculez la pression du liquide.}
    answer: 4 * k * F / (pi * d_1^2)
    unit: bar
    marks: 2
    mistakes:
      - answer: 4 * F / (pi * d_1^2)
        credit: 50%
        say:
          en: The piston gets << k >> times the force of the hand.
          fr: Le piston reçoit << k >> fois l'effort de la main.
  N:
    ask: {en: What force presses each pad?, fr: Calculez l'effort presseur sur une plaquette.}
    answer: p * pi * d_2^2 / 4
    unit: N
    marks: 1
    mistakes:
      - answer: p * pi * d_2^2 / 8
        say:
          en: The pistons do not share the pressure. Each of them gets all of it.
          fr: Les pistons ne se partagent pas la pression. Chacun la reçoit en entier.
      - answer: k * F * d_2 / d_1
        say:
          en: The forces are as the areas, so as the squares of the diameters.
          fr: Les efforts sont dans le rapport des aires, donc des carrés des diamètres.
  C:
    ask: {en: Find the braking torque., fr: Calculez le couple de freinage.}
    answer: 2 * f * N * R_m
    unit: N.m
    unit_required: true
    marks: 2
    mistakes:
      - answer: f * N * R_m
        credit: 50%
        say: {en: A pad rubs on each side of the disc., fr: Une plaquette frotte de chaque côté du disque.}

explain:
  en: >-
    The hand's force is multiplied twice: by the lever, then by the ratio of the pistons' areas.
    Each pad then gives a friction force $f N$.
  fr: >-
    L'effort de la main est multiplié deux fois : par le levier, puis par le rapport des aires des
    pistons. Chaque plaquette fournit ensuite un effort de frottement $f N$.
