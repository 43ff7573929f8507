title: {en: Mounting crankshaft 33 and wheel 32, fr: Montage du vilebrequin 33 et de la roue 32}
tags: [bearings, fits, keys, design]

given:
  # The bore of wheel 32 lies between the thread of a nut and the seats of the bearings.
  d: [19 mm, 20 mm, 21 mm, 22 mm, 26 mm, 27 mm, 28 mm, 29 mm, 30 mm]
let:
  d_seat: {formula: 'if(d <= 22 [mm], 25 [mm], 35 [mm])', unit: mm, digits: 2}
  D: {formula: 'if(d <= 22 [mm], 45 [mm], 70 [mm])', unit: mm, digits: 2}
  G: {formula: 'if(d <= 22 [mm], 47.5 [mm], 73 [mm])', unit: mm, digits: 3}
  L: {formula: 'if(d <= 22 [mm], 1.85 [mm], 2.65 [mm])', unit: mm, digits: 3}

figures:
  frame:
    file: mounting.svg
    alt:
      en: The housing and wheel 32 in section, round the axis of crankshaft 33, with room for two bearings.
      fr: Le boîtier et la roue 32 en coupe, autour de l'axe du vilebrequin 33, avec la place de deux roulements.
    solution: {file: mounting-solution.svg}

text:
  en: |
    Crankshaft 33 is to turn in two **angular-contact ball bearings**, under a load whose direction is
    fixed. Their seats measure << d_seat >> on the shaft and $D = << D >>$ in the housing. The bore of
    wheel 32 is $d = << d >>$. The tables are in millimetres. A circlip's groove has width $L$ and
    diameter $G$; a nut's lock washer has thickness $G$.

    | Parallel key: shaft $d$ | Width × height | Shaft left under the keyway, $j$ |
    |---|:-:|:-:|
    | over 17, up to 22 | 6 × 6 | $d - 3.5$ |
    | over 22, up to 30 | 8 × 7 | $d - 4$ |

    | Bore circlip: $D$ | Thickness $E$ | Fitting space $C$ | Groove $L$ | Groove Ø$G$ |
    |:-:|:-:|:-:|:-:|:-:|
    | 45 | 1.75 | 31.6 | 1.85 | 47.5 |
    | 70 | 2.5 | 53.4 | 2.65 | 73 |

    | Slotted nut | Outer Ø$D$ | Width $B$ | Washer's tab $d_1$ | Washer $G$ |
    |:-:|:-:|:-:|:-:|:-:|
    | M17 × 1 | 28 | 5 | 15.5 | 1 |
    | M25 × 1.5 | 38 | 7 | 23 | 1.25 |
  fr: |
    Le vilebrequin 33 doit tourner dans deux **roulements à billes à contact oblique**, sous une charge
    de direction fixe. Leurs portées mesurent << d_seat >> sur l'arbre et $D = << D >>$ dans le boîtier.
    L'alésage de la roue 32 vaut $d = << d >>$. Les tableaux sont en millimètres. La gorge d'un anneau
    élastique a pour largeur $L$ et pour diamètre $G$ ; la rondelle frein d'un écrou a pour épaisseur $G$.

    | Clavette parallèle : arbre $d$ | Largeur × hauteur | Cote $j$ sous rainure |
    |---|:-:|:-:|
    | de 17 exclu à 22 inclus | 6 × 6 | $d - 3{,}5$ |
    | de 22 exclu à 30 inclus | 8 × 7 | $d - 4$ |

    | Anneau d'alésage : $D$ | Épaisseur $E$ | Passage $C$ | Gorge $L$ | Gorge Ø$G$ |
    |:-:|:-:|:-:|:-:|:-:|
    | 45 | 1,75 | 31,6 | 1,85 | 47,5 |
    | 70 | 2,5 | 53,4 | 2,65 | 73 |

    | Écrou à encoches | Ø$D$ | Largeur $B$ | Languette $d_1$ | Rondelle $G$ |
    |:-:|:-:|:-:|:-:|:-:|
    | M17 × 1 | 28 | 5 | 15,5 | 1 |
    | M25 × 1,5 | 38 | 7 | 23 | 1,25 |

parts:
  bearings:
    kind: open
    ask:
      en: >-
        Draw the bearings in the dashed outlines, with all that locates them and sets their play. Close
        the housing on the wheel's side. On the other side use a circlip, and give the sizes of its
        groove. The drawing is not to scale.
      fr: >-
        Dessinez les roulements aux emplacements en pointillé, avec leurs arrêts axiaux et le réglage
        de leur jeu. Fermez le boîtier du côté de la roue. De l'autre côté, placez un anneau élastique
        et cotez sa gorge. Le dessin n'est pas à l'échelle.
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
    ask: {en: Which key suits wheel 32?, fr: Quelle clavette convient à la roue 32 ?}
    shuffle: false
    options:
      - {text: 6 × 6, right: 'd <= 22 [mm]'}
      - {text: 8 × 7, right: 'd > 22 [mm]'}
    marks: 0.25
  j:
    ask: {en: Find dimension $j$ of its keyway., fr: Calculez la cote $j$ de sa rainure.}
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
      en: The wheel must pass over the thread of its nut. Which is the largest thread that suits?
      fr: La roue doit passer sur le filetage de son écrou. Quel est le plus gros filetage qui convient ?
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
    ask: {en: Which tolerance suits their seats on the shaft?, fr: Quelle tolérance convient à leurs portées sur l'arbre ?}
    options:
      - {text: k6, right: true}
      - text: g6
        say: &loose {en: That would leave the inner rings loose., fr: Les bagues intérieures seraient montées libres.}
      - {text: f7, say: *loose}
      - text: K7
        say: {en: A capital letter is for a bore., fr: Une majuscule désigne un alésage.}
    marks: 0.25
    explain: {en: k6 gives a tight fit. So would m6., fr: 'k6 donne un ajustement serré, comme le ferait m6.'}
  bore_fit:
    kind: choice
    ask: {en: Which suits their seats in the housing?, fr: Laquelle convient à leurs portées dans le boîtier ?}
    options:
      - {text: H7, right: true}
      - text: N7
        say: &tight
          en: That would grip the outer rings, and the play could not be set.
          fr: Les bagues extérieures seraient serrées, et le jeu ne pourrait plus être réglé.
      - {text: P7, say: *tight}
      - text: h6
        say: {en: A small letter is for a shaft., fr: Une minuscule désigne un arbre.}
    marks: 0.25
    explain:
      en: H7 lets the outer rings slide while the play is set.
      fr: H7 laisse coulisser les bagues extérieures pendant le réglage du jeu.
