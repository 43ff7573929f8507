title: {en: Automated clutch with no pedal, fr: Embrayage piloté sans pédale}
tags: [piloted clutch, control, actuator, screw, embrayage piloté, commande, actionneur, vis, calculateur]

given:
  F: 500 to 1000 step 20 N
  s: 12 to 20 step 1 mm
  p: [3 mm, 4 mm, 5 mm]
  k: 2.0 to 4.0 step 0.5
  omega: 3500 to 6000 step 100 rpm
  eta: 60 to 80 step 5 %
require:
  - t >= 0.1 [s] and t <= 0.25 [s]
symbols:
  omega: {en: '\omega', fr: 'N'}
  s: {en: 's', fr: 'c'}

text:
  en: |
    A car has a gear lever but no clutch pedal: a control unit works the clutch through an electric
    motor. The motor turns at << omega >>, and makes $k = << k >>$ turns for each turn of a screw of
    lead $p = << p >>$. To open the clutch, the nut pushes the fork with a steady $F = << F >>$ over
    $s = << s >>$. The gears and the screw together have an efficiency $\eta = << eta >>$.
  fr: |
    Une voiture a un levier de vitesses, mais pas de pédale d'embrayage : un calculateur manœuvre
    l'embrayage grâce à un moteur électrique. Celui-ci tourne à $N = << omega >>$ et fait $k = << k >>$ tours
    par tour d'une vis de pas $p = << p >>$. Pour débrayer, l'écrou pousse la fourchette avec un effort
    constant $F = << F >>$ sur une course $c = << s >>$. Le rendement global du réducteur et de la vis vaut
    $\eta = << eta >>$.

parts:
  events:
    kind: order
    ask:
      en: Put the steps of a gear change in order.
      fr: Remettez dans l'ordre les étapes d'un changement de rapport.
    items:
      - {en: A sensor detects the hand on the lever, fr: Un capteur détecte la main sur le levier}
      - {en: The control unit starts the motor, fr: Le calculateur lance le moteur électrique}
      - {en: The fork opens the clutch, fr: La fourchette ouvre l'embrayage}
      - {en: The new gear goes in, fr: Le nouveau rapport s'engage}
      - {en: The clutch closes gradually, fr: L'embrayage se referme progressivement}
    marks: 1
    space: 0
  v:
    ask: {en: How fast does the nut move?, fr: À quelle vitesse l'écrou avance-t-il ?}
    answer: omega * p / (2 * pi * k)
    unit: mm/s
    marks: 2
    mistakes:
      - answer: omega * p / (2 * pi)
        credit: 50%
        say:
          en: The screw turns << k >> times more slowly than the motor.
          fr: La vis tourne << k >> fois moins vite que le moteur.
      - answer: omega * p / k
        say:
          en: The nut moves by one lead for each turn, not for each radian.
          fr: L'écrou avance d'un pas par tour, et non par radian.
  t:
    ask: {en: How long does the clutch take to open?, fr: Combien de temps le débrayage dure-t-il ?}
    answer: s / v
    unit: ms
    marks: 1
    space: 2
  P:
    ask:
      en: What mechanical power must the motor give?
      fr: Quelle puissance mécanique le moteur doit-il fournir ?
    answer: F * v / eta
    unit: W
    accept: F * s / (t * eta)
    marks: 1
    mistakes:
      - answer: F * v * eta
        say:
          en: The motor gives more than the fork gets, so divide by the efficiency.
          fr: Le moteur fournit plus que la fourchette ne reçoit, il faut donc diviser par le rendement.
      - answer: F * v
        credit: 50%
        say:
          en: That is the power at the fork. The motor also makes up the losses.
          fr: C'est la puissance à la fourchette. Le moteur compense aussi les pertes.

explain:
  en: >-
    Follow the movement from the motor to the nut, which advances by one lead for each turn of the
    screw. Then follow the power back from the fork to the motor.
  fr: >-
    On suit le mouvement du moteur jusqu'à l'écrou, qui avance d'un pas par tour de vis. On remonte
    ensuite la puissance de la fourchette au moteur.
