title: {en: Power factor of an inductive load, fr: Facteur de puissance d'une charge inductive}
tags: [AC circuit, impedance, complex numbers, capacitor, régime sinusoïdal, impédance, nombres complexes, condensateur]
complex: j

given:
  U: [110 V, 230 V, 400 V]
  f: [50 Hz, 60 Hz]
  R: 12 to 40 step 1 ohm
  L: 60 to 200 step 5 mH
let:
  omega: {formula: 2 * pi * f, unit: rad/s}
  Q: {formula: omega * L * abs(I)^2, unit: var}
require:
  - k > 0.35 and k < 0.66
symbols:
  Z: \underline{Z}
  I: \underline{I}
  k: \cos\varphi

figures:
  circuit:
    file: power_factor.svg
    alt:
      en: A source feeds << R >> and << L >> in series. A switch puts a capacitor across both.
      fr: Une source alimente << R >> et << L >> en série. Un interrupteur branche un condensateur aux bornes de l'ensemble.

text:
  en: |
    A winding behaves as a resistor and an inductor in series. It is fed with $U = << U >>$ (r.m.s.) at
    $f = << f >>$. Take this voltage as the origin of phases. Switch K is open at first.

    ![](circuit)
  fr: |
    Un bobinage équivaut à une résistance et une inductance en série. Il est alimenté sous la tension
    efficace $U = << U >>$, de fréquence $f = << f >>$, prise pour origine des phases. L'interrupteur K est
    d'abord ouvert.

    ![](circuit)

parts:
  Z:
    ask: {en: Find the winding's complex impedance., fr: Calculez l'impédance complexe du bobinage.}
    answer: R + j * omega * L
    unit: ohm
    marks: 1
    space: 2
    mistakes:
      - answer: R + j * f * L
        say:
          en: The reactance takes the angular frequency, $2 \pi f$.
          fr: La réactance se calcule avec la pulsation $2 \pi f$.
  I:
    ask: {en: Find the complex r.m.s. current., fr: Calculez l'intensité efficace complexe.}
    answer: U / Z
    unit: A
    marks: 1.5
    mistakes:
      - answer: conj(U / Z)
        credit: 50%
        say:
          en: In an inductive load the current lags, so its phase is negative.
          fr: Dans une charge inductive, le courant est en retard, donc sa phase est négative.
  k:
    ask: {en: Find the power factor., fr: Calculez le facteur de puissance.}
    answer: re(Z) / abs(Z)
    marks: 0.5
    space: 2
  P:
    ask: {en: Find the active power., fr: Calculez la puissance active.}
    answer: U * abs(I) * k
    unit: W
    marks: 1
    space: 2
    mistakes:
      - answer: U * abs(I)
        say: {en: That is the apparent power., fr: C'est la puissance apparente.}
  C:
    ask:
      en: Which capacitance brings the power factor to 1 when K is closed?
      fr: Quelle capacité porte le facteur de puissance à 1 quand K est fermé ?
    answer: Q / (omega * U^2)
    unit: µF
    marks: 1
    mistakes:
      - answer: 1 / (omega^2 * L)
        say:
          en: That would suit a capacitor in series. This one is in parallel.
          fr: Cette valeur conviendrait à un condensateur en série. Celui-ci est en parallèle.
  effect:
    kind: choice
    ask: {en: What does closing K then do?, fr: Quel est alors l'effet de la fermeture de K ?}
    pick: {right: 1, wrong: 3}
    options:
      - {text: {en: The source gives less current., fr: La source débite moins de courant.}, right: true}
      - {text: {en: The supply line loses less heat., fr: Les pertes en ligne diminuent.}, right: true}
      - text: {en: The winding takes less current., fr: Le bobinage absorbe moins de courant.}
        say: &same
          en: The winding keeps its voltage, and so its current and its power.
          fr: Le bobinage garde sa tension, donc son courant et sa puissance.
      - {text: {en: The winding takes more power., fr: Le bobinage absorbe plus de puissance.}, say: *same}
      - {text: {en: The winding heats less., fr: Le bobinage chauffe moins.}, say: *same}
      - {text: {en: The source gives more current., fr: La source débite plus de courant.}}
      - {text: {en: The source gives less active power., fr: La source fournit moins de puissance active.}}
    marks: 1

explain:
  en: >-
    Impedances in series add up, and Ohm's law holds for complex values. A capacitor in parallel takes no
    active power. It gives the reactive power $C \omega U^2$, which must equal the $Q$ that the winding takes.
  fr: >-
    Les impédances en série s'ajoutent, et la loi d'Ohm s'applique aux grandeurs complexes. Un condensateur
    en parallèle n'absorbe aucune puissance active. Il fournit la puissance réactive $C \omega U^2$, qui
    doit compenser celle du bobinage, $Q$.
