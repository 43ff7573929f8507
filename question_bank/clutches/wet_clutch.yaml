title:
  en: Lubrication, sealing and guiding of a clutch
  fr: Lubrification, étanchéité et guidage d'un embrayage
tags: [clutch, lubrication, seal, bearing, fit, embrayage, étanchéité, joint, roulement, guidage, ajustement]

given:
  d: [20 mm, 25 mm, 30 mm, 35 mm]
  omega: 3000 to 7500 step 100 rpm
  v_max: [8 m/s, 10 m/s]
let:
  # A bare number, as a drawing writes it: Ø25 k6.
  seat: d / 1 [mm]
require:
  - v >= 0.6 * v_max and v <= 1.4 * v_max
  - abs(v - v_max) > 0.05 * v_max
symbols:
  omega: {en: '\omega', fr: N}

figures:
  section:
    file: wet_clutch.svg
    alt:
      en: Half section of a multi-disc clutch in a closed housing, with nine numbered parts.
      fr: Demi-coupe d'un embrayage multidisque dans un carter fermé, avec neuf pièces repérées.

text:
  en: |
    An engine drives the gear of basket 5. When discs 7 and 8 are pressed together, they drive hub 6
    and shaft 1. The housing is partly filled with oil. The shaft's other bearing is not shown.

    ![](section)
  fr: |
    Un moteur entraîne la denture de la cloche 5. Une fois serrés, les disques 7 et 8 entraînent la
    noix 6 et l'arbre 1. Le carter est partiellement rempli d'huile. Le second palier de l'arbre n'est
    pas représenté.

    ![](section)

parts:
  roles:
    kind: match
    ask: {en: What is each of these parts for?, fr: Quel est le rôle de chacune de ces pièces ?}
    pairs:
      - [{en: Part 2, fr: Pièce 2}, {en: Seals a turning joint, fr: Assurer une étanchéité dynamique}]
      - [{en: Part 3, fr: Pièce 3}, {en: Guides the shaft in the housing, fr: Guider l'arbre dans le carter}]
      - [{en: Part 4, fr: Pièce 4}, {en: Guides the basket on the shaft, fr: Guider la cloche sur l'arbre}]
      - [{en: Part 9, fr: Pièce 9}, {en: Seals a still joint, fr: Assurer une étanchéité statique}]
    extra: [{en: Makes the basket turn with the shaft, fr: Lier en rotation la cloche à l'arbre}]
    marks: 1
    explain:
      en: >-
        Part 2 is a lip seal, which suits a fast shaft at low pressure, and 9 is an O-ring. Part 3 is a
        ball bearing, and 4 a needle bearing, which takes little room.
      fr: >-
        La pièce 2 est un joint à lèvre, adapté aux arbres rapides sous faible pression, et 9 un joint
        torique. La pièce 3 est un roulement à billes, et 4 une cage à aiguilles, peu encombrante.
  oil:
    kind: choices
    ask: {en: What does the oil do here?, fr: Quels sont ici les rôles de l'huile ?}
    options:
      - {text: {en: It cools the discs, fr: Refroidir les disques}, right: true}
      - {text: {en: It lubricates the gear teeth, fr: Lubrifier la denture}, right: true}
      - {text: {en: It keeps part 2 from burning, fr: Éviter l'échauffement de la pièce 2}, right: true}
      - text: {en: It makes the discs grip better, fr: Améliorer l'adhérence des disques}
        say:
          en: Oil lowers the friction, which is why the clutch needs several discs.
          fr: L'huile diminue le coefficient de frottement, d'où la présence de plusieurs disques.
      - text: {en: It presses the discs, fr: Créer l'effort presseur}
        say: {en: An oil bath is not under pressure., fr: Un bain d'huile n'est pas sous pression.}
    marks: 1
  discs:
    kind: choice
    ask:
      en: The clutch is released, and the engine runs. What do the discs turn with?
      fr: Le mécanisme est débrayé et le moteur tourne. À quelles pièces les disques sont-ils liés en rotation ?
    options:
      - {text: {en: '7 with the basket, 8 with the hub', fr: '7 à la cloche, 8 à la noix'}, right: true}
      - text: {en: '7 with the hub, 8 with the basket', fr: '7 à la noix, 8 à la cloche'}
        say: &splines
          en: The lined discs 7 have teeth on their outer edge, and the steel discs 8 on their inner edge.
          fr: Les disques garnis 7 sont cannelés à l'extérieur, et les disques lisses 8 à l'intérieur.
      - {text: {en: All with the basket, fr: Tous à la cloche}, say: *splines}
      - {text: {en: All with the hub, fr: Tous à la noix}, say: *splines}
    marks: 0.5
  fit:
    kind: choice
    ask:
      en: The load on the shaft has a fixed direction. Which size suits the shaft under part 3?
      fr: La charge sur l'arbre est de direction fixe. Quelle cote convient à la portée de la pièce 3 sur l'arbre ?
    options:
      - {text: Ø<< seat >> k6, right: true}
      - text: Ø<< seat >> g6
        say: &loose
          en: A ring that turns against the load must be tight, or it creeps round its seat.
          fr: Une bague qui tourne par rapport à la charge doit être montée serrée, sinon elle lamine sa portée.
      - {text: Ø<< seat >> f7, say: *loose}
      - text: Ø<< seat >> H7
        say: {en: A capital letter is for a bore., fr: Une majuscule désigne un alésage.}
    marks: 0.5
  v:
    ask:
      en: The shaft, of diameter $d = << d >>$, turns at up to << omega >>. How fast does its surface slide under part 2?
      fr: L'arbre, de diamètre $d = << d >>$, tourne au plus à $N = << omega >>$. Calculez sa vitesse de glissement sous la pièce 2.
    answer: omega * d / 2
    unit: m/s
    marks: 1.5
    space: 2
    mistakes:
      - answer: omega * d
        credit: 50%
        say:
          en: A point's speed is the angular speed times the radius, not the diameter.
          fr: La vitesse d'un point est le produit de la vitesse angulaire par le rayon, et non par le diamètre.
      - answer: omega * d / 2 * 30 / pi
        say: {en: The speed must be in rad/s., fr: La vitesse doit être en rad/s.}
  suits:
    kind: choice
    ask:
      en: Its maker allows $v_{\max} = << v_max >>$. Does part 2 suit?
      fr: Le fabricant admet $v_{\max} = << v_max >>$. La pièce 2 convient-elle ?
    shuffle: false
    options:
      - {text: {en: 'Yes', fr: Oui}, right: v <= v_max}
      - {text: {en: 'No', fr: Non}, right: v > v_max}
    marks: 0.5

explain:
  en: >-
    A wet clutch shares its oil with the gears and the bearings, so its housing must be tight wherever
    two parts meet. Each seal is chosen by whether those parts move, and how fast.
  fr: >-
    Un embrayage à bain d'huile partage son lubrifiant avec les engrenages et les roulements. Son carter
    doit donc être étanche, et chaque joint se choisit d'après la vitesse relative des pièces.
