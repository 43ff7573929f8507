title: {en: Centrifugal shoe clutch, fr: Embrayage centrifuge à patins}
tags: [clutch, centrifugal, shoe, scooter, embrayage, centrifuge, patin, masselotte]

given:
  m: 100 to 220 step 10 g
  r: 40 to 56 step 1 mm
  R: 54 to 70 step 1 mm
  F_s: 300 to 900 step 20 N
  omega: 3600 to 5500 step 100 rpm
  f: [0.25, 0.3, 0.35]
require:
  - r >= 0.72 * R and r <= 0.82 * R
  - omega_0 >= 2000 [rpm] and omega_0 <= 3300 [rpm]
  - omega >= 1.3 * omega_0 and C <= 70 [N.m]
  # Keeps two known mistakes apart, so that each gets its own feedback.
  - abs(m * omega^2 * (R - r) - F_s) > 0.03 * (N + F_s)
symbols:
  omega: {en: '\omega', fr: 'N'}
  omega_0: {en: '\omega_0', fr: 'N_0'}
  N: {en: 'N', fr: 'F_N'}
  F_s: {en: 'F_s', fr: 'F_r'}

figures:
  shoes:
    file: centrifugal_shoes.svg
    alt:
      en: Three shoes in a drum of radius << R >>, with their centres of mass at << r >> from the axis.
      fr: Trois patins dans une cloche de rayon << R >>, leur centre de masse étant à << r >> de l'axe.

text:
  en: |
    The engine of a scooter spins three shoes inside a drum. Each shoe has a mass $m = << m >>$, with
    its centre at G, and slides along a radius. When it touches the drum, its spring pulls it inwards
    with $F_s = << F_s >>$. The coefficient of friction is $f = << f >>$.

    ![](shoes)
  fr: |
    Le moteur d'un scooter fait tourner trois patins dans une cloche. Chaque patin, de masse
    $m = << m >>$ et de centre de masse G, coulisse radialement. Quand il touche la cloche, son ressort
    le rappelle vers l'axe avec un effort $F_r = << F_s >>$. Le coefficient de frottement vaut $f = << f >>$.

    ![](shoes)

parts:
  omega_0:
    ask:
      en: At what speed do the shoes begin to press on the drum?
      fr: Calculez la fréquence de rotation à laquelle les patins viennent en appui sur la cloche.
    answer: sqrt(F_s / (m * r))
    unit: rpm
    marks: 2
    mistakes:
      - answer: sqrt(F_s / (m * R))
        say: &centre
          en: The centrifugal force depends on the radius of G, not on that of the drum.
          fr: L'effort centrifuge dépend du rayon de G, et non de celui de la cloche.
      - answer: sqrt(F_s / (m * r)) * pi / 30
        credit: 50%
        say:
          en: That is the speed in rad/s. Convert it to rpm.
          fr: C'est la vitesse en rad/s. Il reste à la convertir en tr/min.
  N:
    ask:
      en: With what force does each shoe press on the drum at << omega >>?
      fr: Calculez l'effort presseur d'un patin sur la cloche pour $N = << omega >>$.
    answer: m * omega^2 * r - F_s
    unit: N
    marks: 2
    mistakes:
      - answer: m * omega^2 * r
        credit: 50%
        say:
          en: The spring holds back part of the centrifugal force.
          fr: Le ressort compense une partie de l'effort centrifuge.
      - {answer: m * omega^2 * R - F_s, say: *centre}
  C:
    ask:
      en: What torque can the clutch carry at that speed?
      fr: Déduisez-en le couple transmissible à ce régime.
    answer: 3 * f * N * R
    unit: N.m
    marks: 1
    mistakes:
      - answer: 3 * f * N * r
        say:
          en: Friction acts at the drum's surface, not at G.
          fr: Le frottement agit à la surface de la cloche, et non en G.
      - answer: f * N * R
        credit: 50%
        say: {en: There are three shoes., fr: Il y a trois patins.}

explain:
  en: >-
    It takes a force $m \omega^2 r$ to keep a shoe on its circle. The spring supplies it at low speed.
    Beyond that the drum supplies the rest, and friction on this contact carries the torque.
  fr: >-
    Il faut un effort $m \omega^2 r$ pour maintenir un patin sur son cercle. À basse vitesse, le
    ressort y suffit. Au-delà, la cloche fournit le reste, et le frottement de ce contact transmet le couple.
