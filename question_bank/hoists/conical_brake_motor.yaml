title: {en: Brake motor with a conical rotor, fr: Moteur-frein à rotor conique}
tags: [hoist, brake, cone, motor, palan, frein, cône, moteur-frein, rotor coulissant]

given:
  m: [125 kg, 250 kg, 320 kg, 400 kg, 500 kg]
  g: 9.81 m/s^2
  D: 100 to 160 step 10 mm
  k: 30 to 70 step 2
  N: 100 to 320 step 10 N
  f: [0.3, 0.35, 0.4]
  R_m: 50 to 80 step 2 mm
  alpha: [22 deg, 24 deg, 25 deg, 28 deg]
require:
  - s >= 1.6 and s <= 2.6
  # The cone must not wedge.
  - alpha > atan(f) + 2 [deg]

figures:
  motor:
    file: conical_brake_motor.svg
    alt:
      en: A spring pushes a conical rotor out of its stator, and a brake cone on the same shaft into a fixed seat.
      fr: Un ressort écarte un rotor conique de son stator et pousse, sur le même arbre, un cône de frein dans un siège fixe.

text:
  en: |
    In a hoist's motor, the conical rotor (1) can slide in the stator (2). With the power off, a
    spring (3) pushes the brake cone (4) into its fixed seat with $N = << N >>$. The cone has a
    half-angle $\alpha = << alpha >>$ and $f = << f >>$; neglect friction along its slope. The motor
    makes $k = << k >>$ turns for each turn of a drum of diameter $D = << D >>$, from which hangs a load
    $m = << m >>$. Neglect losses in the gears, and take $g = << g >>$.

    ![](motor)
  fr: |
    Dans le moteur d'un palan, le rotor conique (1) peut coulisser dans le stator (2). Hors tension, un
    ressort (3) pousse le cône de frein (4) dans son siège fixe avec un effort $N = << N >>$. Ce cône a
    un demi-angle $\alpha = << alpha >>$ et un coefficient de frottement $f = << f >>$ ; on néglige le
    frottement le long de ses génératrices. Le moteur fait $k = << k >>$ tours par tour d'un tambour de
    diamètre $D = << D >>$, auquel est suspendue une masse $m = << m >>$. On néglige les pertes du
    réducteur, et on prend $g = << g >>$.

    ![](motor)

parts:
  events:
    kind: order
    ask:
      en: The power is switched on. Put these in order, from cause to effect.
      fr: On met le moteur sous tension. Classez ces événements, de la cause à l'effet.
    items:
      - {en: A magnetic field builds up in the stator, fr: Un champ magnétique s'établit dans le stator}
      - {en: The rotor slides and squeezes the spring, fr: Le rotor coulisse et comprime le ressort}
      - {en: The brake cone is clear of its seat, fr: Le cône de frein est dégagé de son siège}
      - {en: The load rises, fr: La charge monte}
    marks: 1
    space: 0
  C_f:
    ask: {en: Find the braking torque., fr: Calculez le couple de freinage.}
    answer: f * N * R_m / sin(alpha)
    unit: N.m
    marks: 1.5
    space: 2
    mistakes:
      - answer: f * N * R_m
        say:
          en: That is the torque of a flat ring. The cone multiplies the force on the lining.
          fr: C'est le couple d'une couronne plane. Le cône multiplie l'effort sur la garniture.
      - answer: f * N * R_m / cos(alpha)
        say:
          en: The angle is measured from the axis, so the law takes its sine.
          fr: L'angle est mesuré depuis l'axe, c'est donc son sinus qui intervient.
  C_r:
    ask:
      en: What torque does the load put on the motor's shaft?
      fr: Quel couple la charge exerce-t-elle sur l'arbre du moteur ?
    answer: m * g * D / (2 * k)
    unit: N.m
    marks: 1.5
    space: 2
    mistakes:
      - answer: m * g * D / 2
        credit: 50%
        say:
          en: That is the torque on the drum. The gears divide it by << k >>.
          fr: C'est le couple sur le tambour. Le réducteur le divise par << k >>.
  s:
    ask: {en: Find the brake's safety factor., fr: Calculez le coefficient de sécurité du frein.}
    answer: C_f / C_r
    marks: 1
    space: 1
    mistakes:
      - answer: C_r / C_f
        say:
          en: Divide what the brake can hold by what it has to hold.
          fr: Divisez le couple de freinage par celui de la charge.

explain:
  en: >-
    The spring applies the brake and the current frees it, so a power cut leaves the load held.
    Compare the brake's torque with the load's, both on the motor's shaft.
  fr: >-
    Le ressort serre le frein et le courant le desserre, si bien que la charge reste retenue en cas
    de coupure. On compare le couple du frein à celui de la charge, tous deux sur l'arbre du moteur.
