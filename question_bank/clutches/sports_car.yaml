title: {en: Twin-disc clutch of a sports car, fr: Embrayage bidisque d'une voiture de sport}
tags: [clutch, disc, car, safety factor, embrayage, bidisque, voiture, coefficient de sécurité]

given:
  F: 4500 to 6200 step 50 N
  F_s: 40 to 80 step 5 N
  n: 4
  f: [0.3, 0.32, 0.35, 0.38, 0.4]
  D: [184 mm, 200 mm, 215 mm, 228 mm]
  d: 126 to 160 step 2 mm
  C_e: 300 to 480 step 1 N.m
let:
  R: {formula: D / 2, unit: mm}
  r: {formula: d / 2, unit: mm}
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
require:
  - d >= 0.64 * D and d <= 0.74 * D
  - k >= 1.3 and k <= 2.4
symbols:
  C_e: {en: 'C_e', fr: 'C_m'}
  F_s: {en: 'F_s', fr: 'F_r'}

figures:
  stack:
    kind: disc_stack
    faces: n
    outer: R
    inner: r
    dimensions: diameters
    outer_label: D = << D >>
    inner_label: d = << d >>
    force_label: N
    alt:
      en: Half section of two discs lined on both sides, of diameters << d >> and << D >>.
      fr: Demi-coupe de deux disques garnis sur leurs deux faces, de diamètres << d >> et << D >>.

text:
  en: |
    A sports car's engine gives at most $C_e = << C_e >>$. Its clutch has two discs, each lined on
    both sides, with $f = << f >>$ and a uniform pressure. The diaphragm pushes the pressure plate
    with $F = << F >>$, while four return springs each pull it back with $F_s = << F_s >>$.

    ![](stack)
  fr: |
    Le moteur d'une voiture de sport fournit un couple maximal $C_m = << C_e >>$. Son embrayage comporte
    deux disques garnis sur leurs deux faces, avec un coefficient de frottement $f = << f >>$ et une
    pression uniforme. Le diaphragme pousse le plateau avec un effort $F = << F >>$, tandis que quatre
    ressorts de rappel lui opposent chacun un effort $F_r = << F_s >>$.

    ![](stack)

parts:
  N:
    ask: {en: What force clamps the discs?, fr: Calculez l'effort presseur.}
    answer: F - 4 * F_s
    unit: N
    tolerance: 0.5%
    marks: 1
    space: 2
    mistakes:
      - answer: F - F_s
        say: {en: There are four return springs., fr: Il y a quatre ressorts de rappel.}
      - answer: F + 4 * F_s
        say:
          en: The return springs work against the diaphragm.
          fr: Les ressorts de rappel s'opposent au diaphragme.
  C:
    ask: {en: What torque can the clutch carry?, fr: Calculez le couple transmissible.}
    answer: n * f * N * R_m
    unit: N.m
    marks: 2
    accept: n * f * N * (R + r) / 2
    mistakes:
      - answer: 2 * n * f * N * R_m
        say:
          en: The drawing gives diameters, and the law takes radii.
          fr: Le dessin donne des diamètres, alors que la relation fait intervenir des rayons.
      - answer: 2 * f * N * R_m
        credit: 50%
        say:
          en: Two discs that rub on both sides make four faces.
          fr: Deux disques qui frottent des deux côtés font quatre surfaces.
  k:
    ask:
      en: What is its safety factor against slipping at the engine's highest torque?
      fr: Quel est son coefficient de sécurité au patinage, au couple maximal du moteur ?
    answer: C / C_e
    marks: 1
    space: 2
    mistakes:
      - answer: C_e / C
        say:
          en: Divide what the clutch can carry by what the engine gives, not the reverse.
          fr: Divisez le couple transmissible par celui du moteur, et non l'inverse.
  why:
    kind: choice
    ask:
      en: Why fit two discs rather than a single, larger one?
      fr: Pourquoi monter deux disques plutôt qu'un seul, plus grand ?
    options:
      - text:
          en: To carry the same torque in a smaller diameter
          fr: Pour transmettre le même couple sous un diamètre plus faible
        right: true
      - text: {en: To halve the force on each lining, fr: Pour diviser par deux l'effort sur chaque garniture}
        say:
          en: Every face in the stack bears the whole clamping force.
          fr: Chaque face de l'empilage subit tout l'effort presseur.
      - text: {en: To raise the coefficient of friction, fr: Pour augmenter le coefficient de frottement}
        say:
          en: It depends on the materials, not on the number of discs.
          fr: Il dépend des matériaux, pas du nombre de disques.
    marks: 1

explain:
  en: >-
    The balance of the pressure plate gives the clamping force. Each of the four faces turns it into
    a friction force $f N$ at the effective radius $R_m$.
  fr: >-
    L'équilibre du plateau donne l'effort presseur. Chacune des quatre surfaces transmet un effort de
    frottement $f N$, appliqué au rayon équivalent $R_m$.
