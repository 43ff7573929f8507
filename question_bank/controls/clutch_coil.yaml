title: {en: Coil of an electromagnetic clutch, fr: Bobine d'un embrayage électromagnétique}
tags: [clutch, control, coil, air gap, embrayage, commande, bobine, entrefer, électroaimant]

given:
  U: 24 V
  R: 18 to 40 step 1 ohm
  n: 300 to 700 step 20
  e: [0.30 mm, 0.35 mm, 0.40 mm, 0.45 mm, 0.50 mm]
  S: 8 to 20 step 1 cm^2
  F_s: 80 to 200 step 10 N
let:
  mu_0: {formula: "4 * pi * 1e-7 [H/m]", unit: µH/m}
require:
  # Well below the saturation of the iron.
  - B >= 0.5 [T] and B <= 1 [T]
  - F >= 2 * F_s
symbols:
  F_s: {en: 'F_s', fr: 'F_r'}

figures:
  magnet:
    file: clutch_coil.svg
    alt:
      en: Half section of a coil in an iron ring, whose two poles face a plate across a gap of << e >>.
      fr: Demi-coupe d'une bobine dans une culasse, dont les deux pôles font face à un plateau à travers un entrefer de << e >>.

text:
  en: |
    A coil (1) of $n = << n >>$ turns and resistance $R = << R >>$ is fed with $U = << U >>$ DC. Its
    flux leaves the yoke (2) by one pole, passes through the plate (3) and returns by the other pole.
    Each pole has an area $S = << S >>$, and pulls with $B^2 S / (2 \mu_0)$, where
    $\mu_0 = << mu_0 >>$. Neglect leakage and the reluctance of the iron.

    ![](magnet)
  fr: |
    Une bobine (1) de $n = << n >>$ spires et de résistance $R = << R >>$ est alimentée sous une
    tension continue $U = << U >>$. Son flux sort de la culasse (2) par un pôle, traverse le plateau (3) et
    revient par l'autre pôle. Chaque pôle a une aire $S = << S >>$ et exerce un
    effort $B^2 S / (2 \mu_0)$, où $\mu_0 = << mu_0 >>$. On néglige les fuites et la réluctance du fer.

    ![](magnet)

parts:
  I:
    ask: {en: Find the steady current in the coil., fr: Calculez le courant établi dans la bobine.}
    answer: U / R
    unit: A
    marks: 1
    space: 1
  B:
    ask:
      en: Find the flux density in the air gap, before the plate moves.
      fr: Calculez l'induction dans l'entrefer, avant que le plateau ne bouge.
    answer: mu_0 * n * I / (2 * e)
    unit: T
    marks: 2
    mistakes:
      - answer: mu_0 * n * I / e
        credit: 50%
        say: {en: The flux crosses the gap twice., fr: Le flux traverse deux fois l'entrefer.}
  F:
    ask:
      en: A spring holds the plate back with $F_s = << F_s >>$. What net force sets the plate moving?
      fr: Un ressort retient le plateau avec un effort $F_r = << F_s >>$. Quel effort résultant le met en mouvement ?
    answer: 2 * B^2 * S / (2 * mu_0) - F_s
    unit: N
    tolerance: 2%
    marks: 2
    mistakes:
      - answer: B^2 * S / (2 * mu_0) - F_s
        credit: 50%
        say: {en: Both poles pull the plate., fr: Les deux pôles attirent le plateau.}
      - answer: B^2 * S / mu_0
        credit: 50%
        say: {en: The spring works against the coil., fr: Le ressort s'oppose à la bobine.}
  worn:
    kind: choice
    ask:
      en: Wear makes the gap twice as wide. What happens to the magnet's first pull?
      fr: L'usure double l'entrefer. Que devient l'attraction initiale de l'électroaimant ?
    options:
      - {text: {en: It falls to a quarter, fr: Elle est divisée par quatre}, right: true}
      - text: {en: It falls to a half, fr: Elle est divisée par deux}
        say:
          en: The flux density is halved, and the pull goes as its square.
          fr: L'induction est divisée par deux, et l'attraction varie comme son carré.
      - {en: It stays the same, fr: Elle ne change pas}
    marks: 1

explain:
  en: >-
    By Ampère's law, the coil's $n I$ ampere-turns drive the flux across the two gaps in series. The
    pull goes as the square of the flux density, which is why the gap is kept small.
  fr: >-
    D'après le théorème d'Ampère, les $n I$ ampères-tours de la bobine font passer le flux dans les deux
    entrefers en série. L'attraction varie comme le carré de l'induction, d'où l'intérêt d'un faible entrefer.
