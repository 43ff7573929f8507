title: {en: V-belt drive, fr: Transmission par courroie trapézoïdale}
tags: [belt, pulley, groove, tension, courroie trapézoïdale, poulie, gorge]

given:
  r_1: 45 to 80 step 5 mm
  r_2: 100 to 200 step 5 mm
  e: 350 to 700 step 25 mm
  beta: [34 deg, 36 deg, 38 deg, 40 deg]
  f: [0.2, 0.25, 0.3]
  lambda: [0.75, 0.8, 0.85]
  P: [1.1 kW, 1.5 kW, 2.2 kW, 3 kW, 4 kW]
  omega_1: [960 rpm, 1450 rpm, 2900 rpm]
require:
  - r_2 >= 1.6 * r_1 and r_2 <= 3.5 * r_1
  - e >= 1.6 * (r_1 + r_2) and e <= 3.5 * (r_1 + r_2)
  - T_tight >= 150 [N] and T_tight <= 600 [N]
symbols:
  T_tight: T
  T_slack: t
  omega_1: {en: '\omega_1', fr: 'N_1'}

figures:
  drive:
    kind: belt
    driver: r_1
    driven: r_2
    distance: e
    groove: beta
    driver_label: r_1 = << r_1 >>
    driven_label: r_2 = << r_2 >>
    distance_label: e = << e >>
    groove_label: β = << beta >>
    wrap_label: α_1
    tight_label: T
    slack_label: t
    alt:
      en: A V-belt on pulleys of radii << r_1 >> and << r_2 >>, << e >> apart, in grooves of << beta >>.
      fr: Une courroie trapézoïdale sur des poulies de rayons << r_1 >> et << r_2 >>, d'entraxe << e >>, à gorges de << beta >>.

text:
  en: |
    A V-belt carries $P = << P >>$ to a compressor, from a small pulley that turns at
    $\omega_1 = << omega_1 >>$. It grips the sides of its groove with $f = << f >>$. Its tension is set so
    that only a share $\lambda = << lambda >>$ of the arc of contact $\alpha_1$ is used.
    Neglect centrifugal effects.

    ![](drive)
  fr: |
    Une courroie trapézoïdale transmet une puissance $P = << P >>$ à un compresseur. La petite poulie,
    motrice, tourne à $N_1 = << omega_1 >>$. Le coefficient d'adhérence sur les flancs de la gorge vaut
    $f = << f >>$. On tend la courroie de façon à n'utiliser qu'une fraction $\lambda = << lambda >>$ de
    l'arc d'enroulement $\alpha_1$. On néglige les effets centrifuges.

    ![](drive)

parts:
  v:
    ask: {en: Find the speed of the belt., fr: Calculez la vitesse de la courroie.}
    answer: omega_1 * r_1
    unit: m/s
    marks: 1
    space: 2
    mistakes:
      - answer: omega_1 * r_1 * 30 / pi
        say: {en: The pulley's speed must be in rad/s., fr: La vitesse de la poulie doit être en rad/s.}
  alpha_1:
    ask:
      en: Find the angle of contact on the small pulley.
      fr: Calculez l'angle d'enroulement sur la petite poulie.
    answer: 2 * acos((r_2 - r_1) / e)
    unit: deg
    tolerance: 0.5
    marks: 1
    mistakes:
      - answer: 2 * pi - 2 * acos((r_2 - r_1) / e)
        say:
          en: That is the angle on the large pulley. The small one has less than half a turn.
          fr: C'est l'angle sur la grande poulie. Sur la petite, il fait moins d'un demi-tour.
  k:
    ask: {en: Find the ratio $k = T / t$ of the tensions., fr: Calculez le rapport des tensions $k = T / t$.}
    answer: exp(lambda * f * alpha_1 / sin(beta / 2))
    tolerance: 1.5%
    marks: 2
    mistakes:
      - answer: exp(lambda * f * alpha_1)
        say:
          en: That is the ratio for a flat belt. The groove wedges this one, so it grips harder.
          fr: C'est le rapport d'une courroie plate. La gorge coince celle-ci, qui adhère davantage.
      - answer: exp(lambda * f * alpha_1 / sin(beta))
        credit: 50%
        say: {en: The law takes half the angle of the groove., fr: La relation fait intervenir le demi-angle de la gorge.}
  T_slack:
    ask: {en: Find the tension in the slack strand., fr: Calculez la tension du brin mou.}
    answer: P / (v * (k - 1))
    unit: N
    marks: 2
    mistakes:
      - answer: P / (v * k)
        say: &difference
          en: The power comes from the difference between the tensions, not from the tight strand alone.
          fr: La puissance vient de la différence des tensions, et non du seul brin tendu.
  T_tight:
    ask: {en: Find the tension in the tight strand., fr: Calculez la tension du brin tendu.}
    answer: k * T_slack
    unit: N
    marks: 1
    space: 2
    accept: T_slack + P / v
    mistakes:
      - {answer: P / v, say: *difference}

explain:
  en: >-
    The groove acts as a wedge, as if the coefficient of friction were $f / \sin(\beta / 2)$. With
    $P = (T - t) v$, the same power then needs far less tension than on a flat belt.
  fr: >-
    La gorge agit comme un coin, comme si le coefficient de frottement valait $f / \sin(\beta / 2)$.
    Avec $P = (T - t) v$, la même puissance demande alors bien moins de tension qu'avec une courroie plate.
