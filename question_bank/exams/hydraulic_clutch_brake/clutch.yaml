title: {en: Power path and torque, fr: Chaîne de puissance et couple transmissible}
tags: [clutch, friction, measuring]

given:
  N: 300 to 600 step 10 N
  f: [0.3, 0.35, 0.4, 0.45]
  # Even numbers, so that they print at 1:2 as whole millimetres.
  R_drawn: 70 to 100 step 2 mm
  r_drawn: 46 to 76 step 2 mm
let:
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
require:
  - r_drawn >= 0.6 * R_drawn and r_drawn <= 0.8 * R_drawn
symbols: {R_drawn: R, r_drawn: r}

figures:
  lining:
    kind: ring
    outer: R_drawn
    inner: r_drawn
    scale: "1:2"
    outer_label: R
    inner_label: r
    alt:
      en: A lining of disc 39, seen along its axis at half size.
      fr: Une garniture du disque 39, vue suivant son axe à l'échelle 1:2.
    solution: {outer_label: "R = << R_drawn >>", inner_label: "r = << r_drawn >>"}

parts:
  path:
    kind: order
    ask:
      en: The clutch is engaged. Put these parts in the order in which power passes through them.
      fr: Le mécanisme est embrayé. Classez ces pièces dans l'ordre de transmission de la puissance.
    items:
      - {en: Pulley 5, fr: Poulie 5}
      - {en: Discs 39, fr: Disques 39}
      - {en: Disc 20, fr: Disque 20}
      - {en: Plate 21, fr: Plateau 21}
      - {en: Shaft 12, fr: Arbre 12}
    marks: 1.25
    explain:
      en: >-
        Discs 39 turn with the pulley and drive disc 20 by friction. Splines join 20 to plate 21,
        and 21 to the shaft.
      fr: >-
        Les disques 39 tournent avec la poulie et entraînent le disque 20 par adhérence. Des
        cannelures lient 20 au plateau 21, et 21 à l'arbre.
  control:
    kind: choice
    ask: {en: What kind of control engages the clutch?, fr: Quel est le type de commande de cet embrayage ?}
    options:
      - {text: {en: Hydraulic, fr: Hydraulique}, right: true}
      - text: {en: Pneumatic, fr: Pneumatique}
        say:
          en: Only a liquid needs a bleed screw, and a solid triangle marks a hydraulic supply.
          fr: Seul un circuit de liquide se purge, et le triangle plein désigne une source hydraulique.
      - text: {en: Electromagnetic, fr: Électromagnétique}
        say: {en: There is no coil., fr: Il n'y a pas de bobine.}
      - text: {en: Mechanical, fr: Mécanique}
        say: {en: No lever or cable moves the rods., fr: Ni levier ni câble n'agit sur les poussoirs.}
    marks: 0.25
    explain:
      en: Oil pushes piston 16. The solid triangle marks a hydraulic supply, and screw 27 bleeds off the air.
      fr: L'huile pousse le piston 16. Le triangle plein désigne une source hydraulique, et la vis 27 purge l'air.
  n:
    ask:
      en: Count the rubbing faces of the **clutch** on the section.
      fr: Comptez sur la coupe les surfaces frottantes de l'**embrayage**.
    answer: 3
    tolerance: 0
    expect: [little-variation]
    marks: 0.5
    space: 0
    mistakes:
      - answer: 4
        say: {en: Lining 37 belongs to the brake., fr: La garniture 37 appartient au frein.}
      - answer: 6
        say:
          en: Each lining is a ring, which the section cuts twice.
          fr: Chaque garniture est une couronne, que la coupe montre deux fois.
      - answer: 2
        say:
          en: Count faces, not discs. One disc 39 rubs on both sides.
          fr: Comptez les surfaces, pas les disques. L'un des disques 39 frotte des deux côtés.
    explain:
      en: One disc 39 rubs on both 21 and 20, and the other on 20 alone.
      fr: L'un des disques 39 frotte à la fois sur 21 et sur 20, l'autre sur 20 seulement.
  R:
    ask:
      en: |
        A lining of disc 39 is drawn here at **scale 1:2**. Measure it, and give its real outer radius.

        ![](lining)
      fr: |
        Une garniture du disque 39 est dessinée ici à l'**échelle 1:2**. Mesurez-la et donnez son
        rayon extérieur réel.

        ![](lining)
    answer: R_drawn
    unit: mm
    tolerance: 2 mm
    marks: 0.5
    space: 0
    mistakes:
      - answer: R_drawn / 2
        say: &unscaled
          en: That is the length on the paper. At 1:2, the real part is twice as large.
          fr: C'est la longueur sur le papier. À l'échelle 1:2, la pièce réelle est deux fois plus grande.
      - answer: 2 * R_drawn
        say: &diameter {en: That is the diameter., fr: C'est le diamètre.}
    explain:
      en: At 1:2, a real length is twice the length measured.
      fr: À l'échelle 1:2, une longueur réelle est le double de la longueur mesurée.
  r:
    ask: {en: Give its real inner radius., fr: Donnez son rayon intérieur réel.}
    answer: r_drawn
    unit: mm
    tolerance: 2 mm
    marks: 0.5
    space: 0
    mistakes:
      - {answer: r_drawn / 2, say: *unscaled}
      - {answer: 2 * r_drawn, say: *diameter}
  C:
    ask:
      en: >-
        The discs are pressed together with a net force $N = << N >>$. The pressure is uniform, and
        the coefficient of friction is $f = << f >>$. What torque can the clutch carry?
      fr: >-
        Les disques sont serrés par un effort résultant $N = << N >>$. La pression est uniforme et le
        coefficient de frottement vaut $f = << f >>$. Calculez le couple transmissible.
    answer: n * N * f * R_m
    unit: N.m
    marks: 1
    space: 3
    accept:
      - n * N * f * (R + r) / 2
    mistakes:
      - answer: n * N * f * R_m / 2
        credit: 50%
        say:
          en: You seem to have used the lengths on the paper. At 1:2, they must be doubled.
          fr: Vous semblez avoir gardé les longueurs du dessin. À l'échelle 1:2, il faut les doubler.
      - answer: N * f * R_m
        credit: 50%
        say:
          en: That is the torque of one face. Each face bears the whole force, and adds as much.
          fr: C'est le couple d'une seule surface. Chacune est soumise à tout l'effort et en transmet autant.
    explain:
      en: On each of the $n$ faces, the friction force $N f$ acts at the effective radius $R_m$.
      fr: Sur chacune des $n$ surfaces, l'effort de frottement $N f$ agit au rayon équivalent $R_m$.
