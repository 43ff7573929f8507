title: {en: "Single-disc clutch, new and worn", fr: "Embrayage monodisque, neuf et rodé"}
tags: [clutch, disc, friction, pressure, wear, embrayage, disque, frottement, pression, usure]

given:
  R: 90 to 125 step 5 mm
  r: 55 to 85 step 1 mm
  N: 3000 to 6500 step 100 N
  f: 0.28 to 0.40 step 0.02
require:
  - r >= 0.58 * R and r <= 0.68 * R
  - p >= 0.15 [MPa] and p <= 0.3 [MPa]

figures:
  lining:
    kind: ring
    outer: R
    inner: r
    outer_label: R = << R >>
    inner_label: r = << r >>
    alt:
      en: One lining, a ring of radii << R >> and << r >>.
      fr: Une garniture, couronne de rayons << R >> et << r >>.

text:
  en: |
    The clutch of a van has one disc, lined on both sides. A spring clamps it between the flywheel
    and the pressure plate with a force $N = << N >>$. The coefficient of friction is $f = << f >>$.

    ![](lining)
  fr: |
    L'embrayage d'une camionnette comporte un seul disque, garni sur ses deux faces. Un ressort le
    serre entre le volant et le plateau de pression avec un effort $N = << N >>$. Le coefficient de
    frottement vaut $f = << f >>$.

    ![](lining)

parts:
  p:
    ask:
      en: While the linings are new, the pressure on them is uniform. Find it.
      fr: Tant que les garnitures sont neuves, la pression y est uniforme. Calculez-la.
    answer: N / (pi * (R^2 - r^2))
    unit: MPa
    marks: 1
    mistakes:
      - answer: N / (2 * pi * (R^2 - r^2))
        say:
          en: The faces do not share the force. Each of them bears all of it.
          fr: Les faces ne se partagent pas l'effort. Chacune le subit en entier.
      - answer: N / (pi * R^2)
        say:
          en: The lining is a ring, so take away the area of its hole.
          fr: La garniture est une couronne, il faut donc retrancher l'aire du disque intérieur.
  C_1:
    ask:
      en: What torque can the new clutch carry? Use the exact law for a uniform pressure.
      fr: Quel couple l'embrayage neuf peut-il transmettre ? Utilisez la loi exacte à pression uniforme.
    answer: 2/3 * 2 * f * N * (R^3 - r^3) / (R^2 - r^2)
    unit: N.m
    accept: 2/3 * 2 * f * pi * p * (R^3 - r^3)
    tolerance: 0.5%
    marks: 2
    mistakes:
      - answer: 2/3 * f * N * (R^3 - r^3) / (R^2 - r^2)
        credit: 50%
        say: &two_faces
          en: The disc rubs on both sides, which makes two faces.
          fr: Le disque frotte des deux côtés, ce qui fait deux surfaces.
      - answer: f * N * (R + r)
        credit: 50%
        say:
          en: The mean radius is exact for uniform wear, and only approximate for a uniform pressure.
          fr: Le rayon moyen est exact à usure uniforme, mais seulement approché à pression uniforme.
  C_2:
    ask:
      en: Once run in, the linings wear uniformly. What torque can the clutch then carry?
      fr: Une fois rodées, les garnitures s'usent uniformément. Quel couple l'embrayage peut-il alors transmettre ?
    answer: 2 * f * N * (R + r) / 2
    unit: N.m
    tolerance: 0.5%
    marks: 1
    mistakes:
      - {answer: f * N * (R + r) / 2, credit: 50%, say: *two_faces}
  hardest:
    kind: choice
    ask:
      en: Where is the pressure highest on a lining that has run in?
      fr: Où la pression est-elle la plus forte sur une garniture rodée ?
    options:
      - text: {en: At the inner edge, fr: Au bord intérieur}
        right: true
      - text: {en: At the outer edge, fr: Au bord extérieur}
        say:
          en: The outer edge slides fastest, so it wears as much under less pressure.
          fr: Le bord extérieur glisse le plus vite, et s'use donc autant sous une pression plus faible.
      - {en: At the mean radius, fr: Au rayon moyen}
    marks: 1
    explain:
      en: Wear grows with pressure times radius. If it is uniform, the pressure falls as the radius grows.
      fr: L'usure croît comme le produit de la pression par le rayon. Si elle est uniforme, la pression baisse quand le rayon augmente.

explain:
  en: >-
    Each of the two faces bears the whole force $N$, and so gives a friction force $f N$. Only the
    radius at which this force acts depends on how the pressure is spread.
  fr: >-
    Chacune des deux faces subit tout l'effort $N$ et fournit donc un effort de frottement $f N$.
    Seul le rayon auquel cet effort agit dépend de la répartition de la pression.
