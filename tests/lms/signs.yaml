# Every sign that an LMS's syntax gives a meaning to, in every kind of text and part.
title: 'Signs } # ~ < & ]]>'
given:
  F: 100 to 900 step 10 N
  L: [2 m, 3 m, 4 m]
text: 'A force << F >> acts at << L >>, for $0 < x < L$ and $\frac{a}{b}$. } # ~ < & {1:SA:=x} {#1}'
parts:
  M:
    ask: 'The moment } # ~ < &?'
    answer: F * L
    unit: N.m
    marks: 1.5
    mistakes:
      - {answer: F * L / 2, say: 'Half } # ~ <b> & \', credit: 50%}
  M_2: {ask: Twice that, answer: 2 * M, unit: N.m, unit_required: true, marks: 1}
  tiny: {ask: A strain, answer: 'F / 7e10 [N]', marks: 1}
  V:
    kind: formula
    ask: The moment at x
    answer: F * x
    variables: {x: '0 [m] to L'}
    in: {x: m}
    unit: N.m
    marks: 1
  one:
    kind: choice
    ask: Which?
    options: [{text: 'a } b, A. c', right: true}, {text: 'd ~ e', say: 'No ~ # }'}, 'f < g & h']
    marks: 1
  some:
    kind: choices
    ask: Which ones?
    options: [{text: 'a, b', right: true}, {text: '$x < 1$', right: true}, 'c # d']
    marks: 1
  pairs: {kind: match, ask: Match, pairs: [['a &', 'b }'], ['c ~', 'd #']], extra: [e], marks: 1}
  steps: {kind: order, ask: Order, items: ['a < b', 'c & d', 'e }'], marks: 1}
  cells: {kind: grid, ask: Tick, columns: [x, y, z], rows: [['a &', [y]], [b, [x, z]]], marks: 1}
  word: {kind: text, ask: Name it, answer: 'R&D } #1 ~ a &', marks: 1}
