format: 1
title: Steel rod and aluminium tube heated together
topics: [axial, thermal, indeterminate]
difficulty: 4
params:
  L: {si: 400 to 900 mm by 50, us: 16 to 36 in by 2}
  d: {si: 15 to 20 mm by 1, us: 0.625 to 0.75 in by 0.0625}
  d_o: {si: 50 to 60 mm by 2, us: 2 to 2.5 in by 0.125}
  d_i: {si: 36 to 46 mm by 2, us: 1.5 to 1.875 in by 0.125}
  E_s: {si: 200 GPa, us: 29000 ksi}
  E_a: {si: 70 GPa, us: 10000 ksi}
  alpha_s: {si: 12e-6 1/°C, us: 6.5e-6 1/°F}
  alpha_a: {si: 23e-6 1/°C, us: 12.8e-6 1/°F}
  ΔT: {si: 50 to 100 °C by 5, us: 90 to 180 °F by 10}
require:
  - 0.68 <= d_i / d_o <= 0.82
  - 1.6 <= E_a * A_aluminium / (E_s * A_steel) <= 2.4 # Near 1, the mean of the free expansions is the key.
units: {span: {si: mm, us: in}}
model:
  bar:
    segments:
      - length: L
        temperature_change: ΔT
        members:
          steel: {diameter: d, E: E_s, alpha: alpha_s}
          aluminium: {diameter: d_o, inner_diameter: d_i, E: E_a, alpha: alpha_a}
text: >-
  A steel rod ({{ E_s = }}, {{ alpha_s = }}) lies inside an aluminium tube ({{ E_a = }}, {{ alpha_a = }}), shown cut along
  its axis. Both are fastened to rigid end plates, free of stress, and nothing else holds them. Both are then warmed
  by {{ ΔT = }}.
steps:
  statics: {use: bar-forces}
  stresses: {use: bar-stresses, without: [diameter-used-as-radius]}
  N_steel:
    mistakes:
      other-member-rigid: E_s * A_steel * (alpha_a - alpha_s) * ΔT
      held-by-walls: -E_s * A_steel * alpha_s * ΔT
      wrong-member-in-tension: -N_steel
      both-members-stretched: (alpha_a - alpha_s) * ΔT / (1 / (E_s * A_steel) - 1 / (E_a * A_aluminium))
      stresses-balanced: A_steel * (alpha_a - alpha_s) * ΔT / (1 / E_s + 1 / E_a)
  sigma_steel:
    mistakes:
      no-walls-no-stress: 0
      free-strain-as-stress: E_s * alpha_s * ΔT
      other-member-stress: -N_steel / A_aluminium
  delta:
    say: The plates move apart by as much as the steel lengthens, under its stress and from the heat.
    is: sigma_steel * L / E_s + alpha_s * ΔT * L
    unit: {si: mm, us: in}
    check: bar.elongation(0, L)
    mistakes:
      elastic-strain-omitted: alpha_s * ΔT * L
      free-expansions-averaged: (alpha_s + alpha_a) * ΔT * L / 2
      tube-expands-freely: alpha_a * ΔT * L
      thermal-strain-omitted: sigma_steel * L / E_s
      free-expansions-added: (alpha_s + alpha_a) * ΔT * L
      free-expansions-subtracted: (alpha_a - alpha_s) * ΔT * L
      tube-stretched: alpha_a * ΔT * L + N_steel * L / (E_a * A_aluminium)
parts:
  - text: Tension is positive.
    ask: sigma_steel
    about: the normal stress in the steel, with its sign
    kind: numeric
    signed: true
    trap: other-member-rigid
  - ask: delta
    about: how much the distance between the plates increases
    kind: numeric
    trap: elastic-strain-omitted
    without: [no-walls-no-stress, other-member-rigid, held-by-walls, free-strain-as-stress, other-member-stress, both-members-stretched]
lesson: >-
  The aluminium would expand more than the steel, so it stretches the steel and is itself compressed. Their common
  elongation lies between the two free expansions, nearer that of the member with the greater $E * A$.
minutes: [7, 2.5]
mistakes:
  no-walls-no-stress:
    likelihood: common
    title: No stress expected without walls
    feedback: The assembly was taken to be free of stress, as nothing holds it. But the two metals hold each other.
  other-member-rigid:
    likelihood: common
    title: The other member taken as rigid
    feedback: The steel was stretched by the whole difference in free expansion; the tube's elastic shortening takes up part of it.
  held-by-walls:
    likelihood: occasional
    title: Expansion taken as wholly prevented
    feedback: The steel was treated as if held between walls; the plates are free to move apart.
  wrong-member-in-tension:
    likelihood: common
    title: Tension and compression swapped
    feedback: The steel was taken to be compressed. It would expand less than the aluminium, which therefore stretches it.
  free-expansions-averaged:
    likelihood: common
    title: Free expansions averaged
    feedback: The two free expansions were averaged. That holds only if the rod and the tube have the same EA.
  tube-expands-freely:
    likelihood: common
    title: The tube's free expansion taken
    feedback: >-
      The aluminium's free expansion was taken, or the steel was stretched by the whole difference in free expansion,
      which comes to the same. The steel holds the tube back.
  elastic-strain-omitted:
    feedback: The steel's free expansion was taken; the aluminium stretches it further.
  bore-ignored: {likelihood: rare}
  both-members-stretched:
    likelihood: occasional
    title: Sign lost in compatibility
    feedback: >-
      The rod and the tube were given forces of the same sign. With no load they are equal and opposite, so the tube is
      compressed.
  stresses-balanced:
    likelihood: rare
    title: Stresses taken as equal and opposite
    feedback: The two stresses were taken as equal and opposite. It is the forces that balance, and the areas differ.
  free-strain-as-stress:
    likelihood: occasional
    title: Thermal strain taken to cause stress
    feedback: >-
      The steel's own thermal strain was multiplied by its modulus. Free expansion causes no stress; only the mismatch
      between the two metals does.
  other-member-stress:
    likelihood: rare
    title: The aluminium's stress given
    feedback: This is the stress in the aluminium. The steel carries an equal force, in tension, on its own area.
  free-expansions-added:
    likelihood: occasional
    title: Free expansions added
    feedback: The two free expansions were added, as for rods end to end. Side by side, both have the same elongation.
  free-expansions-subtracted:
    likelihood: rare
    title: Free expansions subtracted
    feedback: This is the difference between the free expansions. The common elongation lies between the two.
  tube-stretched:
    likelihood: rare
    title: The tube's elastic shortening added
    feedback: >-
      The tube's elastic change in length was added to its expansion. The steel compresses it, so it is subtracted.
