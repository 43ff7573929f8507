title: {en: Strength of shaft 12, fr: Résistance de l'arbre 12}
tags: [beam, bending]

given:
  p: 15 to 25 step 1 N/mm
  AB: [30 mm, 35 mm, 40 mm, 45 mm]
  BC: [10 mm, 15 mm]
  CD: 50 to 70 step 5 mm
  DE: [20 mm, 25 mm]
  F_C: 1700 to 2500 step 100 N
  d: [18 mm, 20 mm, 22 mm]
let:
  Q: {formula: p * AB, unit: N}
  AC: {formula: AB + BC, unit: mm}
  AD: {formula: AB + BC + CD, unit: mm}
  AE: {formula: AB + BC + CD + DE, unit: mm}
  M_C: {formula: M_BC(AC), unit: N.mm}
  M_D: {formula: M_DE(AD), unit: N.mm}
require:
  # The forces act the way they are drawn, and the moment peaks clearly at D.
  - M_D > 1.2 * abs(M_C)
  - sigma <= 140 [MPa]
symbols:
  M_AB: {en: 'M_{AB}', fr: 'M_{f\,AB}'}
  M_BC: {en: 'M_{BC}', fr: 'M_{f\,BC}'}
  M_CD: {en: 'M_{CD}', fr: 'M_{f\,CD}'}
  M_DE: {en: 'M_{DE}', fr: 'M_{f\,DE}'}
  M_C: {en: M_C, fr: 'M_{f\,C}'}
  M_D: {en: M_D, fr: 'M_{f\,D}'}
  M_max: {en: 'M_{\mathrm{max}}', fr: 'M_{f\,\mathrm{max}}'}

figures:
  shaft:
    kind: beam
    alt:
      en: The shaft as a beam, with a spread load on AB and forces at C, D and E.
      fr: L'arbre assimilé à une poutre, avec une charge répartie sur AB et des efforts en C, D et E.
    points: &points
      - {name: A, at: "0 [mm]"}
      - {name: B, at: AB}
      - {name: C, at: AC}
      - {name: D, at: AD}
      - {name: E, at: AE}
    loads:
      - {at: "0 [mm]", to: AB, label: p}
      - {at: AC, direction: up, label: F_C}
      - {at: AD, label: F_D}
      - {at: AE, direction: up, label: F_E}
    spans: ["<< AB >>", "<< BC >>", "<< CD >>", "<< DE >>"]
  moment:
    kind: bending_moment
    alt: {en: The bending moment along the shaft., fr: Le moment fléchissant le long de l'arbre.}
    unit: N.mm
    label: {en: M, fr: M_f}
    pieces:
      - {formula: -p * x^2 / 2, end: AB}
      - {formula: -Q * (x - AB/2), end: AC}
      - {formula: F_C * (x - AC) - Q * (x - AB/2), end: AD}
      - {formula: F_E * (AE - x), end: AE}
    points: *points

text:
  en: |
    Shaft 12 is taken as a solid round beam of diameter $d = << d >>$. Pinion 29 loads $AB$ with
    $p = << p >>$, and bearing 23 pushes at $C$ with $F_C = << F_C >>$. Bearings 13 act at $D$ and
    $E$. The spans are $AB = << AB >>$, $BC = << BC >>$, $CD = << CD >>$ and $DE = << DE >>$.

    ![](shaft)

    Measure $x$ from $A$. A bending moment is **positive when it stretches the underside** of the shaft.
    Give each moment with numbers, or with the symbols above and the lengths $AC$, $AD$ and $AE$.
  fr: |
    L'arbre 12 est assimilé à une poutre cylindrique pleine de diamètre $d = << d >>$. Le pignon 29
    exerce sur $AB$ une charge répartie $p = << p >>$, et le roulement 23 exerce en $C$ un effort
    $F_C = << F_C >>$. Les
    roulements 13 agissent en $D$ et en $E$. On donne $AB = << AB >>$, $BC = << BC >>$,
    $CD = << CD >>$ et $DE = << DE >>$.

    ![](shaft)

    L'abscisse $x$ est comptée depuis $A$. Un moment fléchissant est **positif s'il tend les fibres
    inférieures** de l'arbre. Exprimez chaque moment numériquement, ou avec les symboles ci-dessus et les
    longueurs $AC$, $AD$ et $AE$.

parts:
  F_E:
    ask: {en: Find the force at $E$., fr: Calculez l'effort en $E$.}
    answer: (F_C * CD - Q * (AB/2 + BC + CD)) / DE
    unit: N
    positive: up
    marks: 1
    mistakes:
      - answer: (F_C * CD - Q * (BC + CD)) / DE
        say:
          en: The resultant of the spread load acts at the middle of AB, not at B.
          fr: La résultante de la charge répartie s'applique au milieu de AB, pas en B.
    explain:
      en: The spread load amounts to a force $Q$ at the middle of $AB$. Take moments about $D$.
      fr: La charge répartie équivaut à un effort $Q$ au milieu de $AB$. On écrit l'équilibre des moments en $D$.
  F_D:
    ask: {en: Find the force at $D$., fr: Calculez l'effort en $D$.}
    answer: F_C + F_E - Q
    unit: N
    positive: down
    marks: 1
    space: 2
    mistakes:
      - answer: F_C + F_E
        say:
          en: The load on AB also pushes downwards.
          fr: La charge répartie sur AB est elle aussi dirigée vers le bas.
      - answer: F_C + F_E + Q
        say:
          en: The load on AB pushes the same way as the force at D.
          fr: La charge répartie sur AB est de même sens que l'effort en D.
    explain:
      en: The downward forces balance the upward ones.
      fr: Les efforts vers le bas équilibrent les efforts vers le haut.
  M_AB:
    kind: formula
    ask: {en: Give the bending moment between $A$ and $B$., fr: Exprimez le moment fléchissant entre $A$ et $B$.}
    answer: -p * x^2 / 2
    variables:
      x: 0 [mm] to AB
    in: {x: mm}
    unit: N.mm
    marks: 0.5
    space: 2
    mistakes:
      - answer: p * x^2 / 2
        credit: 50%
        say: &sign
          en: The sign is wrong. Left of the cut, an upward force gives a positive moment.
          fr: Le signe est faux. À gauche de la coupure, un effort vers le haut donne un moment positif.
      - answer: -p * x^2
        say:
          en: The load left of the cut acts at half the distance to A.
          fr: La charge située à gauche de la coupure s'applique à mi-distance de A.
    explain:
      en: Left of a cut at $x$, the load $p x$ acts downwards at a distance $x/2$.
      fr: À gauche d'une coupure en $x$, la charge $p x$ agit vers le bas, à la distance $x/2$.
  M_BC:
    kind: formula
    ask: {en: Give the bending moment between $B$ and $C$., fr: Exprimez le moment fléchissant entre $B$ et $C$.}
    answer: -Q * (x - AB/2)
    variables:
      x: AB to AC
    in: {x: mm}
    unit: N.mm
    marks: 0.5
    space: 2
    mistakes:
      - {answer: Q * (x - AB/2), credit: 50%, say: *sign}
      - answer: -Q * x
        say:
          en: The resultant of the spread load acts at the middle of AB, not at A.
          fr: La résultante de la charge répartie s'applique au milieu de AB, pas en A.
  M_CD:
    kind: formula
    ask: {en: Give the bending moment between $C$ and $D$., fr: Exprimez le moment fléchissant entre $C$ et $D$.}
    answer: F_C * (x - AC) - Q * (x - AB/2)
    variables:
      x: AC to AD
    in: {x: mm}
    unit: N.mm
    marks: 0.5
    space: 2
    accept:
      - F_E * (AE - x) - F_D * (AD - x)
    mistakes:
      - {answer: Q * (x - AB/2) - F_C * (x - AC), credit: 50%, say: *sign}
      - answer: F_C * (x + AC) - Q * (x + AB/2)
        say:
          en: The constant term has the wrong sign. The lever arm of the force at C is x − AC.
          fr: Le signe du terme constant est faux. Le bras de levier de l'effort en C est x − AC.
  M_DE:
    kind: formula
    ask: {en: Give the bending moment between $D$ and $E$., fr: Exprimez le moment fléchissant entre $D$ et $E$.}
    answer: F_E * (AE - x)
    variables:
      x: AD to AE
    in: {x: mm}
    unit: N.mm
    marks: 0.5
    space: 2
    accept:
      - F_C * (x - AC) - Q * (x - AB/2) - F_D * (x - AD)
    mistakes:
      - answer: F_E * (x - AE)
        credit: 50%
        say:
          en: The sign is wrong. The force at E bends the shaft so as to stretch its underside.
          fr: Le signe est faux. L'effort en E fléchit l'arbre en tendant ses fibres inférieures.
    explain:
      en: It is quicker to look right of the cut, where only $F_E$ acts.
      fr: Il est plus rapide d'isoler le tronçon de droite, soumis au seul effort $F_E$.
  M_max:
    ask:
      en: From these expressions, find the largest absolute value of the bending moment.
      fr: Déduisez-en la valeur absolue maximale du moment fléchissant.
    answer: max(abs(M_C), abs(M_D))
    unit: N.mm
    marks: 0.5
    space: 3
    # Either span gives the moment at the point where they meet.
    accept:
      - max(abs(M_C), abs(M_CD(AD)))
      - max(abs(M_CD(AC)), abs(M_CD(AD)))
      - max(abs(M_CD(AC)), abs(M_D))
      - F_E * DE
    mistakes:
      - answer: abs(M_C)
        say:
          en: That is the moment at C. It is larger at D.
          fr: C'est le moment en C. Il est plus grand en D.
    explain:
      en: |
        The moment has two peaks, at $C$ and at $D$. The one at $D$ is the larger.

        ![](moment)
      fr: |
        Le moment présente deux extremums, en $C$ et en $D$. La section la plus sollicitée est en $D$.

        ![](moment)
  sigma:
    ask:
      en: Find the largest normal stress in the shaft.
      fr: Calculez la contrainte normale maximale dans l'arbre.
    answer: 32 * M_max / (pi * d^3)
    unit: MPa
    marks: 0.5
    space: 2
    mistakes:
      - answer: 16 * M_max / (pi * d^3)
        say:
          en: πd³/16 is the modulus in torsion. In bending it is πd³/32.
          fr: πd³/16 est le module de torsion. Le module de flexion vaut πd³/32.
    explain:
      en: The section modulus of a solid round shaft is $\pi d^3/32$.
      fr: Le module de flexion d'un arbre cylindrique plein vaut $\pi d^3/32$.
