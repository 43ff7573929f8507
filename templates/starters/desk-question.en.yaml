title: Hoist
language: en

# What is drawn for each student: a range, a list to pick from, or a fixed value.
given:
  m: 200 to 900 step 10 kg
  g: 9.81 m/s^2

# << m >> prints the student's value with its unit. Maths goes between $ signs.
text: A hoist lifts a load of << m >> at a steady speed. Take $g = << g >>$.

# Each name is the answer's symbol, and later formulas may use it.
parts:
  F:
    ask: Find the tension in the cable.
    answer: m * g
    unit: N
    marks: 1
