#set document(date: none)
#set text(font: ("New Computer Modern", "Libertinus Serif"), size: 11pt, lang: "<< language >>", hyphenate: false)
#set par(leading: 0.62em, spacing: 0.9em, linebreaks: "simple")
#set block(spacing: 0.9em)
#set page(
  paper: "<< 'us-letter' if paper == 'letter' else 'a4' >>",
  margin: (x: 20mm, top: 15mm, bottom: 20mm),
  footer: context {
    set text(9pt)
    grid(
      columns: (1fr, auto, 1fr),
      stroke: (top: 0.4pt),
      inset: (x, y) => (top: 2mm, x: if x == 1 { 4mm } else { 0mm }),
      ..query(<owner>).map(found => found.value).at(0, default: (none, none)),
      align(right)[<< words.page >> #counter(page).display() << words.of >> #counter(page).final().first()],
    )
  },
)

#show heading: it => it.body // a heading is for screen readers and bookmarks
#show heading: set text(11pt)

#let indent = 9mm
#let mono(body) = text(font: "DejaVu Sans Mono", size: 0.85em, body)
#let subheading(body) = block(sticky: true, above: 1.3em, strong(body))
#let with-marks(body, marks) = grid(
  columns: (1fr, auto), column-gutter: 4mm, align: bottom, body, text(10pt, marks),
)
#let section(marks, body) = block(
  sticky: true, above: 2em, width: 100%, fill: luma(230), inset: 2.5mm,
  with-marks(heading(level: 1, text(13pt, body)), strong(marks)),
)
#let question(marks, body) = block(
  sticky: true, above: 1.8em, width: 100%, stroke: (bottom: 0.6pt), inset: (bottom: 1.6mm),
  with-marks(heading(level: << 2 if has_sections else 1 >>, text(12pt, body)), marks),
)
#let part(label, marks, whole: true, ask, body) = block(breakable: not whole, above: 1.4em, width: 100%, {
  block(sticky: true, grid(
    columns: (indent, 1fr, auto), strong(label), ask, pad(left: 3mm, text(9.5pt, "[" + marks + "]")),
  ))
  body
})
#let indented(body, ..rest) = block(inset: (left: indent), width: 100%, ..rest, body)
#let note(body) = indented(text(9.5pt, body))
#let step(body) = indented(breakable: false, {
  show math.equation: set align(left)
  body
})
#let fit(body, centred: false) = indented(layout(room => {
  let ratio = calc.min(1, room.width / measure(body).width)
  align(if centred { center } else { left }, scale(ratio * 100%, reflow: true, box(width: measure(body).width, body)))
}))
#let result(body) = box(stroke: 0.7pt, inset: (x: 4pt), outset: (y: 4pt), {
  set text(top-edge: "bounds", bottom-edge: "bounds")
  body
})
#let panel(whole: true, body) = indented(
  block(stroke: 0.6pt, inset: 2.5mm, width: 100%, breakable: not whole, body),
)
#let picture(framed: false, body) = block(
  width: 100%, breakable: false, stroke: if framed { 0.5pt }, inset: (y: if framed { 2mm } else { 0mm }),
  align(center, body),
)
#let ruled(columns, aligns, head, whole: true, ..cells) = block(width: 100%, breakable: not whole, align(center, text(10pt, table(
  columns: columns, align: aligns.map(side => side + horizon), stroke: 0.5pt, inset: (x: 2mm, y: 1.7mm),
  ..if head != () { (table.header(..head.map(strong)),) }, ..cells,
))))
#let cross = curve(stroke: 1.3pt, curve.line((3.2mm, 3.2mm)), curve.move((0mm, 3.2mm)), curve.line((3.2mm, 0mm)))
#let option(ticked, letter, body) = par(hanging-indent: if ticked == none { 6mm } else { 11.5mm }, {
  if ticked != none {
    box(width: 3.2mm, height: 3.2mm, baseline: 0.3mm, stroke: 0.6pt, if ticked { cross })
    h(2.3mm)
  }
  box(width: 6mm, strong(letter))
  body
})
#let options(columns, ..cells) = indented(
  grid(columns: (1fr,) * columns, row-gutter: 2.6mm, column-gutter: 3mm, ..cells),
)
#let beside(share, left, right) = block(breakable: false, grid(
  columns: (share, 1fr), align: horizon, pad(left: indent - 4mm, left), block(align(top, text(10pt, right))),
))
#let answer-box(width, room, before, after) = block(width: 100%, breakable: false, inset: (top: room), align(right, grid(
  columns: 3, column-gutter: 2mm, align: horizon + left,
  before, rect(width: width, height: 9mm, stroke: 0.7pt), stack(box(width: 14mm), after),
)))
#let writing-lines(count) = indented(grid(
  columns: 1fr, rows: (8mm,) * count, stroke: (bottom: (thickness: 0.4pt, dash: "dotted")), ..([],) * count,
))
#let drawing-frame(height) = rect(width: 100%, height: height, stroke: 0.5pt)
#let field(label, value) = [#text(8pt, label) \ #value#hide[X]]

// The footer looks these up. Set in it, they would keep students from sharing any layout work.
#metadata(([<< name or number >>], [<< words.code >> << code >>])) <owner>
<% block header %>
<% if school or course or teacher or date %>
#block(text(10pt, grid(
  columns: (1fr, auto), row-gutter: 1.8mm, align: (left, right),
  [<< school >>], [<< date >>], [<< course >>], [<< teacher >>],
)))
<% endif %>
#grid(
  columns: (1fr, auto), column-gutter: 4mm, align: bottom,
  text(17pt, strong[<< title >>]),
  align(right)[<% if heading %>#text(13pt, strong[<< heading >>])<% else %><< duration >><% endif %>],
)
#table(
  columns: (1fr, auto, auto, 34mm), stroke: 0.6pt, inset: (x: 2.5mm, y: 2.2mm),
  field[<< words.name >>][<< name >>],
  field[<< words.number >>#h(8mm)][<< number >>],
  field[<< words.group >>#h(12mm)][<< group >>],
  field[<< words.grade >>][#h(1fr)#text(13pt)[<< score >>]],
)
<% if qr_code %>
#grid(columns: (auto, 1fr), column-gutter: 4mm, align: horizon, [<< qr_code >>], text(10pt)[<< invitation >>])
<% endif %>
<% endblock %>

<< body >>
