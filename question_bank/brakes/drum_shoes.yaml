title: {en: Drum brake with two pivoted shoes, fr: Frein à tambour à deux mâchoires articulées}
tags: [brake, drum, shoe, self-energising, frein, tambour, mâchoire, segment, autoserrage]

given:
  f: [0.28, 0.3, 0.32, 0.35, 0.38]
  b: 30 to 60 step 5 mm
  R: 100 to 150 step 5 mm
  a: 75 to 120 step 5 mm
  h: 145 to 235 step 5 mm
  E: 800 to 2000 step 50 N
  theta_1: 15 to 30 step 5 deg
  theta_2: 115 to 140 step 5 deg
let:
  C_1: {formula: f * b * R^2 * p_1 * (cos(theta_1) - cos(theta_2)), unit: N.m}
  C_2: {formula: f * b * R^2 * p_2 * (cos(theta_1) - cos(theta_2)), unit: N.m}
require:
  - a >= 0.75 * R and a <= 0.82 * R
  - h >= a + 0.65 * R and h <= a + 0.8 * R
  # Far from locking by itself, and within what a lining bears.
  - B <= 0.55 * A
  - p_1 <= 1.2 [MPa]

figures:
  brake:
    kind: drum_brake
    radius: R
    pivot: a
    arm: h
    start: theta_1
    end: theta_2
    radius_label: R
    pivot_label: a
    arm_label: h
    start_label: θ_1
    end_label: θ_2
    force_label: E
    alt:
      en: Two shoes, pivoted at the foot of a drum that turns clockwise, are pushed apart at the top.
      fr: Deux mâchoires, articulées au bas d'un tambour qui tourne en sens horaire, sont écartées par le haut.

text:
  en: |
    A wheel cylinder pushes each shoe of a drum brake with $E = << E >>$. The linings have a width
    $b = << b >>$, and $f = << f >>$.

    | $R$ | $a$ | $h$ | $\theta_1$ | $\theta_2$ |
    |:-:|:-:|:-:|:-:|:-:|
    | << R >> | << a >> | << h >> | << theta_1 >> | << theta_2 >> |

    ![](brake)

    On a shoe whose highest pressure is $p$, the pressure at an angle $\theta$ is $p \sin\theta$. About
    the pivot, the pressure then has a moment $A p$ and the friction a moment $B p$, where

    $$A = \frac{b R a}{4} \left[ 2 (\theta_2 - \theta_1) - \sin 2\theta_2 + \sin 2\theta_1 \right]$$

    $$B = \frac{f b R}{2} \left[ 2 R (\cos\theta_1 - \cos\theta_2) - a (\sin^2\theta_2 - \sin^2\theta_1) \right]$$

    The shoe brakes the drum with a torque $f b R^2 p (\cos\theta_1 - \cos\theta_2)$.
  fr: |
    Un cylindre de roue pousse chaque mâchoire d'un frein à tambour avec un effort $E = << E >>$. Les
    garnitures ont une largeur $b = << b >>$ et un coefficient de frottement $f = << f >>$.

    | $R$ | $a$ | $h$ | $\theta_1$ | $\theta_2$ |
    |:-:|:-:|:-:|:-:|:-:|
    | << R >> | << a >> | << h >> | << theta_1 >> | << theta_2 >> |

    ![](brake)

    Sur une mâchoire dont la pression maximale est $p$, la pression à l'angle $\theta$ vaut
    $p \sin\theta$. Autour de l'articulation, la pression a alors un moment $A p$ et le frottement un
    moment $B p$, avec

    $$A = \frac{b R a}{4} \left[ 2 (\theta_2 - \theta_1) - \sin 2\theta_2 + \sin 2\theta_1 \right]$$

    $$B = \frac{f b R}{2} \left[ 2 R (\cos\theta_1 - \cos\theta_2) - a (\sin^2\theta_2 - \sin^2\theta_1) \right]$$

    La mâchoire freine le tambour avec un couple $f b R^2 p (\cos\theta_1 - \cos\theta_2)$.

