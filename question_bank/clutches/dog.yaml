title: {en: Dog clutch, fr: Embrayage à crabots}
tags: [clutch, dog, teeth, bearing pressure, embrayage, crabot, obstacle, matage]

given:
  P: 5 to 30 step 1 kW
  omega: [250 rpm, 320 rpm, 400 rpm, 540 rpm]
  z: [3, 4, 5, 6]
  D: 60 to 100 step 5 mm
  d: 35 to 65 step 5 mm
  h: 8 to 14 step 1 mm
let:
  R_m: {formula: (D + d) / 4, unit: mm}
  S: {formula: h * (D - d) / 2, unit: mm^2}
require:
  - d >= 0.55 * D and d <= 0.7 * D
  - p >= 10 [MPa] and p <= 40 [MPa]
symbols:
  omega: {en: '\omega', fr: 'N'}

figures:
  halves:
    file: dog.svg
    alt:
      en: Two halves with square teeth << h >> deep, between diameters << d >> and << D >>.
      fr: Deux manchons à dents droites de hauteur << h >>, entre les diamètres << d >> et << D >>.

text:
  en: |
    A dog clutch passes $P = << P >>$ at << omega >> to a farm implement. Each half has $z = << z >>$
    square teeth, which lie between the diameters $d$ and $D$ and mesh over their whole depth $h$.
    They share the load equally. The sketch shows the halves apart, then a single tooth from the end.

    ![](halves)
  fr: |
    Un crabot tournant à $N = << omega >>$ transmet une puissance $P = << P >>$ à un outil agricole.
    Chaque manchon porte $z = << z >>$ dents droites, comprises entre les diamètres $d$ et $D$ et en
    prise sur toute leur hauteur $h$. Elles se partagent également la charge. Le schéma montre les
    manchons écartés, puis une seule dent vue en bout.

    ![](halves)

parts:
  C:
    ask: {en: What torque does the clutch carry?, fr: Calculez le couple transmis.}
    answer: P / omega
    unit: N.m
    marks: 1
    space: 2
    mistakes:
      - answer: P / omega * pi / 30
        say: {en: The speed must be in rad/s., fr: La vitesse doit être en rad/s.}
  F:
    ask:
      en: Find the force on one tooth, taking it to act at the mean radius.
      fr: Calculez l'effort sur une dent, supposé appliqué au rayon moyen.
    answer: C / (z * R_m)
    unit: N
    marks: 2
    mistakes:
      - answer: C / R_m
        credit: 50%
        say:
          en: That force is shared among << z >> teeth.
          fr: Cet effort se répartit sur << z >> dents.
      - answer: C / (2 * z * R_m)
        say:
          en: The arm is the mean radius, which is half the mean diameter.
          fr: Le bras de levier est le rayon moyen, soit la moitié du diamètre moyen.
  p:
    ask:
      en: Find the mean pressure on the flank of a tooth.
      fr: Calculez la pression moyenne sur le flanc d'une dent.
    answer: F / S
    unit: MPa
    marks: 1
    mistakes:
      - answer: F / (h * (D - d))
        say:
          en: The flank is as wide as the difference of the radii, not of the diameters.
          fr: La largeur du flanc est la différence des rayons, et non celle des diamètres.
  use:
    kind: choices
    ask: {en: What is true of this clutch?, fr: Que peut-on affirmer de cet embrayage ?}
    options:
      - {text: {en: It never slips once engaged, fr: Il ne glisse jamais une fois en prise}, right: true}
      - text:
          en: It is engaged at rest, or with both shafts at the same speed
          fr: Il s'enclenche à l'arrêt, ou quand les deux arbres ont la même vitesse
        right: true
      - text: {en: It starts the implement gradually, fr: Il démarre l'outil progressivement}
        say:
          en: The teeth are either in mesh or not, so the start is sudden.
          fr: Les dents sont en prise ou ne le sont pas, donc le démarrage est instantané.
      - text: {en: It protects the drive from overloads, fr: Il protège la transmission des surcharges}
        say:
          en: Square teeth cannot slip, so they pass on every shock.
          fr: Des dents droites ne peuvent pas glisser et transmettent donc tous les chocs.
    marks: 1

explain:
  en: >-
    The teeth push on one another, so friction plays no part. The torque is limited by the pressure
    that their flanks can bear.
  fr: >-
    L'entraînement se fait par obstacle, sans que le frottement intervienne. Le couple est limité par
    la pression admissible sur les flancs des dents.
