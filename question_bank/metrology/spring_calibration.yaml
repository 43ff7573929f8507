title: {en: Calibrating a spring balance, fr: Étalonnage d'un dynamomètre}
tags: [regression, least squares, calibration, spring, régression linéaire, moindres carrés, étalonnage, ressort]

given:
  k_true: 0.8 to 2.4 step 0.1 N/mm
  L_true: 40 to 80 step 1 mm
  e: {count: 6, normal: [0 mm, 0.7 mm], step: 0.1 mm}
  L_x: 70 to 120 step 1 mm
let:
  F: {formula: '[10 [N], 20 [N], 30 [N], 40 [N], 50 [N], 60 [N]]', unit: N}
  L: {formula: 'round(L_true + F / k_true + e, 0.1 [mm])', unit: mm}
require:
  - L_x > L[2] and L_x < L[5]

figures:
  points:
    kind: scatter
    x: {values: F, label: F, unit: N, min: 0}
    y: {values: L, label: L, unit: mm}
    solution: {fit: true}
    alt: {en: The six lengths lie close to a rising line., fr: Les six longueurs sont proches d'une droite croissante.}

text:
  en: |
    A spring is loaded in turn with the forces << F >>. Its lengths are then << L >>.
    Fit the line $L = L_0 + a F$ by least squares.

    ![](points)
  fr: |
    On charge un ressort successivement avec les forces << F >>. Ses longueurs sont alors << L >>.
    On ajuste la droite $L = L_0 + a F$ par la méthode des moindres carrés.

    ![](points)

parts:
  a:
    ask: {en: Find its slope., fr: Calculez sa pente.}
    answer: slope(F, L)
    unit: mm/N
    tolerance: 0.5%
    marks: 1.5
    space: 2
  L_0:
    ask: {en: Find the spring's free length., fr: Calculez la longueur à vide du ressort.}
    answer: mean(L) - a * mean(F)
    unit: mm
    marks: 1
    space: 2
    mistakes:
      - answer: L[1]
        say: {en: The first length is measured under a load., fr: La première longueur est mesurée sous charge.}
  k:
    ask: {en: Find its stiffness., fr: Calculez sa raideur.}
    answer: 1 / a
    unit: N/mm
    marks: 0.5
    space: 1
  F_x:
    ask:
      en: An unknown load stretches it to $L_x = << L_x >>$. Find that load.
      fr: Une charge inconnue porte sa longueur à $L_x = << L_x >>$. Calculez cette charge.
    answer: k * (L_x - L_0)
    unit: N
    marks: 1
    space: 2
    mistakes:
      - answer: k * L_x
        say:
          en: The force follows the extension, not the whole length.
          fr: La force est proportionnelle à l'allongement, et non à la longueur.

explain:
  en: >-
    The least-squares line goes through the mean point of the data. Its slope is the extension for each
    newton, and so the inverse of the stiffness.
  fr: >-
    La droite des moindres carrés passe par le point moyen du nuage. Sa pente est l'allongement par
    newton, donc l'inverse de la raideur.
