# Une épreuve. Lancez `examsmith preview` sur ce fichier pour voir un sujet.
title: Contrôle de mécanique
language: fr
duration: 1 h
total: 20                  # la note finale est ramenée à ce total
header:
  school: Mon établissement
instructions: La calculatrice est autorisée. Écrivez chaque résultat dans son cadre.

# Vos fichiers, comme treuil.yaml, ou les entrées que liste `examsmith bank`.
questions:
  - bank:clutches/single_disc
  - bank:clutches/cone
