title:
  en: Centrifugal twin-disc clutch of a site machine
  fr: Embrayage centrifuge bidisque d'un engin de chantier
tags: [clutch, disc, centrifugal, flyweight, embrayage, bidisque, centrifuge, masselotte]

given:
  F_m: 4200 to 6000 step 20 N
  F_s: 480 to 900 step 20 N
  omega: 1800 to 2400 step 50 rpm
  n: 4
  f: [0.08, 0.09, 0.1, 0.11, 0.12]
  R: 125 to 160 step 5 mm
  r: 75 to 105 step 5 mm
let:
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
require:
  - r >= 0.55 * R and r <= 0.7 * R
symbols:
  omega: {en: '\omega', fr: 'N'}
  omega_0: {en: '\omega_0', fr: 'N_0'}
  N: {en: 'N', fr: 'F_N'}
  F_s: {en: 'F_s', fr: 'F_r'}

figures:
  stack:
    kind: disc_stack
    faces: n
    outer: R
    inner: r
    outer_label: R = << R >>
    inner_label: r = << r >>
    force_label: {en: N, fr: F_N}
    alt:
      en: Half section of two discs lined on both sides, between radii << r >> and << R >>.
      fr: Demi-coupe de deux disques garnis sur leurs deux faces, entre les rayons << r >> et << R >>.

text:
  en: |
    A dumper's clutch closes by itself as the engine speeds up. At << omega >>, each of its three
    flyweights pushes the pressure plate along the axis with $F_m = << F_m >>$, against its own
    return spring, which holds back a constant $F_s = << F_s >>$. The two discs rub on both sides,
    in oil, with $f = << f >>$ and a uniform pressure.

    ![](stack)
  fr: |
    L'embrayage d'un tombereau s'enclenche automatiquement quand le moteur accélère. À
    $N = << omega >>$, chacune de ses trois masselottes pousse axialement le plateau avec un effort
    $F_m = << F_m >>$, auquel son ressort de rappel oppose un effort constant $F_r = << F_s >>$. Les
    deux disques frottent sur leurs deux faces, dans l'huile, avec un coefficient de frottement
    $f = << f >>$ et une pression uniforme.

    ![](stack)

parts:
  N:
    ask:
      en: What force clamps the discs at that speed?
      fr: Calculez l'effort presseur à ce régime.
    answer: 3 * (F_m - F_s)
    unit: N
    marks: 1
    mistakes:
      - answer: 3 * F_m - F_s
        say:
          en: There are three springs, one for each flyweight.
          fr: Il y a trois ressorts, un par masselotte.
      - answer: F_m - F_s
        credit: 50%
        say:
          en: That is the share of one flyweight out of three.
          fr: C'est la part d'une seule masselotte sur trois.
  C:
    ask:
      en: What torque can the clutch then carry?
      fr: Déduisez-en le couple transmissible.
    answer: n * f * N * R_m
    unit: N.m
    marks: 2
    accept: n * f * N * (R + r) / 2
    mistakes:
      - answer: 2 * f * N * R_m
        credit: 50%
        say:
          en: Two discs that rub on both sides make four faces.
          fr: Deux disques qui frottent des deux côtés font quatre surfaces.
  omega_0:
    ask:
      en: At what engine speed does the clutch begin to bite?
      fr: À partir de quel régime moteur l'embrayage transmet-il un couple ?
    answer: omega * sqrt(F_s / F_m)
    unit: rpm
    marks: 2
    mistakes:
      - answer: omega * F_s / F_m
        say:
          en: A flyweight's force grows as the square of the speed.
          fr: L'effort d'une masselotte croît comme le carré de la vitesse.

explain:
  en: >-
    Only what the flyweights have left after overcoming their springs clamps the discs. Their force
    grows as the square of the speed, and the clutch bites when it equals that of the springs.
  fr: >-
    L'effort presseur est celui des masselottes, diminué de celui des ressorts. L'effort
    des masselottes croît comme le carré de la vitesse, et l'entraînement commence quand il égale celui
    des ressorts.
