title: {en: Reading a Bode plot, fr: Lecture d'un diagramme de Bode}
tags: [Bode plot, transfer function, gain, phase, control, fonction de transfert, premier ordre, asservissement]
complex: j

given:
  G_0: [10, 15, 20, 25, 30]
  omega_c: [20 rad/s, 30 rad/s, 40 rad/s, 50 rad/s, 100 rad/s, 200 rad/s, 300 rad/s, 400 rad/s]
  omega_1: 60 to 900 step 20 rad/s
  E: 0.2 to 0.9 step 0.1 V
let:
  K_true: 10^(G_0 / 20)
require:
  - omega_1 >= 1.5 * omega_c and omega_1 <= 6 * omega_c
symbols:
  omega_c: \omega_{-45^\circ}
  K_true: K

figures:
  plot:
    kind: bode
    transfer: K_true / (1 + j * omega / omega_c)
    start: 1 [rad/s]
    end: 10000 [rad/s]
    solution: {guides: [omega_c]}
    alt:
      en: The gain is level at << G_0 >> dB, then falls by 20 dB a decade. The phase falls from 0 to −90°, and is −45° at << omega_c >>.
      fr: Le gain reste à << G_0 >> dB, puis décroît de 20 dB par décade. La phase passe de 0 à −90°, et vaut −45° à << omega_c >>.

text:
  en: |
    An amplifier has the transfer function $H(j\omega) = \dfrac{K}{1 + j \tau \omega}$. Here is its Bode plot.

    ![](plot)
  fr: |
    Un amplificateur a pour fonction de transfert $H(j\omega) = \dfrac{K}{1 + j \tau \omega}$. Voici son
    diagramme de Bode.

    ![](plot)

parts:
  K:
    ask: {en: Find its static gain from the plot., fr: Déduisez du diagramme son gain statique.}
    answer: 10^(G_0 / 20)
    tolerance: 12%
    marks: 1
    space: 2
    explain:
      en: At low frequencies the gain is $G_0 = 20 \log K$.
      fr: Aux basses fréquences, le gain vaut $G_0 = 20 \log K$.
    mistakes:
      - answer: 10^(G_0 / 10)
        say:
          en: A ratio of amplitudes takes 20 log, not 10 log.
          fr: Un rapport d'amplitudes se convertit avec 20 log, et non 10 log.
  tau:
    ask: {en: Find its time constant from the plot., fr: Déduisez du diagramme sa constante de temps.}
    answer: 1 / omega_c
    unit: ms
    tolerance: 12%
    marks: 1
    space: 2
    mistakes:
      - answer: 2 * pi / omega_c
        say:
          en: That is a period. The time constant is the inverse of the angular frequency.
          fr: C'est une période. La constante de temps est l'inverse de la pulsation de coupure.
  S:
    ask:
      en: The input is a sine wave of amplitude $E = << E >>$, at $\omega_1 = << omega_1 >>$. Find the output's amplitude.
      fr: L'entrée est sinusoïdale, d'amplitude $E = << E >>$ et de pulsation $\omega_1 = << omega_1 >>$. Calculez l'amplitude de la sortie.
    answer: K * E / sqrt(1 + (tau * omega_1)^2)
    unit: V
    tolerance: 10%
    marks: 1
  phi:
    ask: {en: Find its phase relative to the input., fr: Calculez son déphasage par rapport à l'entrée.}
    answer: -atan(tau * omega_1)
    unit: deg
    tolerance: 2 deg
    marks: 1
    space: 2
    mistakes:
      - answer: atan(tau * omega_1)
        credit: 50%
        say: {en: 'The output lags, so its phase is negative.', fr: 'La sortie est en retard, donc le déphasage est négatif.'}

explain:
  en: >-
    Read the level part of the gain, and the angular frequency at which the phase is −45°: there
    $\tau \omega = 1$. The modulus of $H$ then multiplies the amplitude, and its argument shifts the phase.
  fr: >-
    On lit le palier du gain, puis la pulsation à laquelle la phase vaut −45° : on a alors
    $\tau \omega = 1$. Le module de $H$ multiplie ensuite l'amplitude, et son argument donne le déphasage.
