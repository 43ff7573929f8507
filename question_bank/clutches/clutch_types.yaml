title: {en: Kinds of clutch, fr: Familles d'embrayages}
tags: [clutch, classification, lining, dual-mass flywheel, embrayage, garniture, volant bimasse]

text:
  en: A clutch is named by the way it drives, and by the way it is commanded.
  fr: Un embrayage se désigne par son mode d'entraînement et par son mode de commande.

parts:
  drive:
    kind: match
    ask: {en: How does each one pass the torque on?, fr: Comment chacun transmet-il le couple ?}
    pairs:
      - [{en: Dog clutch, fr: Crabot}, {en: By teeth that interlock, fr: Par des dents en prise}]
      - - {en: Disc clutch, fr: Embrayage à disques}
        - {en: By friction on flat faces, fr: Par adhérence sur des faces planes}
      - - {en: Shoe clutch, fr: Embrayage à patins}
        - {en: By friction on a cylinder, fr: Par adhérence sur un cylindre}
      - - {en: Powder clutch, fr: Embrayage à poudre}
        - {en: By magnetised grains, fr: Par des grains aimantés}
      - - {en: Torque converter, fr: Convertisseur de couple}
        - {en: By a stream of oil, fr: Par un courant d'huile}
    marks: 2.5
  command:
    kind: match
    ask: {en: Name each kind of command., fr: Nommez chaque type de commande.}
    pairs:
      - - {en: A cable pulls a fork, fr: Un câble tire une fourchette}
        - {en: Mechanical, fr: Mécanique}
      - - {en: Oil pushes a piston, fr: De l'huile pousse un piston}
        - {en: Hydraulic, fr: Hydraulique}
      - - {en: Air swells a tube, fr: De l'air gonfle une chambre}
        - {en: Pneumatic, fr: Pneumatique}
      - - {en: A coil draws a plate, fr: Une bobine attire un plateau}
        - {en: Electromagnetic, fr: Électromagnétique}
      - - {en: Weights fly out with speed, fr: Des masselottes s'écartent avec la vitesse}
        - {en: Centrifugal, fr: Centrifuge}
    marks: 2.5
  wet:
    kind: choices
    ask:
      en: What changes when linings run in oil rather than dry?
      fr: Qu'est-ce qui change quand les garnitures travaillent dans l'huile plutôt qu'à sec ?
    options:
      - {text: {en: They are better cooled, fr: Elles sont mieux refroidies}, right: true}
      - {text: {en: They wear more slowly, fr: Elles s'usent moins vite}, right: true}
      - text: {en: Their coefficient of friction is higher, fr: Leur coefficient de frottement est plus élevé}
        say:
          en: Oil lowers it, from about 0.3 to about 0.1.
          fr: L'huile l'abaisse, d'environ 0,3 à environ 0,1.
      - text: {en: Fewer faces carry the same torque, fr: Il faut moins de surfaces pour le même couple}
        say:
          en: With less friction, a wet clutch needs more faces or more force.
          fr: Son coefficient de frottement étant plus faible, un embrayage à bain d'huile demande plus de surfaces ou plus d'effort.
    marks: 1
  damping:
    kind: choice
    ask:
      en: A car's clutch disc has coil springs round its hub. What are they for?
      fr: Le disque d'embrayage d'une voiture porte des ressorts hélicoïdaux autour du moyeu. À quoi servent-ils ?
    options:
      - text: {en: To soften jolts of torque, fr: À amortir les à-coups de couple}
        right: true
      - text: {en: To clamp the linings, fr: À presser les garnitures}
        say:
          en: The diaphragm does that. These springs work round the axis, not along it.
          fr: C'est le rôle du diaphragme. Ces ressorts travaillent autour de l'axe, et non le long de celui-ci.
      - {en: To bring the pedal back, fr: À rappeler la pédale}
    marks: 1
  flywheel:
    kind: choice
    ask: {en: What does a dual-mass flywheel damp?, fr: Qu'amortit un volant bimasse ?}
    options:
      - text:
          en: The torsional vibration from the engine's firing strokes
          fr: Les vibrations de torsion dues aux explosions du moteur
        right: true
      - text: {en: The shaking of an unbalanced shaft, fr: Les secousses d'un arbre mal équilibré}
        say:
          en: Its two masses only twist against each other. Unbalance is cured by balancing.
          fr: Ses deux masses ne font que pivoter l'une par rapport à l'autre. Un balourd se corrige par équilibrage.
      - {en: The axial thrust of the release bearing, fr: La poussée axiale de la butée}
    marks: 1

explain:
  en: >-
    Ask two things of any clutch: what carries the torque from one shaft to the other, and what
    supplies the force that opens or closes it. Springs that lie round the axis, in the disc or in
    the flywheel, keep the engine's uneven torque from the gearbox.
  fr: >-
    Un embrayage se caractérise par la façon dont le couple passe d'un arbre
    à l'autre, et par l'origine de l'effort de commande. Les ressorts disposés autour de l'axe,
    dans le disque ou dans le volant, protègent la boîte des irrégularités du couple moteur.
