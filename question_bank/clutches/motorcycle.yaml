title: {en: Multi-disc clutch of a motorcycle, fr: Embrayage multidisque d'une moto}
tags: [clutch, disc, motorcycle, margin, embrayage, multidisque, moto, marge]

given:
  faces: 11 to 18 step 1
  N: 360 to 600 step 10 N
  f: [0.24, 0.26, 0.28, 0.3]
  D: 125 to 155 step 1 mm
  d: 98.0 to 126.0 step 0.2 mm
  C_e: 70.0 to 125.0 step 0.1 N.m
let:
  R: {formula: D / 2, unit: mm}
  r: {formula: d / 2, unit: mm}
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
require:
  - d >= 0.74 * D and d <= 0.84 * D
  - C >= 1.15 * C_e and C <= 1.6 * C_e
symbols:
  faces: n
  C_e: {en: 'C_e', fr: 'C_m'}

figures:
  stack:
    kind: disc_stack
    faces: faces
    outer: R
    inner: r
    dimensions: diameters
    outer_label: D = << D >>
    inner_label: d = << d >>
    force_label: N
    alt:
      en: Half section of a stack of discs and linings, of diameters << d >> and << D >>.
      fr: Demi-coupe d'un empilage de disques et de garnitures, de diamètres << d >> et << D >>.

text:
  en: |
    The engine of a motorcycle brings at most $C_e = << C_e >>$ to its clutch. Springs clamp the
    discs with $N = << N >>$ in all. The linings, drawn dark, each rub on one side, with
    $f = << f >>$ and a uniform pressure.

    ![](stack)
  fr: |
    Le moteur d'une moto exerce sur l'embrayage un couple maximal $C_m = << C_e >>$. Des ressorts serrent les
    disques avec un effort total $N = << N >>$. Les garnitures, dessinées en foncé, frottent chacune
    d'un seul côté, avec un coefficient de frottement $f = << f >>$ et une pression uniforme.

    ![](stack)

parts:
  n:
    ask:
      en: Count the rubbing faces on the drawing.
      fr: Comptez les surfaces frottantes sur le dessin.
    answer: faces
    tolerance: 0
    marks: 1
    space: 0
    mistakes:
      - answer: faces + 1
        say:
          en: Count the contacts between the plates, not the plates themselves.
          fr: Comptez les contacts entre les disques, et non les disques eux-mêmes.
  C:
    ask: {en: What torque can the clutch carry?, fr: Calculez le couple transmissible.}
    answer: n * f * N * R_m
    unit: N.m
    marks: 2
    accept: n * f * N * (R + r) / 2
    mistakes:
      - answer: n * f * N * 2/3 * (D^3 - d^3) / (D^2 - d^2)
        say:
          en: The drawing gives diameters. Taking them as radii doubles the torque.
          fr: Le dessin donne des diamètres. Les prendre pour des rayons double le couple.
      - answer: f * N * R_m
        say:
          en: That is the torque of one face. Every face adds as much.
          fr: C'est le couple d'une seule surface. Chacune en transmet autant.
  m:
    ask:
      en: By what percentage does that exceed the engine's torque?
      fr: De quel pourcentage ce couple dépasse-t-il celui du moteur ?
    answer: (C - C_e) / C_e
    unit: "%"
    tolerance: 0.5
    marks: 1
    mistakes:
      - answer: (C - C_e) / C
        credit: 50%
        say:
          en: The margin is a share of the engine's torque, so divide by that.
          fr: La marge se rapporte au couple du moteur, c'est donc par lui qu'on divise.
      - answer: C / C_e
        credit: 50%
        say:
          en: That is the ratio of the torques. The margin is what lies beyond 100%.
          fr: C'est le rapport des couples. La marge est ce qui dépasse 100 %.

explain:
  en: >-
    The same force passes through the whole stack, so the torque grows with the number of faces.
    That is how so small a clutch holds the engine with springs that one hand can release.
  fr: >-
    Le même effort traverse tout l'empilage, si bien que le couple croît avec le nombre de surfaces.
    C'est ainsi qu'un embrayage de faible diamètre transmet le couple du moteur tout en restant
    manœuvrable à la main.
