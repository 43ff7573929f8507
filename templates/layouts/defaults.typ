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

// Boxes for the scanner. A build sets `has-links`, to find where they land.
#let scan-mark(name, height) = if has-links and name != "" {
  place(left + top, link("examsmith:" + name, box(width: 100%, height: height)))
}
#let scan-box(name, width, height) = box(
  width: width, height: height, baseline: height / 2 - 1.2mm, stroke: 0.6pt, scan-mark(name, height),
)
#let scan-answer(room, frame, before, after) = block(width: 100%, breakable: false, inset: (top: room), align(right, grid(
  columns: 3, column-gutter: 2.5mm, align: horizon + left, before, frame, stack(box(width: 14mm), after),
)))
#let scan-option(frame, letter, body) = par(
  hanging-indent: 12.7mm, frame + h(2.5mm) + box(width: 6mm, strong(letter)) + body,
)
#let scan-table(columns, aligns, head, whole: true, ..cells) = block(width: 100%, breakable: not whole, align(center, text(10pt, table(
  columns: columns, align: aligns.map(side => side + horizon), inset: (x: 1.4mm, y: 1.3mm),
  stroke: (x, y) => if y > 0 { (top: 0.3pt + luma(130)) },
  ..if head != () { (table.header(..head.map(strong)),) }, ..cells,
))))
#let scan-space(name, body) = {
  block(width: 100%, height: 0mm, below: 0mm, sticky: true, scan-mark(name + "(first)", 1mm))
  block(width: 100%, above: 0mm, below: 0mm, sticky: false, body)
  block(width: 100%, height: 0mm, above: 0mm, scan-mark(name + "(last)", 1mm))
}
