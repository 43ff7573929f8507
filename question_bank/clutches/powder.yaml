title: {en: Magnetic powder clutch on a winder, fr: Embrayage à poudre d'une enrouleuse}
tags: [clutch, powder, current, slip, winder, embrayage, poudre, courant, glissement, enrouleuse]

given:
  C_n: [35 N.m, 50 N.m, 65 N.m]
  I_n: [0.8 A, 1.0 A, 1.2 A, 1.5 A, 2.0 A]
  C_0: [1.5 N.m, 2.0 N.m, 2.5 N.m]
  F: 60 to 220 step 5 N
  D: 200 to 500 step 20 mm
  omega_1: 120 to 250 step 10 rpm
  omega_2: 40 to 150 step 5 rpm
require:
  - C >= 0.3 * C_n and C <= 0.65 * C_n
  - omega_2 >= 0.3 * omega_1 and omega_2 <= 0.75 * omega_1
  - abs(omega_1 - 2 * omega_2) >= 10 [rpm]
symbols:
  omega_1: {en: '\omega_1', fr: 'N_1'}
  omega_2: {en: '\omega_2', fr: 'N_2'}

figures:
  law:
    kind: plot
    variable: i
    pieces:
      - {formula: C_0 + (C_n - C_0) * i / I_n, end: I_n}
    points:
      - {x: I_n, y: C_n}
    solution:
      points:
        - {x: I_n, y: C_n}
        - {x: I, y: C}
    x: {label: I, unit: A}
    y: {label: C, unit: N.m}
    grid: true
    alt:
      en: The torque rises in a straight line from << C_0 >> with no current to << C_n >> at << I_n >>.
      fr: Le couple croît en ligne droite de << C_0 >> sans courant à << C_n >> sous << I_n >>.

text:
  en: |
    A powder clutch drives a reel of film, and slips all the time. Its torque depends on the current
    in its coil alone: it rises in a straight line from $C_0 = << C_0 >>$ with no current to
    $C_n = << C_n >>$ at $I_n = << I_n >>$. The film must be pulled with $F = << F >>$.

    ![](law)
  fr: |
    Un embrayage à poudre entraîne une bobine de film en glissant en permanence. Son couple ne dépend
    que du courant d'excitation : il croît linéairement de $C_0 = << C_0 >>$ sans courant à
    $C_n = << C_n >>$ sous $I_n = << I_n >>$. Le film doit être tendu à $F = << F >>$.

    ![](law)

parts:
  C:
    ask:
      en: What torque does the reel need when its diameter is $D = << D >>$?
      fr: Quel couple faut-il exercer sur la bobine quand son diamètre vaut $D = << D >>$ ?
    answer: F * D / 2
    unit: N.m
    marks: 1
    space: 2
    mistakes:
      - answer: F * D
        say:
          en: The film pulls at the reel's radius, not at its diameter.
          fr: Le bras de levier de la tension est le rayon de la bobine, et non son diamètre.
  I:
    ask: {en: Calculate the current that gives this torque., fr: Calculez le courant qui donne ce couple.}
    answer: I_n * (C - C_0) / (C_n - C_0)
    unit: A
    marks: 2
    mistakes:
      - answer: I_n * C / C_n
        credit: 50%
        say:
          en: The line misses the origin, since a torque of << C_0 >> remains with no current.
          fr: La droite ne passe pas par l'origine, car il reste un couple de << C_0 >> sans courant.
  P:
    ask:
      en: The input turns at << omega_1 >> and the reel at << omega_2 >>. What power heats the clutch?
      fr: L'arbre d'entrée tourne à $N_1 = << omega_1 >>$ et la bobine à $N_2 = << omega_2 >>$. Calculez la puissance dissipée.
    answer: C * (omega_1 - omega_2)
    unit: W
    marks: 1
    mistakes:
      - answer: C * omega_1
        say: &slip
          en: Only the difference between the two speeds makes heat.
          fr: Seul l'écart entre les deux vitesses produit de la chaleur.
      - {answer: C * omega_2, say: *slip}
  growing:
    kind: choice
    ask:
      en: As the reel fills, what must the current do to keep the same pull on the film?
      fr: À mesure que la bobine grossit, comment le courant doit-il évoluer pour que la tension du film reste constante ?
    options:
      - {text: {en: Rise, fr: Augmenter}, right: true}
      - text: {en: Fall, fr: Diminuer}
        say: &arm
          en: The same pull on a longer arm needs more torque.
          fr: La même tension sur un plus grand bras de levier demande plus de couple.
      - {text: {en: Stay the same, fr: Rester constant}, say: *arm}
    marks: 1

explain:
  en: >-
    The magnetic field binds the powder, so the current sets the torque whatever the slip. Both
    shafts carry that torque, and the power that does not come out becomes heat.
  fr: >-
    Le champ magnétique agglomère la poudre, si bien que le courant fixe le couple quel que soit le
    glissement. Ce couple est le même sur les deux arbres, et l'écart de puissance est dissipé en chaleur.
