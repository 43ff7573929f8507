# An exam. Run `examsmith preview` on this file to see one paper.
title: Mechanics test
language: en
duration: 1 h
total: 20                  # the final mark is scaled to it
header:
  school: My school
instructions: Calculators are allowed. Write each result in its box.

# Your own files, such as hoist.yaml, or entries that `examsmith bank` lists.
questions:
  - bank:clutches/single_disc
  - bank:clutches/cone
