title: {en: The joint made by the brake, fr: La liaison créée par le frein}
tags: [brake, joints]

text:
  en: The coil is off, and the brake holds plate 21 still. Describe the joint between plates 21 and 11.
  fr: >-
    La bobine n'est pas alimentée et le frein tient le plateau 21 immobile. Caractérisez la liaison
    entre les plateaux 21 et 11.

parts:
  extent:
    kind: choice
    ask:
      en: As long as the brake holds, is the joint complete or partial?
      fr: Tant que le frein tient, la liaison est-elle complète ou partielle ?
    options:
      - text: {en: 'Complete: no movement is left', fr: 'Complète : aucun mouvement ne subsiste'}
        right: true
      - text: {en: 'Partial: a movement is left', fr: 'Partielle : un mouvement subsiste'}
        say:
          en: While the brake holds, plate 21 neither turns nor slides.
          fr: Tant que le frein tient, le plateau 21 ne tourne pas et ne coulisse pas.
    marks: 0.25
  stiffness:
    kind: choice
    ask:
      en: When a small torque tries to turn 21, is it rigid or elastic?
      fr: Sous un faible couple appliqué à 21, est-elle rigide ou élastique ?
    options:
      - text: {en: 'Rigid: 21 keeps its position', fr: 'Rigide : 21 garde sa position'}
        right: true
      - text: {en: 'Elastic: 21 gives, then springs back', fr: 'Élastique : 21 cède, puis revient'}
        say:
          en: The spring only presses. No flexible part carries the torque from 21 to 11.
          fr: Le ressort ne fait que presser. Aucune pièce souple ne transmet le couple de 21 à 11.
    marks: 0.25
  removal:
    kind: choice
    ask: {en: Is it separable or not?, fr: Est-elle démontable ou non ?}
    options:
      - text: {en: 'Separable: it parts without damage', fr: 'Démontable : elle se défait sans dommage'}
        right: true
      - text: {en: 'Not separable: a part must be broken', fr: 'Indémontable : il faut détruire une pièce'}
        say:
          en: The plates part each time that the coil is switched on.
          fr: Les plateaux se séparent chaque fois que la bobine est alimentée.
    marks: 0.25
  hold:
    kind: choice
    ask: {en: How does it stop 21 from turning?, fr: Comment empêche-t-elle 21 de tourner ?}
    options:
      - {text: {en: By friction, fr: Par adhérence}, right: true}
      - text: {en: By an obstacle, fr: Par obstacle}
        say:
          en: The faces are flat, with no tooth or pin between them.
          fr: Les faces sont planes, sans dent ni ergot.
    marks: 0.25
  means:
    kind: choice
    ask: {en: Is it direct or indirect?, fr: Est-elle directe ou indirecte ?}
    options:
      - text: {en: 'Direct: 21 and 11 need no other part', fr: 'Directe : 21 et 11 suffisent'}
        say:
          en: Lining 31 lies between the plates, and spring 20 must press them.
          fr: La garniture 31 s'intercale entre les plateaux, et le ressort 20 doit les presser.
      - text: {en: 'Indirect: it needs other parts', fr: "Indirecte : il faut d'autres pièces"}
        right: true
    marks: 0.25
    explain:
      en: It needs lining 31 and spring 20.
      fr: Elle fait intervenir la garniture 31 et le ressort 20.
