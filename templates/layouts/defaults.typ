// Put before every layout, which may define these again. One written without them still works.
#let verdict-panel(verdict, whole: true, body) = block(
  width: 100%, breakable: not whole, outset: (x: 2mm), inset: (y: 2.6mm), body,
  stroke: (
    wrong: 2.2pt + rgb("a8231b"),
    partly: (thickness: 1.5pt, paint: rgb("8a5300"), dash: "dashed"),
    waiting: (thickness: 1pt, paint: luma(80), dash: "dotted"),
  ).at(verdict, default: 0.5pt + rgb("17683a")),
)
#let worked(body) = block(
  width: 100%, fill: luma(245), stroke: (left: 2pt + luma(90)), outset: (x: 2mm), inset: (y: 2.8mm), body,
)
