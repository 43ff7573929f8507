title: {en: Heat through an insulated wall, fr: Flux de chaleur à travers un mur isolé}
tags: [heat, conduction, wall, insulation, chaleur, thermique, mur, isolation]

given:
  e_1: 15 to 30 step 1 cm
  e_2: 6 to 16 step 1 cm
  wall:
    - {name: {en: concrete, fr: béton}, k: 1.75 W/(m.K)}
    - {name: {en: solid brick, fr: brique pleine}, k: 0.84 W/(m.K)}
    - {name: {en: limestone, fr: pierre calcaire}, k: 1.4 W/(m.K)}
  layer:
    - {name: {en: mineral wool, fr: laine minérale}, k: 0.035 W/(m.K)}
    - {name: {en: wood fibre, fr: fibre de bois}, k: 0.042 W/(m.K)}
    - {name: {en: polyurethane foam, fr: mousse de polyuréthane}, k: 0.025 W/(m.K)}
  r_i: 0.13 m^2.K/W
  r_e: 0.04 m^2.K/W
  T_i: 18 to 22 step 1 °C
  T_e: -12 to -2 step 1 °C
  S: 12 to 40 step 1 m^2
symbols: {wall.k: \lambda_1, layer.k: \lambda_2}

figures:
  section:
    file: insulated_wall.svg
    alt:
      en: From inside at << T_i >> to outside at << T_e >>, << e_1 >> of masonry, then << e_2 >> of insulation.
      fr: De l'intérieur à << T_i >> vers l'extérieur à << T_e >>, << e_1 >> de maçonnerie, puis << e_2 >> d'isolant.

text:
  en: |
    A wall of << wall.name >> (1), of area $S = << S >>$, is insulated on the outside with
    << layer.name >> (2). Their conductivities are $\lambda_1 = << wall.k >>$ and
    $\lambda_2 = << layer.k >>$. The surface resistances are $r_i = << r_i >>$ inside and
    $r_e = << r_e >>$ outside. The air stays at $T_i$ inside and $T_e$ outside.

    ![](section)
  fr: |
    Un mur en << wall.name >> (1), d'aire $S = << S >>$, est isolé par l'extérieur avec de la
    << layer.name >> (2). Leurs conductivités valent $\lambda_1 = << wall.k >>$ et
    $\lambda_2 = << layer.k >>$. Les résistances superficielles sont $r_i = << r_i >>$ à l'intérieur et
    $r_e = << r_e >>$ à l'extérieur. L'air reste à $T_i$ à l'intérieur et à $T_e$ à l'extérieur.

    ![](section)

parts:
  r:
    ask:
      en: Find the thermal resistance of the wall for unit area, from air to air.
      fr: Calculez la résistance thermique surfacique du mur, d'une ambiance à l'autre.
    answer: r_i + e_1 / wall.k + e_2 / layer.k + r_e
    unit: m^2.K/W
    marks: 2
    mistakes:
      - answer: e_1 / wall.k + e_2 / layer.k
        credit: 50%
        say:
          en: The two surface resistances are in series with the layers.
          fr: Les deux résistances superficielles sont en série avec les couches.
      - answer: r_i + 100 * (e_1 / wall.k + e_2 / layer.k) + r_e
        say: {en: The thicknesses must be in metres., fr: Les épaisseurs doivent être en mètres.}
  Phi:
    ask: {en: What heat flow passes through the wall?, fr: Quel flux de chaleur traverse le mur ?}
    answer: S * (T_i - T_e) / r
    unit: W
    marks: 1
    mistakes:
      - answer: S * ((T_i - 0 [°C]) + (T_e - 0 [°C])) / r
        say:
          en: It is below zero outside, so the difference is larger than the inside temperature.
          fr: Il gèle dehors, donc l'écart dépasse la température intérieure.
  T_1:
    ask:
      en: Find the temperature where the masonry meets the insulation.
      fr: Calculez la température au contact de la maçonnerie et de l'isolant.
    answer: T_i - Phi / S * (r_i + e_1 / wall.k)
    unit: °C
    accept: T_e + Phi / S * (r_e + e_2 / layer.k)
    tolerance: 0.1
    marks: 2
    mistakes:
      - answer: T_i - Phi / S * e_1 / wall.k
        credit: 50%
        say:
          en: The temperature also drops between the room's air and the wall's surface.
          fr: La température chute aussi entre l'air de la pièce et la surface du mur.

explain:
  en: >-
    The same flow crosses each layer in turn, so their resistances add up, like resistors in series.
    Each takes a share of the temperature difference in proportion to its resistance.
  fr: >-
    Le même flux traverse les couches l'une après l'autre, donc leurs résistances s'additionnent, comme
    dans un circuit en série. Chacune prend une part de l'écart de température proportionnelle à sa
    résistance.
