title: {en: Band brake of a winch, fr: Frein à sangle d'un treuil}
tags: [brake, band, capstan, winch, frein, sangle, bande, enroulement, treuil]

given:
  T_tight: 1500 to 5000 step 100 N
  f: [0.25, 0.3, 0.35, 0.4]
  theta: 200 to 280 step 10 deg
  R: 120 to 250 step 10 mm
  b: 40 to 80 step 5 mm
require:
  - p_max >= 0.15 [MPa] and p_max <= 0.6 [MPa]
symbols: {T_tight: T, T_slack: t}

figures:
  brake:
    kind: band_brake
    wrap: theta
    wrap_label: θ = << theta >>
    radius_label: R = << R >>
    tight_label: T
    slack_label: t
    alt:
      en: A band wrapped over << theta >> of a drum of radius << R >>.
      fr: Une sangle enroulée de << theta >> sur un tambour de rayon << R >>.

text:
  en: |
    A lined band of width $b = << b >>$ slows the drum of a winch, which slips under it with
    $f = << f >>$. The tight end of the band is pulled with $T = << T_tight >>$.

    ![](brake)
  fr: |
    Une sangle garnie de largeur $b = << b >>$ ralentit le tambour d'un treuil, avec un coefficient de
    frottement $f = << f >>$. La tension du brin tendu vaut $T = << T_tight >>$.

    ![](brake)

parts:
  T_slack:
    ask: {en: Find the tension at the slack end., fr: Calculez la tension du brin mou.}
    answer: T_tight / exp(f * theta)
    unit: N
    marks: 2
    mistakes:
      - answer: T_tight * exp(f * theta)
        say:
          en: The slack end has the smaller tension, so divide by the exponential.
          fr: Le brin mou est le moins tendu, il faut donc diviser par l'exponentielle.
      - answer: T_tight / exp(f * (2 * pi - theta))
        say:
          en: The angle that counts is the one over which the band touches the drum.
          fr: L'angle qui compte est celui sur lequel la sangle touche le tambour.
  C:
    ask: {en: Find the braking torque., fr: Calculez le couple de freinage.}
    answer: R * (T_tight - T_slack)
    unit: N.m
    marks: 1
    mistakes:
      - answer: R * (T_tight + T_slack)
        say:
          en: The two ends turn the drum in opposite ways, so their tensions subtract.
          fr: Les deux brins ont des moments opposés, donc leurs tensions se retranchent.
      - answer: R * T_tight
        say: {en: The slack end pulls too., fr: Le brin mou tire lui aussi.}
  p_max:
    ask: {en: Find the highest pressure on the lining., fr: Calculez la pression maximale sur la garniture.}
    answer: T_tight / (b * R)
    unit: MPa
    marks: 1
    mistakes:
      - answer: T_slack / (b * R)
        say:
          en: The pressure follows the tension, so it is highest at the tight end.
          fr: La pression suit la tension, elle est donc maximale du côté du brin tendu.
  lever:
    kind: choice
    ask:
      en: One end is fixed to the frame. Which should the lever pull, to brake with the least effort?
      fr: Un brin est fixé au bâti. Lequel le levier doit-il tirer pour freiner avec le moins d'effort ?
    options:
      - {text: {en: The slack end, fr: Le brin mou}, right: true}
      - text: {en: The tight end, fr: Le brin tendu}
        say: &frame
          en: Let the frame bear the larger tension, and the lever the smaller one.
          fr: On laisse la plus forte tension au bâti, et la plus faible au levier.
      - {text: {en: It makes no difference, fr: Peu importe}, say: *frame}
    marks: 1

explain:
  en: >-
    Friction adds to the tension all along the arc, so that $T / t = e^{f \theta}$, with $\theta$ in
    radians. The drum feels the difference between the two tensions.
  fr: >-
    Le frottement accroît la tension tout au long de l'arc, si bien que $T / t = e^{f \theta}$, avec
    $\theta$ en radians. Le tambour subit la différence des deux tensions.