parts:
  leading:
    kind: choice
    ask:
      en: Which is the leading shoe, the one that friction drags harder against the drum?
      fr: Quelle est la mâchoire comprimée, celle que le frottement plaque davantage sur le tambour ?
    options:
      - text: {en: The left one, fr: Celle de gauche}
        say:
          en: There the drum runs from the pivot towards the free end, and so eases the shoe off.
          fr: De ce côté, le tambour défile de l'articulation vers le bout libre et tend à décoller la mâchoire.
      - {text: {en: The right one, fr: Celle de droite}, right: true}
    shuffle: false
    marks: 1
    explain:
      en: On the right, the drum runs from the shoe's free end towards its pivot.
      fr: À droite, le tambour défile du bout libre de la mâchoire vers son articulation.
  A:
    ask: {en: Calculate $A$., fr: Calculez $A$.}
    answer: b * R * a / 4 * (2 * (theta_2 - theta_1) - sin(2 * theta_2) + sin(2 * theta_1))
    unit: cm^3
    marks: 1
    mistakes:
      - answer: b * R * a / 4 * (2 * (theta_2 - theta_1) * 180 / pi - sin(2 * theta_2) + sin(2 * theta_1))
        say:
          en: Outside a sine or a cosine, an angle must be in radians.
          fr: Hors d'un sinus ou d'un cosinus, un angle doit être en radians.
  B:
    ask: {en: Calculate $B$., fr: Calculez $B$.}
    answer: f * b * R / 2 * (2 * R * (cos(theta_1) - cos(theta_2)) - a * (sin(theta_2)^2 - sin(theta_1)^2))
    unit: cm^3
    marks: 1
    mistakes:
      - answer: f * b * R / 2 * (2 * R * (cos(theta_1) + cos(theta_2)) - a * (sin(theta_2)^2 - sin(theta_1)^2))
        say:
          en: Beyond 90° a cosine is negative, so subtracting it adds to the total.
          fr: Au-delà de 90°, un cosinus est négatif, donc le retrancher augmente le total.
  p_1:
    ask:
      en: Find the highest pressure on the leading shoe.
      fr: Calculez la pression maximale sur la mâchoire comprimée.
    answer: E * h / (A - B)
    unit: MPa
    marks: 1.5
    mistakes:
      - answer: E * h / (A + B)
        say:
          en: On the leading shoe, friction helps the cylinder, which raises the pressure.
          fr: Sur la mâchoire comprimée, le frottement aide le cylindre, ce qui accroît la pression.
  p_2:
    ask:
      en: Find the highest pressure on the trailing shoe.
      fr: Calculez la pression maximale sur la mâchoire tendue.
    answer: E * h / (A + B)
    unit: MPa
    marks: 1.5
    mistakes:
      - answer: E * h / (A - B)
        say:
          en: On the trailing shoe, friction works against the cylinder, which lowers the pressure.
          fr: Sur la mâchoire tendue, le frottement s'oppose au cylindre, ce qui réduit la pression.
  C:
    ask: {en: Find the total braking torque., fr: Calculez le couple de freinage total.}
    answer: C_1 + C_2
    unit: N.m
    marks: 2
    mistakes:
      - answer: 2 * C_1
        say:
          en: The two shoes do not brake alike. Each has its own pressure.
          fr: Les deux mâchoires ne freinent pas également. Chacune a sa propre pression.
      - answer: C_1
        credit: 50%
        say: {en: The trailing shoe brakes too., fr: La mâchoire tendue freine elle aussi.}

explain:
  en: >-
    Balance the moments on each shoe about its pivot. Friction acts with the cylinder on the leading
    shoe, so $E h + B p = A p$, and against it on the trailing shoe, so $E h - B p = A p$.
  fr: >-
    On écrit l'équilibre des moments de chaque mâchoire autour de son articulation. Le frottement agit
    avec le cylindre sur la mâchoire comprimée, d'où $E h + B p = A p$, et contre lui sur la mâchoire
    tendue, d'où $E h - B p = A p$.
