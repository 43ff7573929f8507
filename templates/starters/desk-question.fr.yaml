title: Treuil
language: fr

# Ce qui est tiré pour chaque élève : un intervalle, une liste ou une valeur fixe.
given:
  m: 200 to 900 step 10 kg
  g: 9.81 m/s^2

# << m >> écrit la valeur de l'élève avec son unité. Les maths vont entre deux $.
text: Un treuil lève une charge de << m >> à vitesse constante. On prend $g = << g >>$.

# Chaque nom est le symbole de la réponse. Les formules suivantes peuvent s'en servir.
parts:
  F:
    ask: Calculez la tension du câble.
    answer: m * g
    unit: N
    marks: 1
