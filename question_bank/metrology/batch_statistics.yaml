title: {en: Statistics of a batch of pins, fr: Statistiques d'un lot de goupilles}
tags: [statistics, mean, standard deviation, uncertainty, capability, moyenne, écart-type, incertitude, capabilité]

given:
  d: {count: 12, normal: [12.00 mm, 0.04 mm], step: 0.01 mm}
  T: [0.20 mm, 0.25 mm, 0.30 mm, 0.40 mm]
  t: 2.201
require:
  - s > 0.02 [mm] and s < 0.06 [mm]
symbols:
  m: \bar d
  T: {en: T, fr: '\mathrm{IT}'}

figures:
  classes:
    kind: histogram
    values: d
    label: d
    unit: mm
    width: 0.04 [mm]
    alt: {en: A histogram of the twelve diameters., fr: L'histogramme des douze diamètres.}
  box:
    kind: box_plot
    values: d
    label: d
    unit: mm
    blank: true
    solution: {blank: false}
    alt: {en: An axis of diameters for the box plot., fr: Un axe des diamètres pour la boîte à moustaches.}

text:
  en: |
    Twelve pins are taken from a lathe's output. Their diameters are << d >>.

    ![](classes)
  fr: |
    On prélève douze goupilles en sortie d'un tour. Leurs diamètres sont << d >>.

    ![](classes)

parts:
  m:
    ask: {en: Find the mean diameter., fr: Calculez le diamètre moyen.}
    answer: mean(d)
    unit: mm
    tolerance: 0.001 mm
    marks: 1
    space: 1
  s:
    ask:
      en: Estimate the standard deviation of the whole output.
      fr: Estimez l'écart-type de toute la production.
    answer: stdev(d)
    unit: mm
    marks: 1
    space: 1
    mistakes:
      - answer: stdev(d) * sqrt(11 / 12)
        credit: 50%
        say:
          en: To estimate from a sample, divide by $n - 1$ and not by $n$.
          fr: Pour estimer à partir d'un échantillon, on divise par $n - 1$ et non par $n$.
  U:
    ask:
      en: Find the uncertainty of the mean at 95% confidence. Student's factor is $t = << t >>$.
      fr: Calculez l'incertitude sur la moyenne au niveau de confiance de 95 %. Le coefficient de Student vaut $t = << t >>$.
    answer: t * s / sqrt(12)
    unit: mm
    marks: 1
    space: 2
    mistakes:
      - answer: t * s
        say:
          en: A mean of $n$ values is $\sqrt n$ times surer than one value.
          fr: Une moyenne de $n$ valeurs est $\sqrt n$ fois moins dispersée qu'une valeur seule.
  C_p:
    ask:
      en: The drawing allows a tolerance band of << T >>. Find the lathe's capability index.
      fr: Le dessin accorde un intervalle de tolérance de << T >>. Calculez l'indice de capabilité du tour.
    answer: T / (6 * s)
    marks: 1
    space: 2
    mistakes:
      - answer: T / (3 * s)
        say:
          en: The spread takes three standard deviations on each side.
          fr: La dispersion s'étend sur trois écarts-types de chaque côté.
  plot:
    kind: open
    ask: {en: Draw the box plot of the sample., fr: Tracez la boîte à moustaches de l'échantillon.}
    figure: box
    answer:
      en: Rules for the quartiles differ. Each may lie anywhere from the third value to the fourth, counted from its end.
      fr: Les conventions diffèrent pour les quartiles. Chacun peut se trouver de la troisième à la quatrième valeur, comptées depuis son extrémité.
    rubric:
      - {for: {en: Median, fr: Médiane}, marks: 0.5}
      - {for: {en: Quartiles and whiskers, fr: Quartiles et moustaches}, marks: 0.5}
    marks: 1

explain:
  en: >-
    The sample's mean and standard deviation estimate those of the whole output. The capability index
    compares the tolerance band with the natural spread, six standard deviations wide.
  fr: >-
    La moyenne et l'écart-type de l'échantillon estiment ceux de la production. L'indice de capabilité
    compare l'intervalle de tolérance à la dispersion naturelle, large de six écarts-types.
