title: {en: Pumping water through a pipe, fr: Pompage d'eau dans une conduite}
tags: [pipe flow, Reynolds number, Colebrook, head loss, pump, écoulement, pertes de charge, pompe, conduite]

given:
  Q: 4 to 20 step 0.5 L/s
  D: [65 mm, 80 mm, 100 mm, 125 mm]
  L: 120 to 600 step 20 m
  z: 8 to 30 step 1 m
  pipe:
    - {name: {en: steel, fr: acier}, epsilon: 0.045 mm}
    - {name: {en: galvanised steel, fr: acier galvanisé}, epsilon: 0.15 mm}
    - {name: {en: cast iron, fr: fonte}, epsilon: 0.26 mm}
  eta: 0.60 to 0.80 step 0.02
  nu: 1.0 mm^2/s
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
require:
  - v >= 0.9 [m/s] and v <= 2.8 [m/s]
  - h > 0.2 * z
symbols:
  f: {en: f, fr: \lambda}
  h: {en: h_f, fr: \Delta H}
  Q: {en: Q, fr: Q_v}

text:
  en: |
    A pump lifts $Q = << Q >>$ of water from one open tank to another, $z = << z >>$ higher. The pipe is
    of << pipe.name >>, with a bore $D = << D >>$, a length $L = << L >>$ and a roughness
    $\varepsilon = << pipe.epsilon >>$. Neglect the minor losses. Take $\nu = << nu >>$, $\rho = << rho >>$
    and $g = << g >>$.
  fr: |
    Une pompe élève un débit d'eau $Q_v = << Q >>$ entre deux réservoirs ouverts, sur une hauteur
    $z = << z >>$. La conduite, en << pipe.name >>, a un diamètre intérieur $D = << D >>$, une longueur
    $L = << L >>$ et une rugosité $\varepsilon = << pipe.epsilon >>$. On néglige les pertes de charge
    singulières. On prend $\nu = << nu >>$, $\rho = << rho >>$ et $g = << g >>$.

parts:
  v:
    ask: {en: Find the water's mean speed., fr: Calculez la vitesse moyenne de l'eau.}
    answer: 4 * Q / (pi * D^2)
    unit: m/s
    marks: 1
    space: 2
    mistakes:
      - answer: Q / (pi * D^2)
        say: {en: $D$ is a diameter and not a radius., fr: $D$ est un diamètre et non un rayon.}
  Re:
    ask: {en: Find the Reynolds number., fr: Calculez le nombre de Reynolds.}
    answer: v * D / nu
    marks: 1
    space: 2
  f:
    ask:
      en: |
        Find the friction factor from Colebrook's equation:
        $$\frac{1}{\sqrt f} = -2 \log_{10} \left( \frac{\varepsilon}{3.7 D} + \frac{2.51}{\mathrm{Re} \sqrt f} \right)$$
      fr: |
        Calculez le coefficient de pertes de charge par l'équation de Colebrook :
        $$\frac{1}{\sqrt \lambda} = -2 \log_{10} \left( \frac{\varepsilon}{3.7 D} + \frac{2.51}{\mathrm{Re} \sqrt \lambda} \right)$$
    answer: root(1 / sqrt(f) == -2 * log10(pipe.epsilon / (3.7 * D) + 2.51 / (Re * sqrt(f))), f, 0.005, 0.1)
    tolerance: 2%
    marks: 1.5
    space: 4
    explain:
      en: Put 0.02 in the right side, work out a new value, and repeat. Two or three rounds are enough.
      fr: On porte 0,02 dans le second membre, on en tire une nouvelle valeur, et on recommence. Deux ou trois itérations suffisent.
    mistakes:
      - answer: 64 / Re
        say: {en: That law is for laminar flow., fr: Cette loi ne vaut qu'en régime laminaire.}
  h:
    ask: {en: Find the head lost to friction., fr: 'Calculez la perte de charge régulière, en hauteur d''eau.'}
    answer: f * L / D * v^2 / (2 * g)
    unit: m
    marks: 1
  P:
    ask:
      en: The pump's efficiency is $\eta = << eta >>$. Find the power that it takes.
      fr: Le rendement de la pompe vaut $\eta = << eta >>$. Calculez la puissance qu'elle absorbe.
    answer: rho * g * Q * (z + h) / eta
    unit: kW
    marks: 1.5
    mistakes:
      - answer: rho * g * Q * (z + h) * eta
        say:
          en: The pump takes more power than it gives the water.
          fr: La pompe absorbe plus de puissance qu'elle n'en donne à l'eau.

explain:
  en: >-
    The flow is turbulent, so friction depends on the Reynolds number and on the roughness. Both surfaces
    are at rest and at the same pressure: the pump gives the height between them, and the head that is lost.
  fr: >-
    L'écoulement est turbulent : le frottement dépend du nombre de Reynolds et de la rugosité. Les deux
    surfaces libres sont au repos et à la même pression, donc la pompe fournit la dénivelée et la perte de charge.
