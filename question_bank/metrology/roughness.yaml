title: {en: Roughness of a machined face, fr: Rugosité d'une face usinée}
tags: [roughness, surface finish, profile, Ra, rugosité, état de surface, profil]

given:
  z_1: 0.4 to 2.0 step 0.1 µm
  z_2: -2.6 to -0.6 step 0.1 µm
  z_3: 1.2 to 3.4 step 0.1 µm
  z_4: -1.6 to -0.3 step 0.1 µm
  z_5: 0.3 to 1.5 step 0.1 µm
  z_6: -3.4 to -1.0 step 0.1 µm
  z_7: 0.8 to 3.0 step 0.1 µm
  s: 20 µm
let:
  # The last height puts the mean line at zero.
  z_8: {formula: -(z_1 + z_2 + z_3 + z_4 + z_5 + z_6 + z_7), unit: µm, digits: 2}
  z_min: {formula: "min(z_2, z_4, z_6, z_8)", unit: µm, digits: 2}
  Rq: {formula: sqrt((z_1^2 + z_2^2 + z_3^2 + z_4^2 + z_5^2 + z_6^2 + z_7^2 + z_8^2) / 8), unit: µm}
require:
  - z_8 <= -1 [µm] and z_8 >= -3.4 [µm]
  - abs(Rp + z_min) > 0.15 [µm]
  - Rq > 1.04 * Ra

figures:
  profile:
    kind: plot
    pieces:
      - {formula: z_1 + (z_2 - z_1) * (x / s - 1), start: s, end: 2 * s}
      - {formula: z_2 + (z_3 - z_2) * (x / s - 2), end: 3 * s}
      - {formula: z_3 + (z_4 - z_3) * (x / s - 3), end: 4 * s}
      - {formula: z_4 + (z_5 - z_4) * (x / s - 4), end: 5 * s}
      - {formula: z_5 + (z_6 - z_5) * (x / s - 5), end: 6 * s}
      - {formula: z_6 + (z_7 - z_6) * (x / s - 6), end: 7 * s}
      - {formula: z_7 + (z_8 - z_7) * (x / s - 7), end: 8 * s}
    points:
      - {x: s, y: z_1, label: z_1}
      - {x: 2 * s, y: z_2, label: z_2}
      - {x: 3 * s, y: z_3, label: z_3}
      - {x: 4 * s, y: z_4, label: z_4}
      - {x: 5 * s, y: z_5, label: z_5}
      - {x: 6 * s, y: z_6, label: z_6}
      - {x: 7 * s, y: z_7, label: z_7}
      - {x: 8 * s, y: z_8, label: z_8}
    x: {label: x, unit: µm, min: "0 [µm]", max: 9 * s}
    y: {label: z, unit: µm, min: "-5 [µm]", max: "5 [µm]"}
    alt:
      en: The eight heights of the table, in turn above and below the mean line.
      fr: Les huit hauteurs du tableau, tour à tour au-dessus et au-dessous de la ligne moyenne.

text:
  en: |
    A stylus is drawn across the face of a flywheel. It records eight evenly spaced heights, measured
    from the mean line. Work from these eight values alone.

    | $z_1$ | $z_2$ | $z_3$ | $z_4$ | $z_5$ | $z_6$ | $z_7$ | $z_8$ |
    |:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|
    | << z_1 >> | << z_2 >> | << z_3 >> | << z_4 >> | << z_5 >> | << z_6 >> | << z_7 >> | << z_8 >> |

    ![](profile)
  fr: |
    Un palpeur parcourt la face d'un volant moteur. Il relève huit hauteurs régulièrement espacées,
    mesurées depuis la ligne moyenne. Travaillez sur ces huit valeurs seulement.

    | $z_1$ | $z_2$ | $z_3$ | $z_4$ | $z_5$ | $z_6$ | $z_7$ | $z_8$ |
    |:-:|:-:|:-:|:-:|:-:|:-:|:-:|:-:|
    | << z_1 >> | << z_2 >> | << z_3 >> | << z_4 >> | << z_5 >> | << z_6 >> | << z_7 >> | << z_8 >> |

    ![](profile)

parts:
  Ra:
    ask:
      en: Find the arithmetic mean roughness.
      fr: Calculez l'écart moyen arithmétique du profil.
    answer: (abs(z_1) + abs(z_2) + abs(z_3) + abs(z_4) + abs(z_5) + abs(z_6) + abs(z_7) + abs(z_8)) / 8
    unit: µm
    marks: 2
    mistakes:
      - answer: 0 [µm]
        say:
          en: With their signs, the heights cancel out about the mean line. Take their absolute values.
          fr: Avec leur signe, les hauteurs se compensent autour de la ligne moyenne. Prenez leur valeur absolue.
      - answer: Rq
        say:
          en: That is the root mean square, Rq. Ra squares nothing.
          fr: C'est la moyenne quadratique, Rq. Ra ne fait intervenir aucun carré.
  Rp:
    ask: {en: Give the height of the highest peak., fr: Donnez la hauteur maximale de saillie.}
    answer: max(z_1, z_3, z_5, z_7)
    unit: µm
    marks: 1
    space: 1
    mistakes:
      - answer: -z_min
        say:
          en: That is the depth of the deepest valley, Rv.
          fr: C'est la profondeur maximale de creux, Rv.
  Rt:
    ask: {en: Find the total height of the profile., fr: Calculez la hauteur totale du profil.}
    answer: Rp - z_min
    unit: µm
    marks: 1
    space: 2
    mistakes:
      - answer: 2 * Rp
        say:
          en: The deepest valley is not as deep as the highest peak is high.
          fr: Le creux le plus profond n'a pas la même amplitude que la plus haute saillie.
      - answer: Rp + z_min
        say:
          en: The valley lies below the mean line, so its depth adds to the peak's height.
          fr: Le creux est sous la ligne moyenne, donc sa profondeur s'ajoute à la hauteur de la saillie.

explain:
  en: >-
    Ra is the mean distance from the mean line, on whichever side. Rp and Rt look only at the
    extremes, so they show a lone scratch that Ra would hide.
  fr: >-
    Ra est la distance moyenne à la ligne moyenne, d'un côté comme de l'autre. Rp et Rt ne retiennent
    que les extrêmes, et révèlent donc une rayure isolée que Ra masquerait.
