title: {en: The joint made by the brake, fr: Liaison réalisée par le frein}
tags: [brake, joints]

text:
  en: The brake is on. Describe the joint that it makes between plate 21 and the frame.
  fr: Le frein est serré. Donnez les caractères de la liaison qu'il réalise entre le plateau 21 et le bâti.

parts:
  extent:
    kind: choice
    ask: {en: Is it complete or partial?, fr: Est-elle complète ou partielle ?}
    options:
      - text: {en: Complete, fr: Complète}
        right: true
      - text: {en: Partial, fr: Partielle}
        say:
          en: While the brake holds, plate 21 neither turns nor slides.
          fr: Frein serré, le plateau 21 ne tourne pas et ne coulisse pas.
    marks: 0.25
    explain:
      en: While the brake holds, plate 21 has no movement left.
      fr: Frein serré, le plateau 21 ne conserve aucun degré de liberté.
  stiffness:
    kind: choice
    ask: {en: 'Under a torque, is it rigid or elastic?', fr: "Sous l'action d'un couple, est-elle rigide ou élastique ?"}
    options:
      - text: {en: Rigid, fr: Rigide}
        right: true
      - text: {en: Elastic, fr: Élastique}
        say:
          en: The spring only presses. No flexible part carries the torque from 21 to 11.
          fr: Le ressort ne fait que presser. Aucune pièce souple ne transmet le couple de 21 à 11.
    marks: 0.25
    explain:
      en: The spring presses, but carries no torque.
      fr: Le ressort crée l'effort presseur, mais ne transmet aucun couple.
  removal:
    kind: choice
    ask: {en: Can it be parted without damage?, fr: Est-elle démontable ou non ?}
    options:
      - text: {en: Separable, fr: Démontable}
        right: true
      - text: {en: Not separable, fr: Indémontable}
        say:
          en: The plates part each time that the coil is switched on.
          fr: Les plateaux se séparent chaque fois que la bobine est alimentée.
    marks: 0.25
    explain:
      en: Switching the coil on undoes it, with no damage.
      fr: Il suffit d'alimenter la bobine pour la supprimer, sans rien détériorer.
  hold:
    kind: choice
    ask: {en: How does it carry a torque?, fr: Comment transmet-elle un couple ?}
    options:
      - {text: {en: By friction, fr: Par adhérence}, right: true}
      - text: {en: By an obstacle, fr: Par obstacle}
        say:
          en: The faces are flat, with no tooth or pin between them.
          fr: Les faces sont planes, sans dent ni ergot.
    marks: 0.25
    explain:
      en: Lining 31 and plate 21 touch on flat faces.
      fr: La garniture 31 et le plateau 21 sont en contact par des faces planes.
  means:
    kind: choice
    ask: {en: 'Is it direct, or made through other parts?', fr: Est-elle directe ou indirecte ?}
    options:
      - text: {en: Direct, fr: Directe}
        say:
          en: Lining 31 lies between the plates, and spring 20 must press them.
          fr: La garniture 31 s'intercale entre les plateaux, et le ressort 20 doit les presser.
      - text: {en: Indirect, fr: Indirecte}
        right: true
    marks: 0.25
    explain:
      en: It needs lining 31 and spring 20.
      fr: Elle fait intervenir la garniture 31 et le ressort 20.
