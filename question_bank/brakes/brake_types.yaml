title: {en: Brakes and retarders of a lorry, fr: Freins et ralentisseurs d'un camion}
tags: [brake, retarder, eddy current, classification, frein, ralentisseur, courants de Foucault]

given:
  m: 12 to 40 step 1 t
  g: 9.81 m/s^2
  alpha: 2.5 to 5.0 step 0.5 deg
  v: 30 to 60 step 5 km/h
  omega: 900 to 1800 step 50 rpm
require:
  - C >= 1000 [N.m] and C <= 3200 [N.m]
  # The shaft's speed for each km/h, as set by the axle and the tyres.
  - omega / v >= 20 [rpm] / 1 [km/h] and omega / v <= 32 [rpm] / 1 [km/h]
symbols:
  omega: {en: '\omega', fr: 'N'}

text:
  en: |
    A lorry of mass $m = << m >>$ goes down a long slope of $\alpha = << alpha >>$ at a steady
    $v = << v >>$. A retarder on its drive shaft, which turns at << omega >>, holds it back alone.
    Neglect all other resistance, and take $g = << g >>$.
  fr: |
    Un camion de masse $m = << m >>$ descend une longue pente d'angle $\alpha = << alpha >>$ à la vitesse
    constante $v = << v >>$. Il n'est retenu que par un ralentisseur monté sur l'arbre de transmission,
    qui tourne à $N = << omega >>$. On néglige toute autre résistance, et on prend $g = << g >>$.

parts:
  principle:
    kind: match
    ask: {en: How does each kind of brake make its torque?, fr: Comment chaque type de frein crée-t-il son couple ?}
    pairs:
      - - {en: Friction brake, fr: Frein à friction}
        - {en: Linings rub on a disc or a drum, fr: Des garnitures frottent sur un disque ou un tambour}
      - - {en: Eddy-current retarder, fr: Ralentisseur à courants de Foucault}
        - {en: A metal disc turns in a magnetic field, fr: Un disque métallique tourne dans un champ magnétique}
      - - {en: Hydrodynamic retarder, fr: Ralentisseur hydrodynamique}
        - {en: A rotor throws oil against fixed vanes, fr: Un rotor projette de l'huile sur des aubes fixes}
    extra: [{en: A pawl drops between teeth, fr: Un cliquet tombe entre des dents}]
    marks: 1.5
  parked:
    kind: choice
    ask:
      en: Which can hold the lorry still on the slope?
      fr: Lequel peut maintenir le camion immobile dans la pente ?
    options:
      - {text: {en: The friction brake, fr: Le frein à friction}, right: true}
      - text: {en: The eddy-current retarder, fr: Le ralentisseur à courants de Foucault}
        say:
          en: With no movement no current is induced, so there is no torque.
          fr: Sans mouvement, aucun courant n'est induit, donc il n'y a pas de couple.
      - text: {en: The hydrodynamic retarder, fr: Le ralentisseur hydrodynamique}
        say:
          en: A rotor at rest throws no oil, so there is no torque.
          fr: Un rotor immobile ne projette pas d'huile, donc il n'y a pas de couple.
    marks: 0.5
  P:
    ask:
      en: What power does the retarder turn into heat?
      fr: Quelle puissance le ralentisseur transforme-t-il en chaleur ?
    answer: m * g * v * sin(alpha)
    unit: kW
    marks: 2
    mistakes:
      - answer: 3.6 * m * g * v * sin(alpha)
        say: {en: The speed must be in m/s., fr: La vitesse doit être en m/s.}
      - answer: m * g * v * cos(alpha)
        say:
          en: The part of the weight that lies along the road goes with the sine of the slope.
          fr: La composante du poids le long de la route fait intervenir le sinus de la pente.
  C:
    ask: {en: What torque does it apply?, fr: Quel couple exerce-t-il ?}
    answer: P / omega
    unit: N.m
    marks: 1
    mistakes:
      - answer: P / omega * pi / 30
        say: {en: The shaft's speed must be in rad/s., fr: La vitesse de l'arbre doit être en rad/s.}

explain:
  en: >-
    At a steady speed, all the work of the weight becomes heat. A retarder sheds it with no wear,
    but only while it turns, so friction brakes are still needed to stop and to park.
  fr: >-
    À vitesse constante, tout le travail du poids est dissipé en chaleur. Un ralentisseur l'évacue sans
    usure, mais seulement s'il tourne : les freins à friction restent nécessaires pour s'arrêter et
    stationner.
