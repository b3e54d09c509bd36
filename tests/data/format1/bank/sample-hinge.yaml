title: Hinged beam with a couple
topics: sample-beams
difficulty: 3
params: {a: 1.5 to 4 m by 0.5, b: 3 to 8 m by 0.5, M0: 10 to 60 kN*m by 5, P: 20 to 40 kN by 2}
model:
  beam:
    length: a + b
    points: {A: 0, B: a, C: a + b}
    supports: [{type: fixed, at: 0}, {type: roller, at: a + b}]
    hinges: [a]
    loads: [{type: point, at: a, force: P}, {type: couple, at: a + b, moment: M0}]
figure: {values: false}
text: Take {{ a = }}, {{ b = }}, {{ P = }} and {{ M0 = }}.
steps:
  H: {is: M0 / b, mistakes: {couple-omitted: 0 * H, couple-sign-reversed: -H, length-for-span: M0 / (a + b)}}
  M_A:
    is: -(P + H) * a
    check: beam.M(0)
    mistakes: {sign-convention-reversed: -M_A, load-omitted: -H * a, arm-from-origin: -(P + H) * (a + b), point-load-as-distributed: M_A / 2}
parts:
  - {ask: M_A, about: the bending moment at the wall, signed: true}
