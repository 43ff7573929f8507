title: {en: Flat belt drive, fr: Transmission par courroie plate}
tags: [belt, pulley, tension, wrap angle, courroie plate, poulie, angle d'enroulement]

given:
  r_1: 50 to 90 step 5 mm
  r_2: 110 to 250 step 5 mm
  e: 450 to 900 step 25 mm
  f: [0.3, 0.35, 0.4, 0.45]
  lambda: [0.75, 0.8, 0.85]
  P: [1.5 kW, 2.2 kW, 3 kW, 4 kW, 5.5 kW]
  omega_1: [960 rpm, 1450 rpm, 2900 rpm]
let:
  C_1: {formula: P / omega_1, unit: N.m}
require:
  - r_2 >= 1.8 * r_1 and r_2 <= 3.5 * r_1
  - e >= 1.6 * (r_1 + r_2) and e <= 3.5 * (r_1 + r_2)
  - T_tight <= 1200 [N]
  - L >= 1.005 * (2 * e + pi * (r_1 + r_2))
symbols:
  T_tight: T
  T_slack: t
  omega_1: {en: '\omega_1', fr: 'N_1'}
  omega_2: {en: '\omega_2', fr: 'N_2'}

figures:
  drive:
    kind: belt
    driver: r_1
    driven: r_2
    distance: e
    driver_label: r_1 = << r_1 >>
    driven_label: r_2 = << r_2 >>
    distance_label: e = << e >>
    wrap_label: α_1
    tight_label: T
    slack_label: t
    alt:
      en: An open belt on pulleys of radii << r_1 >> and << r_2 >>, whose axes are << e >> apart.
      fr: Une courroie non croisée sur des poulies de rayons << r_1 >> et << r_2 >>, d'entraxe << e >>.

text:
  en: |
    A motor gives $P = << P >>$ to the small pulley, at $\omega_1 = << omega_1 >>$. The flat belt grips
    with $f = << f >>$. To keep a reserve against slipping, its tension is set so that only a share
    $\lambda = << lambda >>$ of the arc of contact $\alpha_1$ is used. Neglect creep and centrifugal effects.

    ![](drive)
  fr: |
    Un moteur fournit une puissance $P = << P >>$ à la petite poulie, qui tourne à
    $N_1 = << omega_1 >>$. Le coefficient d'adhérence de la courroie plate vaut $f = << f >>$. Pour
    garder une marge vis-à-vis du patinage, on la tend de façon à n'utiliser qu'une fraction
    $\lambda = << lambda >>$ de l'arc d'enroulement $\alpha_1$. On néglige le glissement fonctionnel et
    les effets centrifuges.

    ![](drive)

parts:
  omega_2:
    ask: {en: How fast does the large pulley turn?, fr: Calculez la fréquence de rotation de la grande poulie.}
    answer: omega_1 * r_1 / r_2
    unit: rpm
    marks: 1
    space: 2
    mistakes:
      - answer: omega_1 * r_2 / r_1
        say: {en: The larger pulley turns more slowly., fr: La plus grande poulie tourne le moins vite.}
  alpha_1:
    ask:
      en: Find the angle of contact on the small pulley.
      fr: Calculez l'angle d'enroulement sur la petite poulie.
    answer: 2 * acos((r_2 - r_1) / e)
    unit: deg
    tolerance: 0.5
    marks: 1
    mistakes:
      - answer: acos((r_2 - r_1) / e)
        credit: 50%
        say: {en: That is half of the angle., fr: C'est la moitié de l'angle.}
      - answer: 2 * pi - 2 * acos((r_2 - r_1) / e)
        say:
          en: That is the angle on the large pulley. The small one has less than half a turn.
          fr: C'est l'angle sur la grande poulie. Sur la petite, il fait moins d'un demi-tour.
  L:
    ask: {en: Find the length of the belt., fr: Calculez la longueur de la courroie.}
    answer: 2 * e * sin(alpha_1 / 2) + r_1 * alpha_1 + r_2 * (2 * pi - alpha_1)
    unit: mm
    tolerance: 0.3%
    marks: 2
    mistakes:
      - answer: 2 * e + pi * (r_1 + r_2)
        credit: 50%
        say:
          en: That holds for equal pulleys only. Here the strands slope, and the arcs are not half turns.
          fr: Cela ne vaut que pour des poulies égales. Ici les brins sont inclinés et les arcs ne sont pas des demi-tours.
  T_slack:
    ask: {en: Find the tension in the slack strand., fr: Calculez la tension du brin mou.}
    answer: C_1 / (r_1 * (exp(lambda * f * alpha_1) - 1))
    unit: N
    marks: 2
    space: 5
    mistakes:
      - answer: C_1 / (r_1 * (exp(f * alpha_1) - 1))
        credit: 50%
        say:
          en: That uses the whole arc, and leaves the belt on the point of slipping.
          fr: Avec tout l'arc, la courroie serait à la limite du patinage.
  T_tight:
    ask: {en: Find the tension in the tight strand., fr: Calculez la tension du brin tendu.}
    answer: T_slack + C_1 / r_1
    unit: N
    marks: 1
    accept: T_slack * exp(lambda * f * alpha_1)
    mistakes:
      - answer: C_1 / r_1
        say:
          en: That is the difference between the two tensions.
          fr: C'est la différence entre les deux tensions.
  T_0:
    ask: {en: To what tension must the belt be set at rest?, fr: Quelle tension de pose faut-il régler ?}
    answer: (T_tight + T_slack) / 2
    unit: N
    marks: 1
    space: 2
    mistakes:
      - answer: T_tight + T_slack
        say:
          en: That is both strands together. At rest, each has half of it.
          fr: C'est la somme des deux brins. Au repos, chacun en porte la moitié.

explain:
  en: >-
    The torque sets the difference between the tensions, $T - t = C_1 / r_1$. Grip on the small
    pulley sets their ratio, $T / t = \exp(\lambda f \alpha_1)$, with $\alpha_1$ in radians.
  fr: >-
    Le couple fixe la différence des tensions, $T - t = C_1 / r_1$. L'adhérence sur la petite poulie
    fixe leur rapport, $T / t = \exp(\lambda f \alpha_1)$, avec $\alpha_1$ en radians.
