title: Joist with a part of each sort
topics: [sample-beams, flexure]
difficulty: 2
params:
  L: {si: 3 to 6 m by 0.1, us: 10 to 20 ft}
  a: {si: 1 to 2 m by 0.1, us: 3 to 6 ft by 0.5}
  P: {si: 4 to 12 kN by 0.5, us: 1 to 3 kip by 0.25}
  b: {si: 100 mm, us: 4 in}
  h: {si: 250 or 300 mm, us: 10 or 12 in}
require: a <= 0.45 * L
units: {inertia: {si: 10^6 mm^4, us: in^4}, stress: {si: MPa, us: psi}}
model:
  beam:
    length: L
    points: {A: 0, B: a, C: L}
    supports: [{type: pin, at: 0}, {type: roller, at: L}]
    loads: [{type: point, at: a, force: P}]
  section: {parts: [{shape: rectangle, width: b, height: h}]}
figure: {style: beam, x_axis: true, hatch: timber, solution: [diagrams, bending, shear]}
text: |
  The joist carries {{ P = }}.

  *Sagging* moments are positive.
steps:
  statics: {use: beam-statics}
  section: {use: rectangle, without: [triangle-inertia]}
  stress: {use: flexure}
parts:
  - {ask: M_max, about: the greatest bending moment, kind: numeric}
  - {ask: sigma_max, about: the greatest bending stress, kind: numeric, why: It is at the outer fibres under the load.}
  - {ask: [I, c], about: [the moment of inertia, the outer fibre's distance], check: [section.inertia, none]}
  - {ask: M_2, about: the moment on $BC$}
  - {diagram: moment}
  - what_if:
      - text: Doubling the depth lowers the greatest stress by more than {{ claim }}.
        change: {h: 2 * h}
        of: sigma_max
        goes: down
        check: stress.max_abs
        forgets: {fibre-not-updated: c, inertia-not-updated: I}
      - text: Doubling the load and the width and halving the depth raises it by more than {{ claim }}.
        change: {P: 2 * P, b: 2 * b, h: h / 2}
        of: sigma_max
        goes: up
        forgets: {fibre-not-updated: c, moment-not-updated: M_max}
  - kind: truefalse
    right: The bending stress is zero at mid-depth.
    wrong: {height-from-base: The bending stress is zero at the bottom face.}
    why: It is zero at the neutral axis, which passes through the centroid.
  - text: Draw the bending stress under the load, and fill in the table.
    kind: open
    ask: sigma_max
    draw: bending
    table: {header: [Fibre, Stress], rows: [[Middle, "0"], [Bottom, "{{ sigma_max }}"]]}
    rubric:
      - {text: The plot is a straight line through mid-depth., points: 1}
      - {text: "The bottom has a tension of {{ sigma_max }}.", points: 2}
