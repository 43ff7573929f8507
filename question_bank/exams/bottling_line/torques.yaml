title: {en: Driving and braking torques, fr: Couple transmissible et couple de freinage}
tags: [clutch, brake, friction]

given:
  F_a: 500 to 900 step 10 N
  F_p: 100 to 200 step 10 N
  f: [0.4, 0.45, 0.5, 0.55, 0.6]
  R_e: 180 to 240 step 5 mm
  r_e: 120 to 160 step 5 mm
  R_f: 170 to 220 step 5 mm
  r_f: 105 to 145 step 1 mm
let:
  R_m: {formula: 2/3 * (R_e^3 - r_e^3) / (R_e^2 - r_e^2), unit: mm}
  R_mf: {formula: 2/3 * (R_f^3 - r_f^3) / (R_f^2 - r_f^2), unit: mm}
require:
  - r_e >= 0.6 * R_e and r_e <= 0.75 * R_e
  - r_f >= 0.58 * R_f and r_f <= 0.75 * R_f
  # The brake's lining lies nearer the axis than the clutch's.
  - R_f <= R_e and r_f < r_e

figures:
  radii:
    file: radii.svg
    alt:
      en: Half section of parts 10, 30, 21, 31 and 11, with eight numbered radii.
      fr: Demi-coupe des pièces 10, 30, 21, 31 et 11, avec huit rayons numérotés.

text:
  en: |
    Two axial forces can act on plate 21: the magnetic force $F_a = << F_a >>$, and the force
    $F_p = << F_p >>$ of spring 20, which is the same in either position of the plate. Both linings have
    a coefficient of friction $f = << f >>$, and the pressure on them is uniform. The drawing is not to
    scale.

    | Rubbing surface | Outer radius | Inner radius |
    |---|:-:|:-:|
    | Clutch | $R_e = << R_e >>$ | $r_e = << r_e >>$ |
    | Brake | $R_f = << R_f >>$ | $r_f = << r_f >>$ |

    ![](radii)
  fr: |
    Deux efforts axiaux peuvent s'exercer sur le plateau 21 : l'effort magnétique $F_a = << F_a >>$ et
    l'effort $F_p = << F_p >>$ du ressort 20, supposé constant. Le coefficient de frottement des deux
    garnitures vaut $f = << f >>$ et la pression de contact est supposée uniforme. Le dessin n'est pas à
    l'échelle.

    | Surface frottante | Rayon extérieur | Rayon intérieur |
    |---|:-:|:-:|
    | Embrayage | $R_e = << R_e >>$ | $r_e = << r_e >>$ |
    | Frein | $R_f = << R_f >>$ | $r_f = << r_f >>$ |

    ![](radii)

