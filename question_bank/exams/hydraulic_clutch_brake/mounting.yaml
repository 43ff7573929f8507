title: {en: Mounting crankshaft 33 and wheel 32, fr: Montage du vilebrequin 33 et de la roue 32}
tags: [bearings, fits, keys, design]

given:
  # The bore of wheel 32 lies between the thread of a nut and the seats of the bearings.
  d: [19 mm, 20 mm, 21 mm, 22 mm, 26 mm, 27 mm, 28 mm, 29 mm, 30 mm]
let:
  # Bearing 7205 B or 7207 B. Bare numbers, as a drawing writes them: Ø25 k6.
  code: if(d <= 22 [mm], 7205, 7207)
  seat: if(d <= 22 [mm], 25, 35)
  bore: if(d <= 22 [mm], 52, 72)
  width: if(d <= 22 [mm], 15, 17)
  G: if(d <= 22 [mm], 55, 75)
  L: {formula: 'if(d <= 22 [mm], 2.15, 2.65)', digits: 3}

figures:
  frame:
    file: mounting.svg
    alt:
      en: The housing and wheel 32 in section, round the axis of crankshaft 33, with room for two bearings.
      fr: Le boîtier et la roue 32 en coupe, autour de l'axe du vilebrequin 33, avec la place de deux roulements.
    solution: {file: mounting-solution.svg}

text:
  en: |
    Crankshaft 33 is to turn in two **angular-contact ball bearings** << code >> B, of size
    << seat >> × << bore >> × << width >>, under a load whose direction is fixed. The bore of wheel 32 is
    $d = << d >>$. All sizes are in millimetres.
  fr: |
    Le vilebrequin 33 doit être guidé en rotation par deux **roulements à billes à contact oblique**
    << code >> B, de dimensions << seat >> × << bore >> × << width >>. La charge est de direction fixe.
    L'alésage de la roue 32 a pour diamètre $d = << d >>$. Toutes les cotes sont en millimètres.

