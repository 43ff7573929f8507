title: {en: Clutch pedal and cable, fr: Commande d'embrayage par câble}
tags: [clutch, control, lever, cable, pedal, embrayage, commande, levier, câble, pédale]

given:
  F_b: 900 to 1800 step 50 N
  a: 240 to 320 step 10 mm
  b: 40 to 60 step 2 mm
  c: 120 to 180 step 5 mm
  d: 50 to 80 step 5 mm
  eta: 75 to 90 step 5 %
  s_b: 7.0 to 10.0 step 0.5 mm
require:
  - F >= 80 [N] and F <= 180 [N]
  - s >= 100 [mm] and s <= 160 [mm]

figures:
  linkage:
    file: cable_and_levers.svg
    alt:
      en: A pedal with arms << a >> and << b >> pulls, by a cable, a fork with arms << c >> and << d >>.
      fr: Une pédale de bras << a >> et << b >> tire, par un câble, une fourchette de bras << c >> et << d >>.

text:
  en: |
    A pedal (1) pulls a cable (2), which swings a fork (3). To open the clutch, the fork must push
    the release bearing (4) with $F_b = << F_b >>$ over $s_b = << s_b >>$. The cable rubs in its
    sheath, and passes on only $\eta = << eta >>$ of the pull that it gets. It does not stretch, and
    all forces are square to the levers.

    ![](linkage)
  fr: |
    Une pédale (1) tire un câble (2), qui fait basculer une fourchette (3). Pour débrayer, celle-ci doit
    pousser la butée (4) avec un effort $F_b = << F_b >>$ sur une course $s_b = << s_b >>$. Le câble
    frotte dans sa gaine et ne transmet que $\eta = << eta >>$ de l'effort qu'il reçoit. Il ne s'allonge
    pas, et tous les efforts sont perpendiculaires aux leviers.

    ![](linkage)

parts:
  T:
    ask:
      en: With what force must the cable pull the fork?
      fr: Avec quel effort le câble doit-il tirer la fourchette ?
    answer: F_b * d / c
    unit: N
    marks: 1
    mistakes:
      - answer: F_b * c / d
        say:
          en: The cable has the longer arm, so it needs the smaller force.
          fr: Le câble a le plus grand bras de levier, il lui faut donc le plus petit effort.
  F:
    ask:
      en: With what force must the driver press the pedal?
      fr: Avec quel effort le conducteur doit-il appuyer sur la pédale ?
    answer: T * b / (eta * a)
    unit: N
    marks: 2
    mistakes:
      - answer: T * b / a
        credit: 50%
        say:
          en: The driver must also overcome the friction in the sheath.
          fr: Le conducteur doit aussi vaincre le frottement dans la gaine.
      - answer: eta * T * b / a
        credit: 50%
        say:
          en: Losses make the pedal harder, so divide by the efficiency.
          fr: Les pertes durcissent la pédale, il faut donc diviser par le rendement.
  s:
    ask: {en: How far does the pedal travel?, fr: Quelle est la course de la pédale ?}
    answer: s_b * (c / d) * (a / b)
    unit: mm
    marks: 2
    mistakes:
      - answer: eta * s_b * (c / d) * (a / b)
        credit: 50%
        say: &no_travel
          en: Friction costs force, but changes no travel.
          fr: Le frottement augmente l'effort, mais ne change pas les courses.
      - {answer: s_b * (c / d) * (a / b) / eta, credit: 50%, say: *no_travel}

explain:
  en: >-
    Work back from the bearing, balancing the moments on each lever about its pivot. What a lever
    saves in force, it costs in travel.
  fr: >-
    On remonte depuis la butée, en écrivant l'équilibre des moments de chaque levier autour de son
    pivot. Ce qu'un levier fait gagner en effort, il le fait perdre en course.
