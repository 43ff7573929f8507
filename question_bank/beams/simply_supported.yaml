title: {en: Beam on two supports, fr: Poutre sur deux appuis}
tags: [beam, bending, reactions, stress, poutre, flexion, moment fléchissant, contrainte]

given:
  a: 1.0 to 2.4 step 0.2 m
  b: 1.6 to 3.6 step 0.2 m
  F: 6 to 20 step 1 kN
  q: 1.0 to 3.0 step 0.5 kN/m
  section:
    - {name: IPE 140, W: 77.3 cm^3}
    - {name: IPE 160, W: 109 cm^3}
    - {name: IPE 180, W: 146 cm^3}
    - {name: IPE 200, W: 194 cm^3}
let:
  L: {formula: a + b, unit: m}
require:
  - b >= a + 0.4 [m]
  # The shear force changes sign under the hoist, so the moment is largest there.
  - R_A - q * a > 1 [kN] and R_A - q * a - F < -1 [kN]
  - sigma >= 80 [MPa] and sigma <= 170 [MPa]
  # Keeps two known mistakes apart, so that each gets its own feedback.
  - abs(R_B - F * b / L) > 0.03 * R_B
symbols:
  M: {en: 'M', fr: 'M_f'}
  M_max: {en: 'M_{\mathrm{max}}', fr: 'M_{f\,\mathrm{max}}'}

figures:
  beam:
    kind: beam
    points:
      - {name: A, at: "0 [m]", support: pin}
      - {name: C, at: a}
      - {name: B, at: L, support: roller}
    loads:
      - {at: "0 [m]", to: L, label: q = << q >>}
      - {at: a, label: F = << F >>}
    spans: [a = << a >>, b = << b >>]
    alt:
      en: A beam on supports A and B carries << q >> all along, and << F >> at C, << a >> from A and << b >> from B.
      fr: Une poutre sur deux appuis A et B porte << q >> sur toute sa longueur, et << F >> en C, à << a >> de A et << b >> de B.
  moment:
    kind: bending_moment
    pieces:
      - {formula: R_A * x - q * x^2 / 2, end: a}
      - {formula: R_B * (L - x) - q * (L - x)^2 / 2, end: L}
    points:
      - {name: A, at: "0 [m]"}
      - {name: C, at: a}
      - {name: B, at: L}
    unit: kN.m
    label: {en: M, fr: M_f}
    blank: true
    solution: {blank: false}
    alt: {en: The bending moment from A to B., fr: Le moment fléchissant de A à B.}

text:
  en: |
    A steel beam carries a floor, which with its own weight makes an even load $q$, and a hoist at C.
    It is an << section.name >>, with a section modulus $W = << section.W >>$. A sagging moment is positive.

    ![](beam)
  fr: |
    Une poutre en acier porte un plancher, qui forme avec son poids propre une charge répartie $q$, et
    un palan en C. C'est un << section.name >>, de module de flexion $W = << section.W >>$. Le moment
    fléchissant est positif quand il tend la fibre inférieure.

    ![](beam)

parts:
  R_A:
    ask: {en: Find the reaction of support A., fr: Calculez la réaction de l'appui A.}
    answer: F * b / L + q * L / 2
    unit: kN
    positive: up
    marks: 1
    mistakes:
      - answer: F * a / L + q * L / 2
        say:
          en: That is the force at B. The support nearer the hoist takes more of it.
          fr: C'est la réaction en B. L'appui le plus proche du palan en reprend la plus grande part.
      - answer: F * b / L
        say: &spread
          en: The even load bears on the beam too.
          fr: La charge répartie pèse elle aussi sur la poutre.
  R_B:
    ask: {en: Find the reaction of support B., fr: Calculez la réaction de l'appui B.}
    answer: F + q * L - R_A
    unit: kN
    positive: up
    marks: 1
    space: 2
    mistakes:
      - {answer: F * a / L, say: *spread}
  M:
    kind: formula
    ask:
      en: Give the bending moment between A and C, with $x$ measured from A.
      fr: Exprimez le moment fléchissant entre A et C, $x$ étant mesuré depuis A.
    answer: R_A * x - q * x^2 / 2
    variables:
      x: 0 [m] to a
    in: {x: m}
    unit: kN.m
    marks: 1.5
    mistakes:
      - answer: R_A * x - q * x^2
        credit: 50%
        say:
          en: The load on a length acts at the middle of that length.
          fr: La charge répartie sur un tronçon agit au milieu de ce tronçon.
  M_max:
    ask: {en: Find the largest bending moment., fr: Calculez le moment fléchissant maximal.}
    answer: M(a)
    unit: kN.m
    accept: [R_A * a - q * a^2 / 2, R_B * b - q * b^2 / 2]
    marks: 1
    mistakes:
      - answer: R_A * a
        say:
          en: The even load between A and C lessens the moment.
          fr: La charge répartie entre A et C réduit le moment.
  diagram:
    kind: open
    ask: {en: Sketch the bending-moment diagram., fr: Tracez l'allure du diagramme du moment fléchissant.}
    figure: moment
    rubric:
      - {for: {en: Zero at both supports, fr: Moment nul aux deux appuis}, marks: 0.5}
      - for: {en: Two arcs that meet in a peak at C, fr: Deux arcs qui se rejoignent en pointe en C}
        marks: 1
    marks: 1.5
  sigma:
    ask: {en: Find the largest normal stress., fr: Calculez la contrainte normale maximale.}
    answer: M_max / section.W
    unit: MPa
    unit_required: true
    marks: 1

explain:
  en: >-
    Moments about B give the force at A. Then cut the beam at $x$, and add up the moments of all that
    lies on the left. The moment is largest where the shear force changes sign, here under the hoist.
  fr: >-
    L'équilibre des moments en B donne la réaction en A. On fait ensuite une coupure à l'abscisse $x$ et
    on isole le tronçon de gauche. Le moment est maximal là où l'effort tranchant change de signe, ici
    sous le palan.
