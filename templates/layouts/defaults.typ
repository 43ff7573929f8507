// Put before every layout, which may define these again. One written without them still works.
#let worked(body) = block(
  width: 100%, fill: luma(245), stroke: (left: 2pt + luma(90)), outset: (x: 2mm), inset: (y: 2.8mm), body,
)
