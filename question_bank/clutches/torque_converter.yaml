title: {en: Torque converter, fr: Convertisseur de couple}
tags: [converter, turbine, slip, efficiency, convertisseur, glissement, rendement, hydrocinétique]

given:
  C_p: 140 to 320 step 10 N.m
  omega_p: 1800 to 2800 step 50 rpm
  omega_t: 500 to 1800 step 50 rpm
  K_0: 1.8 to 2.4 step 0.1
  i_c: [0.84, 0.86, 0.88]
let:
  i: omega_t / omega_p
require:
  - i >= 0.25 and i <= 0.68
  - abs(i - 0.5) > 0.02
  - abs(eta - 0.5) > 0.02
symbols:
  omega_p: {en: '\omega_p', fr: 'N_p'}
  omega_t: {en: '\omega_t', fr: 'N_t'}

figures:
  law:
    kind: plot
    pieces:
      - {formula: K_0 - (K_0 - 1) * x / i_c, end: i_c}
      - {formula: "1", end: "0.97"}
    points:
      - {x: "0", y: K_0, label: K_0 = << K_0 >>}
      - {x: i_c, y: "1", label: i_c = << i_c >>}
    x: {label: i, max: "1"}
    y: {label: K, max: "3"}
    grid: true
    alt:
      en: The torque ratio falls in a straight line from << K_0 >> at stall to 1 at a speed ratio of << i_c >>.
      fr: Le rapport des couples décroît en ligne droite de << K_0 >> au calage à 1 pour un rapport de vitesses de << i_c >>.

text:
  en: |
    A converter's torque ratio $K = C_t / C_p$ falls in a straight line as its speed ratio
    $i = \omega_t / \omega_p$ rises, and reaches 1 at $i_c$. As a car pulls away, the pump takes
    $C_p = << C_p >>$ at $\omega_p = << omega_p >>$, and the turbine turns at
    $\omega_t = << omega_t >>$.

    ![](law)
  fr: |
    Le rapport des couples $K = C_t / C_p$ d'un convertisseur décroît linéairement quand le rapport des
    vitesses $i = N_t / N_p$ augmente, et atteint 1 en $i_c$. Au démarrage d'une voiture, la
    pompe reçoit un couple $C_p = << C_p >>$ à $N_p = << omega_p >>$ et la turbine tourne à
    $N_t = << omega_t >>$.

    ![](law)

parts:
  roles:
    kind: match
    ask: {en: What does each bladed wheel do?, fr: Quel est le rôle de chaque roue à aubes ?}
    pairs:
      - - {en: Pump, fr: Pompe}
        - {en: Sets the oil moving, fr: Met l'huile en mouvement}
      - - {en: Turbine, fr: Turbine}
        - {en: Drives the gearbox, fr: Entraîne la boîte de vitesses}
      - - {en: Stator, fr: Réacteur}
        - {en: Turns the returning oil to multiply the torque, fr: Dévie l'huile de retour pour multiplier le couple}
    extra: [{en: Clamps a friction disc, fr: Serre un disque de friction}]
    marks: 1.5
  g:
    ask:
      en: Find the slip, as a percentage of the pump's speed.
      fr: Calculez le glissement, en pourcentage de la vitesse de la pompe.
    answer: 1 - i
    unit: "%"
    marks: 1
    space: 2
    mistakes:
      - answer: i
        say:
          en: That is the speed ratio. The slip is the share of the speed that is lost.
          fr: C'est le rapport des vitesses. Le glissement est la part de vitesse perdue.
  K:
    ask: {en: Calculate the torque ratio., fr: Calculez le rapport des couples.}
    answer: K_0 - (K_0 - 1) * i / i_c
    accept: K_0 - (K_0 - 1) * (1 - g) / i_c
    marks: 1
    space: 2
    mistakes:
      - answer: K_0
        say:
          en: That holds only while the turbine stands still.
          fr: Cette valeur ne vaut que turbine à l'arrêt.
  eta:
    ask: {en: Find the converter's efficiency., fr: Calculez le rendement du convertisseur.}
    answer: K * i
    unit: "%"
    accept: K * (1 - g)
    marks: 1
    space: 2
    mistakes:
      - answer: i
        say:
          en: That would hold with equal torques, in a coupling with no stator.
          fr: Ce serait vrai à couples égaux, dans un coupleur sans réacteur.
  P:
    ask: {en: What power heats the oil?, fr: Calculez la puissance dissipée dans l'huile.}
    answer: (1 - eta) * C_p * omega_p
    unit: kW
    tolerance: 2%
    marks: 1.5
    space: 2
    mistakes:
      - answer: eta * C_p * omega_p
        say:
          en: That is the power that reaches the gearbox. The heat is the rest.
          fr: C'est la puissance transmise à la boîte. Seul le reste est dissipé.

explain:
  en: >-
    The stator bears on the housing, which lets the turbine give more torque than the pump takes.
    Power is torque times speed, so the efficiency is the product of the two ratios.
  fr: >-
    Le réacteur prend appui sur le carter, ce qui permet à la turbine de fournir plus de couple que la
    pompe n'en reçoit. La puissance étant le produit du couple par la vitesse, le rendement est le
    produit des deux rapports.
