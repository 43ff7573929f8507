title: Nouveau sujet
language: fr
total: 20
instructions: La calculatrice est autorisée. Écrivez chaque résultat dans son cadre.
questions: []
