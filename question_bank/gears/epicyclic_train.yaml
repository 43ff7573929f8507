title: {en: Epicyclic reducer, fr: Réducteur à train épicycloïdal}
tags: [gears, planetary, epicyclic train, ratio, Willis, engrenages, train épicycloïdal, rapport de transmission]

given:
  Z_1: 17 to 37 step 2
  Z_3: 55 to 131 step 2
  held: [ring, sun]
  omega_e: 900 to 3000 step 50 rpm
  C_e: 8 to 40 step 1 N.m
  eta: 0.94 to 0.98 step 0.01
require:
  - mod(Z_1 + Z_3, 3) == 0  # three planets can be evenly spaced
  - Z_2 > Z_1 and Z_2 <= 2 * Z_1
symbols:
  omega_e: {en: '\omega_{\mathrm{in}}', fr: N_e}
  omega_s: {en: '\omega_{\mathrm{out}}', fr: N_s}
  C_e: {en: 'C_{\mathrm{in}}', fr: 'C_{\mathrm{e}}'}
  C_s: {en: 'C_{\mathrm{out}}', fr: 'C_{\mathrm{s}}'}
  r_1: r
  r_3: r

figures:
  train:
    file: epicyclic_train.svg
    alt:
      en: Three planets 2, on a carrier 4, mesh with a central sun 1 and with a ring 3 around them.
      fr: Trois satellites 2, montés sur un porte-satellites 4, engrènent avec le planétaire 1 et la couronne 3.

text:
  en: |
    The sun 1 has $Z_1 = << Z_1 >>$ teeth, and the ring 3 has $Z_3 = << Z_3 >>$.
    <% if held == "ring" %>The ring is held, and the motor drives the sun.<% else %>The sun is held, and the motor drives the ring.<% endif %>
    The carrier 4 is the output. The motor gives << C_e >> at << omega_e >>.

    ![](train)
  fr: |
    Le planétaire 1 a $Z_1 = << Z_1 >>$ dents, et la couronne 3 en a $Z_3 = << Z_3 >>$.
    <% if held == "ring" %>La couronne est fixe, et le moteur entraîne le planétaire.<% else %>Le planétaire est fixe, et le moteur entraîne la couronne.<% endif %>
    La sortie se fait sur le porte-satellites 4. Le moteur fournit << C_e >> à << omega_e >>.

    ![](train)

parts:
  Z_2:
    ask:
      en: All the gears have the same module. How many teeth has each planet 2?
      fr: Toutes les roues ont le même module. Calculez le nombre de dents de chaque satellite 2.
    answer: (Z_3 - Z_1) / 2
    marks: 1
    space: 2
    mistakes:
      - answer: Z_3 - Z_1
        say:
          en: The ring's diameter spans the sun and two planets.
          fr: Le diamètre de la couronne couvre le planétaire et deux satellites.
  r_1:
    kind: formula
    when: held == "ring"
    literal: true
    ask:
      en: Give the ratio $r = \omega_4 / \omega_1$ in terms of $Z_1$ and $Z_3$.
      fr: Exprimez le rapport $r = \omega_4 / \omega_1$ en fonction de $Z_1$ et $Z_3$.
    answer: Z_1 / (Z_1 + Z_3)
    marks: 2
    space: 4
    mistakes:
      - answer: Z_1 / (Z_1 - Z_3)
        say: &opposite
          en: Seen from the carrier, the sun and the ring turn opposite ways.
          fr: Par rapport au porte-satellites, le planétaire et la couronne tournent en sens inverses.
  r_3:
    kind: formula
    when: held == "sun"
    literal: true
    ask:
      en: Give the ratio $r = \omega_4 / \omega_3$ in terms of $Z_1$ and $Z_3$.
      fr: Exprimez le rapport $r = \omega_4 / \omega_3$ en fonction de $Z_1$ et $Z_3$.
    answer: Z_3 / (Z_1 + Z_3)
    marks: 2
    space: 4
    mistakes:
      - {answer: Z_3 / (Z_3 - Z_1), say: *opposite}
  omega_s:
    ask: {en: Find the output speed., fr: Calculez la fréquence de rotation de la sortie.}
    answer: if(held == "ring", r_1, r_3) * omega_e
    unit: rpm
    marks: 1
    space: 2
  C_s:
    ask:
      en: The efficiency is $\eta = << eta >>$. Find the output torque.
      fr: Le rendement vaut $\eta = << eta >>$. Calculez le couple de sortie.
    answer: eta * C_e * omega_e / omega_s
    unit: N.m
    marks: 1
    space: 2
    mistakes:
      - answer: eta * C_e * omega_s / omega_e
        say: {en: A reducer raises the torque., fr: Un réducteur augmente le couple.}

explain:
  en: >-
    Seen from the carrier, the train is an ordinary one. This is Willis's relation:
    $\dfrac{\omega_3 - \omega_4}{\omega_1 - \omega_4} = -\dfrac{Z_1}{Z_3}$. Set the speed of the held gear to zero.
  fr: >-
    Par rapport au porte-satellites, le train est à axes fixes. C'est la relation de Willis :
    $\dfrac{\omega_3 - \omega_4}{\omega_1 - \omega_4} = -\dfrac{Z_1}{Z_3}$. On y annule la vitesse de la roue fixe.
