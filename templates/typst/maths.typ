// Maths from quizgen/text/typst.py. Letters and digits are set in the text font, which has no tables for
// maths; Typst's own maths font supplies only the bars, radicals and tall brackets.
#set sub(typographic: false, size: 0.7em, baseline: 0.18em)
#set super(typographic: false, size: 0.7em, baseline: -0.38em)
#let under(body) = sub(baseline: 0.22em, body) + h(-0.32em)
#let atom(body) = box(text(font: "STIXGeneral", weight: 400, top-edge: 0.75em, bottom-edge: -0.22em, body))
#let tall(body) = box({
  set text(top-edge: "bounds", bottom-edge: "bounds")
  set par(leading: 0pt)
  math.equation(math.display(body))
})
#let variable = text.with(style: "italic")
#let barred(name) = box(place(dx: 0.1em, dy: 0.19em, line(length: 0.4em, stroke: 0.05em)) + variable(name))
#let fraction(above, below) = tall(math.frac(atom(above), box(inset: (top: 0.1em), atom(below))))
#let radical(index, body) = tall(if index == "" { math.sqrt(atom(body)) } else { math.root(index, atom(body)) })
#let fence(left, right, body) = tall(math.lr(symbol(left) + atom(body) + symbol(right)))
#let power(base, exponent) = tall(math.attach(atom(base), t: atom(exponent)))
