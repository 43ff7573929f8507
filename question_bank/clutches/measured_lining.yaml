title: {en: Measuring a clutch lining, fr: Mesure d'une garniture d'embrayage}
tags: [clutch, disc, scale drawing, ruler, embrayage, disque, dessin à l'échelle, règle]

given:
  R_true: 60 to 100 step 2 mm
  r_true: 36 to 76 step 2 mm
  n: [2, 4]
  N: 800 to 2400 step 50 N
  f: [0.25, 0.3, 0.35, 0.4]
let:
  R_m: {formula: 2/3 * (R_outer^3 - r_inner^3) / (R_outer^2 - r_inner^2), unit: mm}
require:
  - r_true >= 0.58 * R_true and r_true <= 0.78 * R_true
symbols: {R_true: R, r_true: r, R_outer: R, r_inner: r}

figures:
  lining:
    kind: ring
    outer: R_true
    inner: r_true
    scale: "1:2"
    outer_label: R
    inner_label: r
    solution: {outer_label: R = << R_true >>, inner_label: r = << r_true >>}
    alt:
      en: A ring-shaped lining at half size, to be measured with a ruler.
      fr: Une garniture en couronne à l'échelle 1:2, à mesurer à la règle.

text:
  en: |
    The lining of a machine's clutch is drawn below at a scale of 1:2. The clutch has $n = << n >>$
    such rubbing faces, clamped by $N = << N >>$, with a coefficient of friction $f = << f >>$.
    You need a ruler.

    ![](lining)
  fr: |
    La garniture d'un embrayage de machine est dessinée ci-dessous à l'échelle 1:2. L'embrayage
    compte $n = << n >>$ surfaces frottantes identiques, serrées par un effort $N = << N >>$, avec un
    coefficient de frottement $f = << f >>$. Munissez-vous d'une règle.

    ![](lining)

parts:
  R_outer:
    ask:
      en: Measure the drawing, and give the real outer radius.
      fr: Mesurez sur le dessin, puis donnez le rayon extérieur réel.
    answer: R_true
    unit: mm
    tolerance: 2 mm
    marks: 1
    space: 0
    mistakes:
      - answer: R_true / 2
        say: &unscaled
          en: At 1:2, real lengths are twice those on the paper.
          fr: À l'échelle 1:2, les longueurs réelles sont le double de celles du dessin.
      - answer: 2 * R_true
        say: &diameter
          en: That is the diameter. The radius is half of it.
          fr: C'est le diamètre. Le rayon en est la moitié.
  r_inner:
    ask:
      en: Do the same for the inner radius.
      fr: Faites de même pour le rayon intérieur.
    answer: r_true
    unit: mm
    tolerance: 2 mm
    marks: 1
    space: 0
    mistakes:
      - {answer: r_true / 2, say: *unscaled}
      - {answer: 2 * r_true, say: *diameter}
  C:
    ask:
      en: From your measurements, find the torque that the clutch can carry under a uniform pressure.
      fr: À partir de vos mesures, calculez le couple transmissible à pression uniforme.
    answer: n * f * N * R_m
    unit: N.m
    marks: 2
    accept: n * f * N * (R_outer + r_inner) / 2
    mistakes:
      - answer: f * N * R_m
        credit: 50%
        say:
          en: That is the torque of one face, and << n >> faces rub.
          fr: C'est le couple d'une seule surface, or il y en a << n >>.
      - answer: n * f * N * R_outer
        say:
          en: Friction acts over the whole ring, not at its outer edge alone.
          fr: Le frottement agit sur toute la couronne, pas seulement sur son bord extérieur.

explain:
  en: >-
    Double each length read on the drawing. The torque is then that of a friction force $f N$ on
    each face, acting at the effective radius $R_m$. It is marked from your own measurements.
  fr: >-
    On double chaque longueur lue sur le dessin. Le couple est celui d'un effort de frottement $f N$
    par surface, appliqué au rayon équivalent $R_m$. Il est noté d'après vos propres mesures.
