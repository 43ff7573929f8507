# A question. Change anything, then run `examsmith preview` on this file to see the paper.
title: Hoist

# What is drawn for each student: a range, a list to pick from, or a fixed value.
given:
  m: 200 to 900 step 10 kg
  d: [200 mm, 250 mm, 315 mm, 400 mm]
  n: 20 to 60 step 2 rpm
  g: 9.81 m/s^2

# Steps that are not asked. The solution shows them.
let:
  r: d / 2

# Values are drawn again until every condition holds. A constant with a unit is 5 [kW].
require:
  - P < 5 [kW]

# Markdown, with maths between $ signs. << m >> prints the student's value with its unit.
text: |
  A hoist lifts a load of << m >> at a steady speed. Its drum has a diameter
  $d = << d >>$ and turns at << n >>. Take $g = << g >>$.

# What is asked. Each name is the answer's symbol, and later formulas may use it.
# Values carry their units, so no formula converts anything.
parts:
  F:
    ask: Find the tension in the cable.
    answer: m * g
    unit: N
    marks: 1
  T:
    ask: Find the torque on the drum.
    answer: F * r          # a student whose F is wrong still earns these marks
    unit: N.m
    marks: 2
    mistakes:
      - answer: F * d
        say: The lever arm is the radius, not the diameter.
        credit: 50%
  P:
    ask: Find the power that the drum delivers.
    answer: T * n
    unit: kW
    marks: 1
    tolerance: 2%          # 1% if you leave it out
