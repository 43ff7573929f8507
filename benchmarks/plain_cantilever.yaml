# As long as the cantilever of tests/fixtures/mathematics, but made of plain numbers.
title: Sizing a cantilever
given:
  q: 4 to 12 step 0.5 kN/m
  L: 2 to 3 step 0.1 m
  sigma_a: 160 MPa
  E: 210 GPa
let:
  I: if(W_min <= 77.3 [cm^3], 541 [cm^4], if(W_min <= 146 [cm^3], 1317 [cm^4], 2772 [cm^4]))
text: |
  A steel cantilever ($E = << E >>$) of length $L = << L >>$ carries $q = << q >>$. The stress may reach
  $\sigma_a = << sigma_a >>$. Measure $x$ from the free end, and count a hogging moment as positive.

  | $h$ (mm) | $W$ (cm³) | $I$ (cm⁴) |
  |---:|---:|---:|
  | 140 | 77.3 | 541 |
  | 180 | 146 | 1317 |
  | 220 | 252 | 2772 |
  | 270 | 429 | 5790 |
parts:
  M: {ask: Give the bending moment at the wall., answer: q * L^2 / 2, unit: kN.m, marks: 1}
  V: {ask: Deduce the shear force., answer: 2 * M / L, unit: kN, marks: 1}
  W_min: {ask: Find the least section modulus., answer: M / sigma_a, unit: cm^3, marks: 1}
  h: {ask: Give the height of a square bar that will do., answer: (6 * W_min)^(1 / 3), unit: mm, marks: 1}
  f: {ask: Find the deflection., answer: q * L^4 / (8 * E * I), unit: mm, marks: 2}
  R: {ask: Give the reaction at the wall., answer: q * L, unit: kN, marks: 1}
