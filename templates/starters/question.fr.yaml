# Une question. Modifiez-la, puis lancez `examsmith preview` sur ce fichier pour voir le sujet.
title: Treuil
language: fr

# Ce qui est tiré pour chaque étudiant : une plage, une liste de choix ou une valeur fixe.
given:
  m: 200 to 900 step 10 kg
  d: [200 mm, 250 mm, 315 mm, 400 mm]
  n: 20 to 60 step 2 tr/min
  g: 9.81 m/s^2

# Les étapes qui ne sont pas demandées. Le corrigé les montre.
let:
  r: d / 2

# Le tirage recommence jusqu'à remplir chaque condition. Une constante avec unité s'écrit 5 [kW].
require:
  - P < 5 [kW]

# Du Markdown, avec les formules entre $. << m >> imprime la valeur de l'étudiant et son unité.
text: |
  Un treuil soulève une charge de << m >> à vitesse constante. Son tambour, de diamètre
  $d = << d >>$, tourne à << n >>. On prend $g = << g >>$.

# Ce qui est demandé. Chaque nom est le symbole de la réponse, utilisable dans la suite.
# Les valeurs portent leur unité : aucune formule ne fait de conversion.
parts:
  F:
    ask: Calculez la tension du câble.
    answer: m * g
    unit: N
    marks: 1
  C:
    ask: Calculez le couple sur le tambour.
    answer: F * r          # l'étudiant dont F est faux peut encore gagner ces points
    unit: N.m
    marks: 2
    mistakes:
      - answer: F * d
        say: Le bras de levier est le rayon, pas le diamètre.
        credit: 50%
  P:
    ask: Calculez la puissance fournie par le tambour.
    answer: C * n
    unit: kW
    marks: 1
    tolerance: 2%          # 1% par défaut
