title: {en: Cone clutch, fr: Embrayage conique}
tags: [clutch, cone, wedging, friction, embrayage, cône, coincement, frottement]

given:
  N: 300 to 900 step 20 N
  f: 0.20 to 0.36 step 0.01
  R: 80 to 130 step 5 mm
  r: 65 to 115 step 5 mm
  alpha: 10 to 24 step 1 deg
let:
  R_m: {formula: 2/3 * (R^3 - r^3) / (R^2 - r^2), unit: mm}
require:
  - r >= 0.8 * R and r <= 0.92 * R
  # The width of the lining, along the cone.
  - (R - r) / sin(alpha) <= 0.8 * R
  - abs(alpha - phi) > 1 [deg]

figures:
  section:
    kind: cone
    outer: R
    inner: r
    half_angle: alpha
    outer_label: R = << R >>
    inner_label: r = << r >>
    half_angle_label: α = << alpha >>
    force_label: N
    alt:
      en: Section of a cone of half-angle << alpha >> in its cup, touching between radii << r >> and << R >>.
      fr: Coupe d'un cône de demi-angle << alpha >> dans sa cuvette, en contact entre les rayons << r >> et << R >>.

text:
  en: |
    A spring pushes a lined cone into its cup with an axial force $N = << N >>$. The coefficient of
    friction is $f = << f >>$, and the pressure is uniform.

    ![](section)
  fr: |
    Un ressort pousse un cône garni dans sa cuvette avec un effort axial $N = << N >>$. Le
    coefficient de frottement vaut $f = << f >>$ et la pression est uniforme.

    ![](section)

parts:
  C:
    ask:
      en: What torque can the clutch carry, if no friction acts along the slope of the cone?
      fr: Calculez le couple transmissible, en négligeant le frottement le long des génératrices.
    answer: f * N * R_m / sin(alpha)
    unit: N.m
    marks: 2
    accept: f * N * (R + r) / (2 * sin(alpha))
    mistakes:
      - answer: f * N * R_m
        say:
          en: That is the torque of a flat ring. The cone multiplies the force on the lining.
          fr: C'est le couple d'une couronne plane. Le cône multiplie l'effort sur la garniture.
      - answer: f * N * R_m / sin(2 * alpha)
        say:
          en: The law takes the half-angle, which is the one drawn.
          fr: La relation fait intervenir le demi-angle au sommet, coté sur le dessin.
  C_1:
    ask:
      en: While the cone slides in, friction also resists its advance in full. What is the torque then?
      fr: Calculez le couple pendant l'enfoncement du cône, en tenant compte du frottement le long des génératrices.
    answer: f * N * R_m / (sin(alpha) + f * cos(alpha))
    unit: N.m
    marks: 1
    accept:
      - f * N * (R + r) / (2 * (sin(alpha) + f * cos(alpha)))
      - C * sin(alpha) / (sin(alpha) + f * cos(alpha))
    mistakes:
      - answer: f * N * R_m / abs(sin(alpha) - f * cos(alpha))
        say:
          en: Friction holds the cone back, so its term is added and the torque falls.
          fr: Le frottement retient le cône, donc son terme s'ajoute et le couple diminue.
  phi:
    ask: {en: Find the angle of friction., fr: Calculez l'angle de frottement.}
    answer: atan(f)
    unit: deg
    marks: 1
    space: 1
    mistakes:
      - answer: asin(f)
        say:
          en: The coefficient of friction is the tangent of this angle, not its sine.
          fr: Le coefficient de frottement est la tangente de cet angle, et non son sinus.
  wedges:
    kind: choice
    ask:
      en: What does the cone do when the spring's force is taken away?
      fr: Que fait le cône quand on supprime l'effort du ressort ?
    options:
      - text: {en: It stays wedged, fr: Il reste coincé}
        right: alpha < phi
        say:
          en: Its half-angle exceeds the angle of friction, so the cup pushes it out.
          fr: Son demi-angle dépasse l'angle de frottement, donc la cuvette le repousse.
      - text: {en: It comes free, fr: Il se dégage}
        right: alpha >= phi
        say:
          en: Its half-angle is less than the angle of friction, so friction holds it in.
          fr: Son demi-angle est inférieur à l'angle de frottement, donc le frottement le retient.
    marks: 1

explain:
  en: >-
    Like a wedge, the cone turns the axial force into a larger one, $N / \sin\alpha$, on the lining.
    Friction along the slope takes up part of the axial force on the way in, and may keep the cone
    from coming out.
  fr: >-
    Comme un coin, le cône transforme l'effort axial en un effort plus grand, $N / \sin\alpha$, sur la
    garniture. Le frottement le long des génératrices absorbe une partie de l'effort axial à
    l'enfoncement, et peut empêcher le cône de ressortir.
