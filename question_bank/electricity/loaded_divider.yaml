title: {en: Voltage divider under load, fr: Pont diviseur de tension en charge}
tags: [circuit, resistor, voltage divider, Ohm's law, résistance, pont diviseur, loi d'Ohm]

given:
  E: [5 V, 9 V, 12 V, 15 V, 24 V]
  R_1: [1.0 kΩ, 1.5 kΩ, 2.2 kΩ, 3.3 kΩ, 4.7 kΩ, 6.8 kΩ]
  R_2: [1.2 kΩ, 1.8 kΩ, 2.7 kΩ, 3.9 kΩ, 5.6 kΩ]
  R: [2.0 kΩ, 3.0 kΩ, 4.3 kΩ, 6.2 kΩ, 7.5 kΩ, 10 kΩ]
require:
  - U <= 0.9 * U_0
  - abs(R_p - R_1) > 0.1 * R_1
  # Keeps two known mistakes apart, so that each gets its own feedback.
  - abs(E - U - U_0) > 0.03 * U_0
symbols:
  R_p: {en: 'R_p', fr: 'R_{\mathrm{eq}}'}

figures:
  circuit:
    file: loaded_divider.svg
    alt:
      en: A source of << E >> feeds << R_1 >> and << R_2 >> in series. A switch puts << R >> across the second.
      fr: Une source de << E >> alimente << R_1 >> et << R_2 >> en série. Un interrupteur branche << R >> aux bornes de la seconde.

text:
  en: |
    Two resistors divide the voltage of an ideal source. Switch K connects a load $R$ to the output.

    ![](circuit)
  fr: |
    Deux résistances divisent la tension d'une source idéale. L'interrupteur K branche une charge $R$
    sur la sortie.

    ![](circuit)

parts:
  U_0:
    ask: {en: Find the output voltage with K open., fr: "Calculez la tension de sortie, K étant ouvert."}
    answer: E * R_2 / (R_1 + R_2)
    unit: V
    marks: 1
    space: 2
    mistakes:
      - answer: E * R_1 / (R_1 + R_2)
        say: &upper
          en: That is the voltage across the upper resistor.
          fr: C'est la tension aux bornes de la résistance du haut.
  R_p:
    ask:
      en: K is now closed. What single resistance could replace $R_2$ and $R$?
      fr: On ferme K. Calculez la résistance équivalente à $R_2$ et $R$.
    answer: R_2 * R / (R_2 + R)
    unit: kΩ
    marks: 1
    space: 2
    mistakes:
      - answer: R_2 + R
        say:
          en: They have the same voltage across them, so they are in parallel, not in series.
          fr: Elles sont soumises à la même tension, donc en parallèle et non en série.
  U:
    ask: {en: Find the output voltage with K closed., fr: "Calculez la tension de sortie, K étant fermé."}
    answer: E * R_p / (R_1 + R_p)
    unit: V
    accept: U_0 * R / (R + R_1 * R_2 / (R_1 + R_2))
    marks: 1
    space: 2
    mistakes:
      - {answer: E * R_1 / (R_1 + R_p), say: *upper}
      - answer: U_0
        say:
          en: The load draws a current, which pulls the output down.
          fr: La charge appelle un courant, ce qui fait chuter la tension de sortie.
  P:
    ask: {en: What power does the load take?, fr: Quelle puissance la charge absorbe-t-elle ?}
    answer: U^2 / R
    unit: mW
    unit_required: true
    tolerance: 2%
    marks: 1
    space: 2
    mistakes:
      - answer: E^2 / R
        say:
          en: The load has the output voltage across it, not that of the source.
          fr: La charge est soumise à la tension de sortie, et non à celle de la source.

explain:
  en: >-
    Resistors in series share a voltage in proportion to their resistances. Once the load is
    connected, replace it and $R_2$ by their parallel equivalent, and divide again.
  fr: >-
    Des résistances en série se partagent la tension en proportion de leur valeur. Une fois la charge
    branchée, on la remplace avec $R_2$ par leur équivalent en parallèle, puis on applique de nouveau le
    pont diviseur.
