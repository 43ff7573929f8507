title: {en: Disc brake with run-in pads, fr: Frein à disque à plaquettes rodées}
tags: [brake, disc, pad, wear, pressure, frein, disque, plaquette, usure, pression]

given:
  N: 3000 to 8000 step 100 N
  f: [0.3, 0.35, 0.4, 0.45]
  R: 115 to 160 step 5 mm
  r: 75 to 115 step 5 mm
  alpha: 22 to 36 step 2 deg
  omega: 500 to 1000 step 20 rpm
require:
  - r >= 0.62 * R and r <= 0.75 * R
symbols:
  omega: {en: '\omega', fr: 'N'}
  N: {en: 'N', fr: 'F_N'}

figures:
  brake:
    kind: disc_brake
    outer: R
    inner: r
    half_angle: alpha
    outer_label: R = << R >>
    inner_label: r = << r >>
    half_angle_label: α = << alpha >>
    force_label: {en: N, fr: F_N}
    alt:
      en: A disc between two pads, each a sector of half-angle << alpha >> between radii << r >> and << R >>.
      fr: Un disque entre deux plaquettes, secteurs de demi-angle << alpha >> entre les rayons << r >> et << R >>.

text:
  en: |
    A caliper presses two pads on a disc, each with $N = << N >>$ and $f = << f >>$. The pads have
    run in and wear uniformly, so the pressure at any point is inversely proportional to its radius.

    ![](brake)
  fr: |
    Un étrier presse deux plaquettes sur un disque, chacune avec un effort $F_N = << N >>$. Le
    coefficient de frottement vaut $f = << f >>$. Les plaquettes sont rodées et s'usent uniformément :
    la pression en un point est inversement proportionnelle à son rayon.

    ![](brake)

parts:
  C:
    ask: {en: Find the braking torque., fr: Calculez le couple de freinage.}
    answer: 2 * f * N * (R + r) / 2
    unit: N.m
    marks: 2
    mistakes:
      - answer: f * N * (R + r) / 2
        credit: 50%
        say:
          en: That is the torque of one pad, and there are two.
          fr: C'est le couple d'une seule plaquette, or il y en a deux.
  p_max:
    ask: {en: Find the highest pressure on a pad., fr: Calculez la pression maximale sur une plaquette.}
    answer: N / (2 * alpha * r * (R - r))
    unit: MPa
    marks: 2
    mistakes:
      - answer: N / (alpha * r * (R - r))
        credit: 50%
        say:
          en: The pad covers twice the angle shown.
          fr: La plaquette couvre le double de l'angle indiqué.
      - answer: N / (alpha * (R^2 - r^2))
        say:
          en: That is the mean pressure. It is higher at the inner edge.
          fr: C'est la pression moyenne. Elle est plus forte au bord intérieur.
      - answer: N / (2 * alpha * R * (R - r))
        say:
          en: That is the pressure at the outer edge, where it is lowest.
          fr: C'est la pression au bord extérieur, là où elle est la plus faible.
  P:
    ask:
      en: What power turns into heat while the wheel spins at << omega >>?
      fr: Calculez la puissance dissipée quand la roue tourne à $N = << omega >>$.
    answer: C * omega
    unit: kW
    marks: 1
    mistakes:
      - answer: C * omega * 30 / pi
        say: {en: The speed must be in rad/s., fr: La vitesse doit être en rad/s.}

explain:
  en: >-
    Pressure times radius is the same all over the pad, and equals $p_{\max} r$. Summing over the
    sector gives $N = 2 \alpha p_{\max} r (R - r)$, with $\alpha$ in radians, and puts the friction
    force at the mean radius.
  fr: >-
    Le produit de la pression par le rayon est le même sur toute la plaquette et vaut $p_{\max} r$.
    L'intégration sur le secteur donne $F_N = 2 \alpha p_{\max} r (R - r)$, avec $\alpha$ en radians, et
    place l'effort de frottement au rayon moyen.
