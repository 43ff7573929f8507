title: {en: The kind of clutch, fr: Type d'embrayage}
tags: [clutch, classification]

parts:
  name:
    kind: choice
    ask:
      en: What is the full name of this drive's clutch?
      fr: Quelle est la désignation complète de l'embrayage étudié ?
    options:
      - text:
          en: Progressive clutch with a single flat face and electromagnetic control
          fr: Embrayage progressif à surface plane unique, à commande électromagnétique
        right: true
      - text:
          en: Progressive clutch with several discs and electromagnetic control
          fr: Embrayage progressif multidisque, à commande électromagnétique
        say:
          en: Only lining 30 drives. Lining 31 belongs to the brake.
          fr: Seule la garniture 30 entraîne. La garniture 31 appartient au frein.
      - text:
          en: Progressive clutch with a single flat face and mechanical control
          fr: Embrayage progressif à surface plane unique, à commande mécanique
        say:
          en: The coil engages the clutch. The spring applies the brake.
          fr: C'est la bobine qui commande l'embrayage. Le ressort serre le frein.
      - text:
          en: Progressive clutch with a conical face and electromagnetic control
          fr: Embrayage progressif à surface conique, à commande électromagnétique
        say:
          en: Lining 30 is flat.
          fr: La garniture 30 est plane.
      - text:
          en: Instant clutch with dogs and electromagnetic control
          fr: Embrayage instantané à crabots, à commande électromagnétique
        say:
          en: There are no teeth. The lining slips until the speeds match.
          fr: Il n'y a pas de dents. La garniture glisse jusqu'à l'égalité des vitesses.
    marks: 0.5
  purpose:
    kind: open
    ask: {en: 'What is a clutch for, in general?', fr: "Quelle est, en général, la fonction d'un embrayage ?"}
    lines: 2
    answer:
      en: It joins or parts two shafts in line, at will, without stopping the motor.
      fr: Il accouple ou désaccouple à volonté deux arbres coaxiaux, sans arrêter le moteur.
    rubric:
      - for: {en: Joins two shafts in line to carry power, fr: Accoupler deux arbres coaxiaux pour transmettre la puissance}
        marks: 0.25
      - for: {en: Joins or parts them at will, fr: Les accoupler ou les séparer à volonté}
        marks: 0.25
    marks: 0.5
