// The text is 170 mm wide in 11 pt type, as quizgen/render/measure.py assumes.
#set page(
  paper: {{ ("us-letter" if paper == "letter" else "a4") | literal }},
  margin: (top: 14mm, bottom: 18mm, x: {{ 22.95 if paper == "letter" else 20 }}mm),
  footer-descent: 4mm,
)
#set text(font: "STIXGeneral", size: 11pt, top-edge: 0.8em, bottom-edge: -0.25em)
#set par(leading: 0.19em, spacing: 2.1mm)
#set block(spacing: 2.1mm)
#set table(stroke: 0.4pt, inset: (x: 2.5mm, y: 1.5mm), fill: (_, y) => if y == 0 { luma(238) })

#let rubric-rule = 0.3pt + luma(136)
#let bar(title, aside) = block(
  width: 100%, above: 6mm, below: 2.2mm, sticky: true, stroke: (bottom: 0.4pt), inset: (bottom: 0.6mm),
  block(inset: (right: if aside == [] { 0mm } else { 42mm }), text(12pt, title))
    + place(bottom + right, dy: -0.5pt, text(10pt, aside)),
)
#let blank(width) = box(width: width, height: 0.8em, stroke: (bottom: 0.5pt))
#let centred(body) = align(center, block(spacing: 2mm, body))
#let hanging(label, width, body) = par(hanging-indent: width, box(width: width, label) + body)
#let caption(body, above: 3mm) = block(sticky: true, above: above, below: 1.8mm, text(10pt, style: "italic", body))
#let answer(body) = block(
  width: 100%, spacing: 3mm, breakable: false, fill: luma(238), stroke: (left: 2pt), inset: (x: 2.8mm, y: 1.5mm),
  [*Answer*#h(0.75em)#body],
)
