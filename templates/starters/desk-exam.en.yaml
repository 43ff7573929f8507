title: New exam
language: en
total: 20
instructions: Calculators are allowed. Write each result in its box.
questions: []