parts:
  clutch_radii:
    kind: match
    ask:
      en: Which dimensions of the drawing are the radii of the **clutch's** rubbing surface?
      fr: Quelles cotes du dessin sont les rayons de la surface frottante de l'**embrayage** ?
    pairs:
      - [{en: Outer radius $R_e$, fr: Rayon extérieur $R_e$}, $r_2$]
      - [{en: Inner radius $r_e$, fr: Rayon intérieur $r_e$}, $r_3$]
    extra: [$r_1$, $r_4$, $r_5$, $r_6$, $r_7$, $r_8$]
    marks: 0.5
    explain:
      en: The clutch rubs only where lining 30 meets plate 21.
      fr: L'embrayage ne frotte que là où la garniture 30 touche le plateau 21.
  N:
    ask:
      en: What force presses the clutch's lining when it is engaged?
      fr: Calculez l'effort presseur sur la garniture de l'embrayage, en position embrayée.
    answer: F_a - F_p
    unit: N
    marks: 1
    space: 2
    mistakes:
      - answer: F_a + F_p
        say:
          en: The spring works against the coil, so its force is subtracted.
          fr: "Le ressort s'oppose à la bobine : son effort se retranche."
      - answer: F_a
        say:
          en: The spring still pushes the plate back while the coil is on.
          fr: Le ressort repousse toujours le plateau quand la bobine est alimentée.
  C:
    ask:
      en: What torque can the clutch carry?
      fr: Calculez le couple transmissible par l'embrayage.
    answer: N * f * R_m
    unit: N.m
    marks: 1.5
    space: 3
    accept:
      - N * f * (R_e + r_e) / 2
    mistakes:
      - answer: 2 * N * f * R_m
        credit: 50%
        say:
          en: Only one face rubs. The other lining belongs to the brake.
          fr: Une seule face frotte. L'autre garniture appartient au frein.
      - answer: N * f * R_e
        say: &whole_ring
          en: Friction acts over the whole ring, not at its outer edge alone.
          fr: Le frottement agit sur toute la couronne, pas seulement sur son bord extérieur.
    explain:
      en: One face rubs. The friction force $N f$ acts at the effective radius $R_m$.
      fr: Une seule face frotte. L'effort de frottement $N f$ agit au rayon équivalent $R_m$.
  C_2:
    ask:
      en: >-
        The clutch is just about to slip, at a steady speed. What torque then drives pulley 2?
        Neglect losses.
      fr: >-
        L'embrayage est à la limite du glissement, à vitesse constante. Déduisez-en le couple moteur
        sur la poulie 2, en négligeant les pertes.
    answer: C
    unit: N.m
    marks: 0.5
    space: 1
    accept:
      - N * f * (R_e + r_e) / 2
    explain:
      en: Ring 10 is screwed to the pulley, so the belt's torque balances that of the clutch.
      fr: "La couronne 10 est vissée sur la poulie : le couple de la courroie équilibre celui de l'embrayage."
  doubling:
    kind: choice
    ask:
      en: Which change would double the torque that the clutch can carry?
      fr: Quelle modification doublerait le couple transmissible par l'embrayage ?
    options:
      - text: {en: Twice as many rubbing faces, fr: Doubler le nombre de surfaces frottantes}
        right: true
      - text:
          en: Twice the area of lining, at the same mean radius
          fr: Doubler l'aire de la garniture, à rayon moyen égal
        say:
          en: The same force spreads over more area, so the pressure falls and the torque hardly changes.
          fr: "Le même effort se répartit sur une aire plus grande : la pression baisse et le couple ne change guère."
      - text: {en: Twice the force of spring 20, fr: Doubler l'effort du ressort 20}
        say:
          en: That doubles the braking torque, and weakens the clutch.
          fr: Cela double le couple de freinage et affaiblit l'embrayage.
      - text: {en: Twice the speed of the motor, fr: Doubler la vitesse du moteur}
        say:
          en: The torque of friction does not depend on the speed.
          fr: Le couple de frottement ne dépend pas de la vitesse.
    marks: 0.5
    explain:
      en: Each face bears the whole force $N$, and so adds the same torque.
      fr: Chaque surface est soumise à tout l'effort $N$ et transmet donc le même couple.
  brake_radii:
    kind: match
    ask:
      en: Which dimensions of the drawing are the radii of the **brake's** rubbing surface?
      fr: Quelles cotes du dessin sont les rayons de la surface frottante du **frein** ?
    pairs:
      - [{en: Outer radius $R_f$, fr: Rayon extérieur $R_f$}, $r_7$]
      - [{en: Inner radius $r_f$, fr: Rayon intérieur $r_f$}, $r_6$]
    extra: [$r_1$, $r_2$, $r_3$, $r_4$, $r_5$, $r_8$]
    marks: 0.5
    explain:
      en: The brake rubs only where lining 31 meets plate 21.
      fr: Le frein ne frotte que là où la garniture 31 touche le plateau 21.
  C_f:
    ask:
      en: Find the braking torque.
      fr: Calculez le couple de freinage.
    answer: F_p * f * R_mf
    unit: N.m
    marks: 1
    space: 3
    accept:
      - F_p * f * (R_f + r_f) / 2
    mistakes:
      - answer: N * f * R_mf
        say: &spring_alone
          en: With the coil off, the spring alone presses the plate.
          fr: Sans courant dans la bobine, seul le ressort presse le plateau.
      - answer: F_a * f * R_mf
        say: *spring_alone
      - answer: F_p * f * R_f
        say: *whole_ring
    explain:
      en: The law is the same, with the spring's force alone and the radii of lining 31.
      fr: La loi est la même, avec le seul effort du ressort et les rayons de la garniture 31.
