title: {en: Pneumatic radial clutch, fr: Embrayage pneumatique radial}
tags: [clutch, pneumatic, air tube, pressure, embrayage, pneumatique, chambre à air, pression]

given:
  D: 200 to 450 step 25 mm
  b: 50 to 125 step 5 mm
  p: 4.0 to 7.0 step 0.5 bar
  p_0: [0.3 bar, 0.4 bar, 0.5 bar]
  f: [0.25, 0.3, 0.35]
  C_1: 300 to 4000 step 50 N.m
require:
  - b >= 0.26 * D and b <= 0.36 * D
  - C_1 >= 0.4 * C and C_1 <= 0.75 * C

figures:
  section:
    file: pneumatic_radial.svg
    alt:
      en: An air tube presses shoes of width << b >> on a drum of diameter << D >>.
      fr: Une chambre à air presse des patins de largeur << b >> sur un tambour de diamètre << D >>.

text:
  en: |
    In the clutch of a press, an air tube (1) swells and pushes shoes (2) onto the whole way round
    a drum (3), with $f = << f >>$. The air is at a gauge pressure $p = << p >>$, of which
    $p_0 = << p_0 >>$ only serves to bring the shoes into contact. Take the air to act on an area equal to
    the rubbing area, and neglect centrifugal effects.

    ![](section)
  fr: |
    Dans l'embrayage d'une presse, une chambre à air (1) se gonfle et plaque des patins (2) sur tout le
    tour d'un tambour (3), avec un coefficient de frottement $f = << f >>$. L'air est à la pression
    relative $p = << p >>$, dont $p_0 = << p_0 >>$ ne sert qu'à amener les patins au contact. On admet
    que l'air agit sur une aire égale à l'aire frottante, et on néglige les effets centrifuges.

    ![](section)

parts:
  S:
    ask: {en: Find the rubbing area., fr: Calculez l'aire frottante.}
    answer: pi * D * b
    unit: cm^2
    marks: 1
    space: 2
    mistakes:
      - answer: pi * D^2 / 4
        say:
          en: The shoes rub on the drum's rim, a cylinder, and not on its end.
          fr: Les patins frottent sur le pourtour cylindrique du tambour, et non sur sa face.
  N:
    ask:
      en: Find the total pressing force, summed over all the shoes.
      fr: Calculez l'effort presseur total, cumulé sur tous les patins.
    answer: (p - p_0) * S
    unit: kN
    marks: 1
    space: 2
    mistakes:
      - answer: p * S
        credit: 50%
        say: &approach
          en: Allow for the << p_0 >> that only bring the shoes into contact.
          fr: Tenez compte de la pression d'approche des patins, << p_0 >>.
  C:
    ask: {en: What torque can the clutch carry?, fr: Calculez le couple transmissible.}
    answer: f * N * D / 2
    unit: N.m
    marks: 1
    space: 2
    mistakes:
      - answer: f * N * D
        say:
          en: The arm of the friction force is the radius, not the diameter.
          fr: Le bras de levier du frottement est le rayon, et non le diamètre.
  p_1:
    ask:
      en: To protect the press, the clutch is to slip at $C_1 = << C_1 >>$. What air pressure must be set?
      fr: Pour protéger la presse, l'embrayage doit patiner à $C_1 = << C_1 >>$. Quelle pression d'air faut-il régler ?
    answer: p_0 + (p - p_0) * C_1 / C
    unit: bar
    accept: p_0 + 2 * C_1 / (f * D * S)
    marks: 2
    mistakes:
      - {answer: (p - p_0) * C_1 / C, credit: 50%, say: *approach}
      - {answer: p * C_1 / C, say: *approach}

explain:
  en: >-
    Pressure times area gives the radial force, and friction turns it into a torque at the drum's
    radius. The torque is proportional to $p - p_0$, so a regulator sets it.
  fr: >-
    Le produit de la pression par l'aire donne l'effort radial, et le frottement qui en résulte agit
    au rayon du tambour. Le couple est proportionnel à $p - p_0$ et se règle donc au détendeur.
