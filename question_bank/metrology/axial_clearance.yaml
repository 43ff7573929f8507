title: {en: Axial clearance of an idler gear, fr: Jeu axial d'un pignon fou}
tags: [tolerance, dimension chain, clearance, tolérance, chaîne de cotes, jeu, cotation fonctionnelle]

given:
  A_2: 24 to 44 step 2 mm
  A_3: 8 to 16 step 1 mm
  J_0: 0.3 to 0.8 step 0.1 mm
  t_1: 0.06 to 0.15 step 0.01 mm
  t_2: 0.04 to 0.12 step 0.01 mm
  t_3: 0.02 to 0.08 step 0.01 mm
let:
  A_1: {formula: A_2 + A_3 + J_0, unit: mm, digits: 3}
require:
  - J_min >= 0.1 [mm]

figures:
  chain:
    file: axial_clearance.svg
    solution: {file: axial_clearance-solution.svg}
    alt:
      en: Gear 2 and spacer 3 side by side on pin 4, between the walls of housing 1, with a clearance J.
      fr: Le pignon 2 et l'entretoise 3 côte à côte sur l'axe 4, entre les parois du carter 1, avec un jeu J.

text:
  en: |
    An idler gear (2) and a spacer (3) sit on a pin (4), between two walls of a housing (1). The gear
    turns freely only if a clearance $J$ is left.

    | Dimension | Nominal | Tolerance |
    |---|:-:|:-:|
    | $A_1$, between the walls | << A_1 >> | ± << t_1 >> |
    | $A_2$, width of the gear | << A_2 >> | ± << t_2 >> |
    | $A_3$, width of the spacer | << A_3 >> | ± << t_3 >> |
  fr: |
    Un pignon fou (2) et une entretoise (3) sont montés sur un axe (4), entre deux parois d'un carter
    (1). Le pignon ne tourne librement que s'il reste un jeu $J$.

    | Cote | Valeur nominale | Tolérance |
    |---|:-:|:-:|
    | $A_1$, entre les parois | << A_1 >> | ± << t_1 >> |
    | $A_2$, largeur du pignon | << A_2 >> | ± << t_2 >> |
    | $A_3$, largeur de l'entretoise | << A_3 >> | ± << t_3 >> |

parts:
  drawing:
    kind: open
    ask: {en: Draw the chain of dimensions that sets $J$., fr: Tracez la chaîne de cotes relative au jeu $J$.}
    figure: chain
    rubric:
      - for: {en: "One dimension for each part, from face to face", fr: "Une cote par pièce, d'une face d'appui à l'autre"}
        marks: 0.5
      - for:
          en: The chain leaves the tail of $J$ and closes on its tip
          fr: La chaîne part de l'origine de $J$ et se referme sur son extrémité
        marks: 0.5
    marks: 1
  J_max:
    ask: {en: Find the largest clearance., fr: Calculez le jeu maximal.}
    answer: (A_1 + t_1) - (A_2 - t_2) - (A_3 - t_3)
    unit: mm
    tolerance: 0.004 mm
    marks: 1.5
    space: 2
    mistakes:
      - answer: (A_1 + t_1) - (A_2 + t_2) - (A_3 + t_3)
        say:
          en: The clearance is largest with the widest housing and the thinnest parts inside it.
          fr: Le jeu est maximal avec le carter le plus large et les pièces intérieures les plus minces.
  J_min:
    ask: {en: Find the smallest clearance., fr: Calculez le jeu minimal.}
    answer: (A_1 - t_1) - (A_2 + t_2) - (A_3 + t_3)
    unit: mm
    tolerance: 0.004 mm
    marks: 1.5
    space: 2
    mistakes:
      - answer: (A_1 - t_1) - (A_2 - t_2) - (A_3 - t_3)
        say:
          en: The clearance is smallest with the narrowest housing and the thickest parts inside it.
          fr: Le jeu est minimal avec le carter le plus étroit et les pièces intérieures les plus épaisses.
  IT:
    ask:
      en: How wide is the tolerance interval of the clearance?
      fr: Quel est l'intervalle de tolérance du jeu ?
    answer: J_max - J_min
    unit: mm
    tolerance: 0.004 mm
    marks: 1
    space: 1
    mistakes:
      - answer: t_1 + t_2 + t_3
        credit: 50%
        say:
          en: Each tolerance runs both ways, so its interval is twice as wide.
          fr: Chaque tolérance s'étend des deux côtés, donc son intervalle est deux fois plus large.

explain:
  en: >-
    The chain gives $J = A_1 - A_2 - A_3$. For each extreme, take every dimension at the limit that
    pushes $J$ that way. The intervals always add up, whatever the signs.
  fr: >-
    La chaîne donne $J = A_1 - A_2 - A_3$. Pour chaque valeur extrême, on prend chaque cote à la limite
    qui pousse $J$ dans ce sens. Les intervalles s'additionnent toujours, quels que soient les signes.
