format: 1
title: Two shafts joined by gears
topics: [torsion, gears]
difficulty: 4
params:
  a: {si: 600 to 1000 mm by 50, us: 24 to 40 in by 2}
  b: {si: 600 to 1000 mm by 50, us: 24 to 40 in by 2}
  d_1: {si: 44 to 56 mm by 2, us: 1.75 to 2.25 in by 0.125}
  d_2: {si: 30 to 38 mm by 2, us: 1.25 to 1.5 in by 0.125}
  r_B: {si: 120 to 200 mm by 10, us: 5 to 8 in by 0.25}
  r_C: {si: 60 to 100 mm by 5, us: 2.5 to 4 in by 0.25}
  G: {si: 77 GPa, us: 11200 ksi}
  T: {si: 250 to 550 N*m by 25, us: 2.25 to 5 kip*in by 0.25}
require:
  - 1.5 <= r_B / r_C <= 2.6
  - r_B != 2 * r_C
  - 0.5 <= phi_C / phi_CD <= 2
  - abs(phi_C / phi_CD - 1) >= 0.15 # The twist of CD is not the turn of C,
  - abs((phi_AB + phi_CD) / phi_C - 1) >= 0.06 # nor is the sum of the two twists.
  - abs(phi_CD * r_C / r_B / phi_C - 1) >= 0.05 # Scaling the twist of CD by the gears gives neither key.
  - abs(phi_CD * r_B / r_C / phi_D - 1) >= 0.05
  - shaft.max_shear <= 70 MPa
  - phi_D <= 6 deg
units: {span: {si: mm, us: in}, moment: {si: N*m, us: kip*in}, inertia: {si: 10^6 mm^4, us: in^4}}
model:
  shaft:
    segments: [{length: a, diameter: d_1, G: G}, {length: b, diameter: d_2, G: G}]
    gears: [{at: B, radius: r_B, mate_radius: r_C}]
    supports: [{at: A}]
    loads: [{at: D, torque: T}]
text: >-
  Two solid steel shafts ({{ G = }}) are joined by rigid gears $B$ and $C$, with the pitch radii shown. Shaft $AB$ is
  fixed at $A$, and the bearings let both shafts twist freely. A torque {{ T = }} acts at $D$. Give magnitudes,
  and angles in degrees.
steps:
  T_CD: {say: Shaft $CD$ carries the applied torque to gear $C$., is: T, line: own}
  gears: {use: gear-pair, with: {T_in: T_CD, r_in: r_C, T_out: T_AB, r_out: r_B}}
  F: {show: mesh}
  T_AB: {check: abs(shaft.torque(0))}
  twists: {use: shaft-stresses}
  J_AB: {say: Find the polar moment of inertia of $AB$.}
  J_CD: {say: Find the polar moment of inertia of $CD$.}
  phi_AB: {say: "$A$ is fixed, so gear $B$ turns through the twist of $AB$."}
  phi_C:
    say: The two rims move through the same arc, so $r_C * phi_C = r_B * phi_AB$.
    solves: phi_C = phi_AB * r_B / r_C * (180 deg / pi)
    is: phi_AB * r_B / r_C
    unit: deg
    check: abs(shaft.rotation(a))
    mistakes:
      gears-turn-alike: phi_C * r_C / r_B
      own-twist-for-gear-turn: T * b / (G * J_CD) * (180 deg / pi)
      gears-ignored: phi_C * (r_C / r_B)**2
      own-twist-geared: T * b / (G * J_CD) * r_C / r_B * (180 deg / pi)
      ratio-inverted-throughout: phi_C * (r_C / r_B)**4
      radians-given-as-degrees: phi_C * pi / 180
  phi_CD: {say: "Find the twist of $CD$, which is the turn of $D$ relative to $C$."}
  phi_D:
    say: Both angles are in the sense of $T$, so they add.
    solves: phi_D = phi_C + phi_CD * (180 deg / pi)
    is: phi_C + phi_CD
    unit: deg
    check: abs(shaft.rotation(a + b))
    mistakes:
      gear-taken-as-fixed: phi_CD * (180 deg / pi)
      gear-turn-subtracted: abs(phi_CD * (180 deg / pi) - phi_C)
      own-twist-omitted: phi_C
      end-turn-left-in-radians: phi_D * pi / 180
      degrees-added-to-radians: phi_C + phi_CD * pi / 180
parts:
  - {ask: T_AB, about: the torque in shaft $AB$, kind: numeric, trap: gear-ratio-inverted}
  - ask: phi_C
    about: the angle through which gear $C$ turns
    kind: numeric
    trap: gears-turn-alike
    without: [gear-ratio-inverted, torque-unchanged-by-gears] # gears-ignored and gears-turn-alike tell of these.
  - ask: phi_D
    about: the angle through which the end $D$ turns
    kind: numeric
    trap: gear-taken-as-fixed
    without:
      [gear-ratio-inverted, torque-unchanged-by-gears, radians-given-as-degrees, own-twist-for-gear-turn, own-twist-geared]
lesson: >-
  Across a pair of gears the force and the arc are the same. So the larger gear has the greater torque, and turns
  through the smaller angle.
minutes: [2, 4, 3]
mistakes:
  ratio-inverted-throughout:
    likelihood: common
    title: Gear ratio inverted throughout
    feedback: The ratio of the radii was inverted for both the torque and the angle. The larger gear has more torque, and turns less.
  gears-turn-alike:
    likelihood: common
    title: Gear ratio used only once
    feedback: >-
      Gear C was given the angle of gear B, or shaft AB the torque of CD. The ratio of the radii acts twice: it raises
      the torque in AB, and it turns C further than B.
  own-twist-for-gear-turn:
    likelihood: common
    title: The twist of CD taken for the gear's turn
    feedback: This is the twist of CD, which is the turn of D relative to C. Gear C turns only because AB twists.
  gears-ignored:
    likelihood: common
    title: Gears ignored, or their ratio inverted once
    feedback: >-
      The gears were ignored, or their ratio was inverted once, for the torque or for the angle. The larger gear has
      more torque, and the smaller one turns further.
  gear-taken-as-fixed:
    likelihood: common
    title: The gear taken as fixed
    feedback: Only the twist of CD was counted. Gear C turns too, and carries the whole of CD round with it.
  gear-turn-subtracted:
    likelihood: common
    title: The gear's turn subtracted
    feedback: The two angles were subtracted. It is gear B that turns the other way; C turns in the sense of T.
  torque-unchanged-by-gears: {likelihood: common}
  diameter-used-as-radius: {likelihood: rare}
  own-twist-geared:
    likelihood: rare
    title: The twist of CD passed through the gears
    feedback: The twist of CD was scaled by the ratio of the radii. Gear C turns only because AB twists.
  end-turn-left-in-radians:
    likelihood: common
    title: The end's turn left in radians
    feedback: The angle was left in radians; multiply it by 180/π for degrees.
  degrees-added-to-radians:
    likelihood: rare
    title: Degrees added to radians
    feedback: The twist of CD was left in radians and added to the turn of C in degrees.
  own-twist-omitted:
    likelihood: rare
    title: The twist of CD left out
    feedback: This is the turn of gear C. D turns further, by the twist of CD.
