title: {en: Mast held by two guy wires, fr: Mât tenu par deux haubans}
tags: [statics, vectors, three dimensions, moment, cable, statique, vecteurs, hauban, produit vectoriel]

given:
  h: 6 to 9 step 0.5 m
  a: 3 to 5 step 0.5 m
  b: 2 to 4 step 0.5 m
  c: 2 to 5 step 0.5 m
  F_x: 2.0 to 4.0 step 0.1 kN
  F_y: [-0.6 kN, -0.5 kN, -0.4 kN, 0.4 kN, 0.5 kN, 0.6 kN]
  F_z: -1.5 to -0.5 step 0.1 kN
let:
  F: {formula: '[F_x, F_y, F_z]', unit: kN}
  OA: {formula: '[0 [m], 0 [m], h]', unit: m}
  AB: {formula: '[-a, b, -h]', unit: m}
  AC: {formula: '[-a, -c, -h]', unit: m}
  u_C: AC / norm(AC)
require:
  - T_B > 0.5 [kN] and T_C > 0.5 [kN]
  - abs(T_B - T_C) > 0.1 * T_B
symbols:
  F: \vec F
  OA: \overrightarrow{OA}
  AB: \overrightarrow{AB}
  AC: \overrightarrow{AC}
  u_B: \vec u_B
  u_C: \vec u_C
  M_O: \vec M_O

figures:
  mast:
    file: guyed_mast.svg
    alt:
      en: A mast OA stands along z. Two wires run from its top A to anchors B and C on the ground, on the side of negative x.
      fr: Un mât OA est dressé suivant z. Deux haubans relient son sommet A aux ancrages B et C, au sol, du côté des x négatifs.

text:
  en: |
    A light mast OA, << h >> high, stands on a ball joint at the origin O. A cable pulls its top with the
    force $\vec F = << F >>$. Two guy wires hold it. They are anchored to the ground at
    B ($x = -<< a >>$, $y = << b >>$) and at C ($x = -<< a >>$, $y = -<< c >>$).

    ![](mast)
  fr: |
    Un mât OA de poids négligeable, haut de << h >>, est en liaison rotule avec le sol à l'origine O. Un
    câble exerce sur son sommet la force $\vec F = << F >>$. Deux haubans le retiennent. Ils sont ancrés
    au sol en B ($x = -<< a >>$ ; $y = << b >>$) et en C ($x = -<< a >>$ ; $y = -<< c >>$).

    ![](mast)

parts:
  u_B:
    ask: {en: Find the unit vector from A towards B., fr: Calculez le vecteur unitaire dirigé de A vers B.}
    answer: AB / norm(AB)
    marks: 1.5
    mistakes:
      - answer: -AB / norm(AB)
        credit: 50%
        say: {en: That vector points from B to A., fr: Ce vecteur est dirigé de B vers A.}
  M_O:
    ask:
      en: Find the moment of $\vec F$ about O.
      fr: Calculez le moment en O de la force $\vec F$.
    answer: cross(OA, F)
    unit: kN.m
    marks: 1.5
    mistakes:
      - answer: cross(F, OA)
        credit: 50%
        say:
          en: The position comes first in the cross product, and the force second.
          fr: Dans le produit vectoriel, la position vient avant la force.
  T_B:
    ask: {en: Find the tension in wire AB., fr: Calculez la tension du hauban AB.}
    answer: (F_y * u_C[1] - F_x * u_C[2]) / (u_B[1] * u_C[2] - u_B[2] * u_C[1])
    unit: kN
    marks: 2
    space: 5
    explain:
      en: 'The moments about O cancel if the forces on A cancel along $x$ and $y$: $T_B \vec u_B + T_C \vec u_C + \vec F$ is vertical.'
      fr: 'La somme des moments en O est nulle si les forces en A se compensent suivant $x$ et $y$ : $T_B \vec u_B + T_C \vec u_C + \vec F$ est vertical.'
  T_C:
    ask: {en: Find the tension in wire AC., fr: Calculez la tension du hauban AC.}
    answer: -(F_x + T_B * u_B[1]) / u_C[1]
    unit: kN
    marks: 1
  N:
    ask: {en: Find the compressive force in the mast., fr: Calculez l'effort de compression dans le mât.}
    answer: -(F_z + T_B * u_B[3] + T_C * u_C[3])
    unit: kN
    positive: compression
    marks: 1
    mistakes:
      - answer: -F_z
        say: {en: The wires pull the mast down too., fr: Les haubans tirent eux aussi le mât vers le bas.}

explain:
  en: >-
    A wire pulls along its own line, so its force is its tension times a unit vector. The mast is loaded
    only at its two ends, and so pushes on A along $z$. The forces on A then give three equations.
  fr: >-
    Un hauban tire suivant sa propre direction : son action est sa tension multipliée par un vecteur
    unitaire. Le mât, soumis à deux forces, pousse A suivant $z$. L'équilibre de A donne trois équations.
