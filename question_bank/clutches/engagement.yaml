title: {en: Time and heat of an engagement, fr: "Démarrage en charge : durée du patinage et chaleur"}
tags: [clutch, inertia, slip, energy, heat, embrayage, inertie, patinage, énergie, chaleur]

given:
  C: 400 to 800 step 10 N.m
  C_r: 220 to 450 step 10 N.m
  J: 500 to 3000 step 4 kg.cm^2
  omega: 1500 to 2400 step 50 rpm
require:
  # A clutch is usually sized for 1.6 to 2 times its load.
  - C >= 1.6 * C_r and C <= 2 * C_r
symbols:
  omega: {en: '\omega', fr: 'N'}
  E_k: {en: 'E_k', fr: 'E_c'}
  W: {en: 'W', fr: 'Q'}

figures:
  speeds:
    kind: plot
    variable: tau
    pieces:
      - {formula: omega, end: 1.4 * t}
      - {formula: omega * tau / t, start: "0 [s]", end: t}
    points:
      - {x: t, y: omega, label: t = << t >>}
    x: {label: {en: Time, fr: Temps}, unit: s}
    y: {label: {en: Speed, fr: Vitesse}, unit: rpm, max: 1.25 * omega}
    alt:
      en: The load's speed rises in a straight line until it meets the engine's steady speed.
      fr: La vitesse du récepteur croît en ligne droite jusqu'à rejoindre celle du moteur, constante.

text:
  en: |
    An engine turns at a steady << omega >>. Its clutch closes at once on a machine at rest, and
    carries $C = << C >>$ for as long as it slips. Seen from the clutch, the machine has a moment of
    inertia $J = << J >>$ and resists with a constant torque $C_r = << C_r >>$.
  fr: |
    Un moteur tourne au régime constant $N = << omega >>$. On l'embraye brusquement sur une machine à
    l'arrêt ; l'embrayage transmet un couple $C = << C >>$ tant qu'il patine. Ramenée à l'embrayage, la
    machine a un moment d'inertie $J = << J >>$ et oppose un couple résistant constant
    $C_r = << C_r >>$.

parts:
  t:
    ask: {en: For how long does the clutch slip?, fr: Calculez la durée du patinage.}
    answer: J * omega / (C - C_r)
    unit: s
    marks: 2
    mistakes:
      - answer: J * omega / (C - C_r) * 30 / pi
        say: &in_radians
          en: The speed must be in rad/s, not in rpm.
          fr: La vitesse doit être en rad/s, et non en tr/min.
      - answer: J * omega / C
        say:
          en: Only the torque left over from the load speeds the machine up.
          fr: Seul l'excédent de couple sur le couple résistant accélère la machine.
    explain: "![](speeds)"
  E_k:
    ask:
      en: What kinetic energy does the machine gain?
      fr: Quelle énergie cinétique la machine acquiert-elle ?
    answer: 1/2 * J * omega^2
    unit: J
    marks: 1
    mistakes:
      - {answer: 1/2 * J * (omega * 30 / pi)^2, say: *in_radians}
      - answer: J * omega^2
        say: {en: The factor ½ is missing., fr: Il manque le facteur ½.}
  W:
    ask:
      en: How much heat does the clutch give off while it slips?
      fr: Quelle quantité de chaleur l'embrayage dégage-t-il pendant le patinage ?
    answer: C / (C - C_r) * E_k
    unit: J
    marks: 2
    accept: C * omega * t / 2
    mistakes:
      - answer: E_k
        say:
          en: That is the heat due to inertia alone. The load makes the slip last longer.
          fr: C'est la chaleur due à la seule inertie. Le couple résistant prolonge le patinage.
      - answer: C * omega * t
        credit: 50%
        say:
          en: That is all the engine's work. The slip falls to zero, so only half becomes heat.
          fr: C'est tout le travail du moteur. Le glissement décroît jusqu'à zéro, donc seule la moitié est dissipée en chaleur.
  weaker:
    kind: choice
    ask:
      en: A clutch is usually sized for 1.6 to 2 times its load. What would one sized for 1.1 times do?
      fr: On dimensionne d'ordinaire un embrayage pour 1,6 à 2 fois le couple résistant. Que se passerait-il avec un coefficient de 1,1 ?
    options:
      - text: {en: Slip for longer and heat more, fr: Il patinerait plus longtemps et chaufferait plus}
        right: true
      - text: {en: Slip for longer and heat less, fr: Il patinerait plus longtemps et chaufferait moins}
        say:
          en: The torque is a little lower, but the slip lasts far longer, so there is more heat.
          fr: Le couple est un peu plus faible, mais le patinage dure bien plus, d'où davantage de chaleur.
      - text: {en: Never start the machine, fr: Il ne démarrerait jamais la machine}
        say:
          en: Any torque above the load's speeds the machine up, however slowly.
          fr: Tout couple supérieur au couple résistant accélère la machine, même lentement.
    marks: 1

explain:
  en: >-
    The spare torque $C - C_r$ speeds the machine up evenly. The heat is the torque $C$ times the
    angle slipped, which is the area between the two speeds on a graph against time.
  fr: >-
    L'excédent de couple $C - C_r$ accélère la machine uniformément. La chaleur est le produit du
    couple $C$ par l'angle de glissement, c'est-à-dire l'aire comprise entre les deux vitesses
    tracées en fonction du temps.