parts:
  bearings:
    kind: open
    ask:
      en: |
        Draw the bearings in the dashed outlines, with all that locates them and sets their play. Close
        the housing on the wheel's side. On the other side use a circlip, and give the sizes of its
        groove. The drawing is not to scale.

        | Bore | Circlip's thickness | Groove's width $L$ | Groove's diameter $G$ |
        |:-:|:-:|:-:|:-:|
        | 45 | 1.75 | 1.85 | 47.5 |
        | 52 | 2 | 2.15 | 55 |
        | 70 | 2.5 | 2.65 | 73 |
        | 72 | 2.5 | 2.65 | 75 |
      fr: |
        Dessinez les roulements aux emplacements en pointillé, avec leurs arrêts axiaux et le réglage de
        leur jeu. Fermez le boîtier du côté de la roue. De l'autre côté, placez un anneau élastique et
        cotez sa gorge. Le dessin n'est pas à l'échelle.

        | Alésage | Épaisseur d'anneau | Largeur de gorge $L$ | Diamètre de gorge $G$ |
        |:-:|:-:|:-:|:-:|
        | 45 | 1,75 | 1,85 | 47,5 |
        | 52 | 2 | 2,15 | 55 |
        | 70 | 2,5 | 2,65 | 73 |
        | 72 | 2,5 | 2,65 | 75 |
    figure: frame
    answer:
      en: >-
        The shaft turns, so the bearings face each other (X arrangement). Shoulders of the shaft stop
        the inner rings. The cover and the circlip stop the outer rings, and shims under the cover set
        the play. The groove has $G = << G >>$ and $L = << L >>$.
      fr: >-
        L'arbre tourne : les roulements sont montés en X. Des épaulements de l'arbre arrêtent les bagues
        intérieures. Le couvercle et l'anneau arrêtent les bagues extérieures, et des cales sous le
        couvercle règlent le jeu. La gorge a pour cotes $G = << G >>$ et $L = << L >>$.
    rubric:
      - for: {en: Two angular-contact bearings in an X arrangement, fr: Deux roulements à contact oblique montés en X}
        marks: 0.5
      - for: {en: Inner rings against shoulders of the shaft, fr: Bagues intérieures contre des épaulements de l'arbre}
        marks: 0.5
      - for: {en: Outer rings stopped by the cover and the circlip, fr: Bagues extérieures arrêtées par le couvercle et l'anneau}
        marks: 0.5
      - for: {en: Play set on an outer ring, fr: Réglage du jeu sur une bague extérieure}
        marks: 0.25
      - for: {en: Cover fastened and sealed, fr: Couvercle fixé et étanche}
        marks: 0.25
      - for: {en: Sizes of the groove, fr: Cotes de la gorge}
        marks: 0.25
    marks: 2.25
  wheel:
    kind: open
    ask:
      en: On the drawing of the bearings, fix wheel 32 to the crankshaft with a parallel key and a slotted nut.
      fr: Sur le dessin des roulements, liez la roue 32 au vilebrequin par une clavette parallèle et un écrou à encoches.
    lines: 0
    answer:
      en: The key carries the torque. The nut, held by its lock washer, clamps the hub against a shoulder.
      fr: La clavette transmet le couple. L'écrou, freiné par sa rondelle, serre le moyeu contre un épaulement.
    rubric:
      - for: {en: 'Key, with a keyway right through the hub', fr: 'Clavette, avec une rainure débouchante dans le moyeu'}
        marks: 0.25
      - for: {en: 'Shoulder, and a seat shorter than the hub', fr: 'Épaulement, et portée plus courte que le moyeu'}
        marks: 0.25
      - for: {en: 'Thread, nut and lock washer', fr: 'Filetage, écrou et rondelle frein'}
        marks: 0.25
    marks: 0.75
  key:
    kind: choice
    ask:
      en: |
        Which key suits wheel 32?

        | Parallel key: shaft $d$ | Width × height | Shaft left under the keyway, $j$ |
        |---|:-:|:-:|
        | over 17, up to 22 | 6 × 6 | $d - 3.5$ |
        | over 22, up to 30 | 8 × 7 | $d - 4$ |
      fr: |
        Quelle clavette convient à la roue 32 ?

        | Clavette parallèle : arbre $d$ | Largeur × hauteur | Cote $j$ sous rainure |
        |---|:-:|:-:|
        | de 17 exclu à 22 inclus | 6 × 6 | $d - 3{,}5$ |
        | de 22 exclu à 30 inclus | 8 × 7 | $d - 4$ |
    shuffle: false
    options:
      - {text: 6 × 6, right: 'd <= 22 [mm]'}
      - {text: 8 × 7, right: 'd > 22 [mm]'}
    marks: 0.25
    explain:
      en: 'The bore, << d >>, is in the row <% if d <= 22 %>“over 17, up to 22”<% else %>“over 22, up to 30”<% endif %>.'
      fr: "L'alésage, << d >>, correspond à la ligne <% if d <= 22 %>« de 17 exclu à 22 inclus »<% else %>« de 22 exclu à 30 inclus »<% endif %>."
  j:
    ask: {en: Find dimension $j$ of the keyway in the shaft., fr: Calculez la cote $j$ de la rainure de l'arbre.}
    answer: if(d <= 22 [mm], d - 3.5 [mm], d - 4 [mm])
    unit: mm
    tolerance: 0.05 mm
    marks: 0.25
    space: 0
    mistakes:
      - answer: if(d <= 22 [mm], d - 4 [mm], d - 3.5 [mm])
        say:
          en: That comes from the other row of the table. A row includes its upper limit.
          fr: Cette valeur vient de l'autre ligne du tableau. La borne supérieure d'une ligne est incluse.
  nut:
    kind: choice
    ask:
      en: |
        The wheel must pass over the thread of its nut. Which is the largest thread that suits?

        | Slotted nut | Outer diameter | Width | Lock washer's thickness |
        |:-:|:-:|:-:|:-:|
        | M17 × 1 | 28 | 5 | 1 |
        | M25 × 1.5 | 38 | 7 | 1.25 |
      fr: |
        La roue doit passer sur le filetage de son écrou. Quel est le plus grand filetage possible ?

        | Écrou à encoches | Diamètre extérieur | Largeur | Épaisseur de rondelle |
        |:-:|:-:|:-:|:-:|
        | M17 × 1 | 28 | 5 | 1 |
        | M25 × 1,5 | 38 | 7 | 1,25 |
    shuffle: false
    options:
      - {text: M17 × 1, right: 'd < 25 [mm]'}
      - {text: {en: M25 × 1.5, fr: 'M25 × 1,5'}, right: 'd >= 25 [mm]'}
    marks: 0.25
    explain:
      en: The thread must be smaller than the wheel's bore.
      fr: Le filetage doit être plus petit que l'alésage de la roue.
  rings:
    kind: choice
    ask: {en: Which rings of the bearings need a tight fit?, fr: Quelles bagues des roulements faut-il monter serrées ?}
    options:
      - {text: {en: The inner rings, fr: Les bagues intérieures}, right: true}
      - text: {en: The outer rings, fr: Les bagues extérieures}
        say: &creep
          en: The ring that turns against the load must be tight, and the other must slide.
          fr: La bague qui tourne par rapport à la charge doit être serrée, et l'autre glissante.
      - {text: {en: All four, fr: Les quatre}, say: *creep}
      - {text: {en: None, fr: Aucune}, say: *creep}
    marks: 0.25
    explain:
      en: The inner rings turn against the load, and would creep round loose seats.
      fr: "Les bagues intérieures tournent par rapport à la charge : montées libres, elles rouleraient sur leurs portées."
  shaft_fit:
    kind: choice
    ask: {en: Which size suits the bearings' seats on the shaft?, fr: Quelle cote tolérancée convient aux portées des roulements sur l'arbre ?}
    options:
      - {text: Ø<< seat >> k6, right: true}
      - text: Ø<< seat >> g6
        say: &loose {en: That would leave the inner rings loose., fr: Les bagues intérieures seraient montées libres.}
      - {text: Ø<< seat >> f7, say: *loose}
      - text: Ø<< seat >> K7
        say: {en: A capital letter is for a bore., fr: Une majuscule désigne un alésage.}
    marks: 0.25
    explain: {en: k6 gives a tight fit. So would m6., fr: 'k6 donne un ajustement serré, comme le ferait m6.'}
  bore_fit:
    kind: choice
    ask: {en: Which size suits the bearings' bore in the housing?, fr: Quelle cote tolérancée convient à l'alésage du boîtier ?}
    options:
      - {text: Ø<< bore >> H7, right: true}
      - text: Ø<< bore >> N7
        say: &tight
          en: That would grip the outer rings, and the play could not be set.
          fr: Les bagues extérieures seraient serrées, et le jeu ne pourrait plus être réglé.
      - {text: Ø<< bore >> P7, say: *tight}
      - text: Ø<< bore >> h6
        say: {en: A small letter is for a shaft., fr: Une minuscule désigne un arbre.}
    marks: 0.25
    explain:
      en: H7 lets the outer rings slide while the play is set.
      fr: H7 laisse coulisser les bagues extérieures pendant le réglage du jeu.
