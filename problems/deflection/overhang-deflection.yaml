format: 1
id: overhang-deflection
title: Deflection of an overhang
topics: [deflection]
level: 3  # the level and the minutes are our estimates
minutes: 22

given:
  L:
    si: {from: 4, to: 7, step: 0.5, unit: m}
    us: {from: 13, to: 23, step: 1, unit: ft}
  a:
    si: {from: 1.2, to: 2.6, step: 0.2, unit: m}
    us: {from: 4, to: 8.5, step: 0.5, unit: ft}
  w:
    si: {from: 3, to: 18, step: 0.5, unit: kN/m}
    us: {from: 0.2, to: 1.2, step: 0.05, unit: kip/ft}
  P:
    si: {from: 4, to: 40, step: 1, unit: kN}
    us: {from: 1, to: 9, step: 0.25, unit: kip}
  E: {si: 200 GPa, us: 29000 ksi, default: 29000 ksi}
  I:
    si: {from: 40e6, to: 130e6, step: 5e6, unit: mm^4}
    us: {from: 100, to: 310, step: 10, unit: in^4}

assume: [a > 0, w >= 0, P >= 0, E > 0, I > 0]
require:
  - 0.22 <= a / L <= 0.45
  # Both loads matter, and they do not nearly cancel.
  - 0.2 <= -theta_P / theta_w <= 0.5 or 2.3 <= -theta_P / theta_w <= 7
  - 120 <= a / abs(v_tip) <= 1000
  # A rolled beam's outer fibre is about 1.8 times the fourth root of I from its axis.
  - 1.8 * max(P * a, w * L^2 / 8) * sqrt(sqrt(I)) / I <= 180 MPa
cases:
  end-rises: v_tip > 0
  end-drops: v_tip < 0

statement: |
  A steel beam rests on a pin at A and a roller at B, which are $L$ = {{ L }} apart, and runs on for $a$ = {{ a }}
  beyond B. It carries a uniform load $w$ = {{ w }} between the supports, and a downward force $P$ = {{ P }} at its
  free end. It has $E$ = {{ E }} and $I$ = {{ I }}, and stays elastic. Ignore its own weight, and deformation by shear.

  Use superposition. The slopes and deflections of these standard beams of length $\ell$ have these sizes.

  | Beam and load | Slope | Deflection |
  |---|---|---|
  | Simple span, uniform load $w$ | $w\ell^3/(24EI)$ at each end | $5w\ell^4/(384EI)$ at midspan |
  | Simple span, couple $M$ at one end | $M\ell/(3EI)$ there, $M\ell/(6EI)$ at the other end | $M\ell^2/(16EI)$ at midspan |
  | Cantilever, force $P$ at the free end | $P\ell^2/(2EI)$ there | $P\ell^3/(3EI)$ there |
figure: {beam: beam}

beams:
  beam:
    length: L + a
    rigidity: E * I
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads:
      - {line: w, to: L}
      - {force: P, at: L + a}
  span:
    length: L
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads: [{line: w}, {couple: -M_B, at: L}]

steps:
  EI:
    is: E * I
    symbol: EI
    unit: {si: kN*m^2, us: kip*ft^2}
    say: Put the rigidity in the units of the loads and lengths. Take deflections as positive upward, and slopes counter-clockwise.
  M_B:
    is: P * a
    unit: {si: kN*m, us: kip*ft}
    say: Cut the overhang off at B. It leaves a force, which goes straight into the support, and a clockwise couple on the span.
    figure: {beam: span}
  theta_w:
    is: w * L^3 / (24 * EI)
    unit: rad
    say: The uniform load makes the span sag, which turns B counter-clockwise.
  theta_P:
    is: -M_B * L / (3 * EI)
    unit: rad
    say: The couple turns B clockwise.
  theta_B:
    is: theta_w + theta_P
    unit: deg
    say: Add the two.
  turn:
    is: theta_B
    symbol: \theta_{\text{rad}}
    unit: rad
    say: Go back to radians, to turn the slope into a deflection.
  v_turn:
    is: turn * a
    symbol: v_{\text{turn}}
    say: If the overhang stayed straight, it would turn with B.
  v_bend:
    is: -P * a^3 / (3 * EI)
    symbol: v_{\text{bend}}
    say: It also bends, as a cantilever from B.
  v_tip:
    is: v_turn + v_bend
    symbol: v_{\text{end}}
    say: Add the two.
    figure: {beam: beam, diagram: deflection}
  shape:
    branches:
      - {when: v_tip > 0, is: '"rises"', say: 'The uniform load prevails. The span sags, and it tips the overhang up.'}
      - {when: -theta_P > 2 * theta_w, is: '"drops"', say: 'The free end drops. At A the couple gives half its slope at B, which still outweighs the uniform load, so the whole span lifts.'}
      - {is: '"both"', say: 'The free end drops, but the uniform load still turns A clockwise, so the span sags there.'}

parts:
  theta_B: {ask: 'Find the slope of the beam at B, as an angle that is positive counter-clockwise.', tolerance: 2%, points: 2}
  v_tip: {ask: 'Find the deflection of the free end, positive upward.', tolerance: 2%, points: 2}
  shape:
    ask: Which is the deflected shape of the beam? The deflections are exaggerated.
    shuffle: true
    options:
      rises:
        label: The span sags and the free end rises
        feedback: Compare the slopes that the two loads give at B.
        figure:
          draw: [{line: [[0, 0], [8, 0]], style: dashed}, {pin: [0, 0], side: below}, {roller: [6, 0], side: below},
                 {curve: [[0, 0], [1.5, -0.6], [3, -0.8], [4.5, -0.53], [6, 0], [7, 0.33], [8, 0.6]], style: thick}]
          zoom: 0.75
          alt: The span sags and the free end rises.
      drops:
        label: The span lifts and the free end drops
        feedback: Compare the slopes that the two loads give at B.
        figure:
          draw: [{line: [[0, 0], [8, 0]], style: dashed}, {pin: [0, 0], side: below}, {roller: [6, 0], side: below},
                 {curve: [[0, 0], [1.5, 0.28], [3, 0.48], [4.5, 0.47], [6, 0], [7, -0.52], [8, -1.15]], style: thick}]
          zoom: 0.75
          alt: The span lifts and the free end drops.
      both:
        label: The span sags and the free end drops
        feedback: That needs the two loads nearly to balance at B. Compare their slopes there.
        figure:
          draw: [{line: [[0, 0], [8, 0]], style: dashed}, {pin: [0, 0], side: below}, {roller: [6, 0], side: below},
                 {curve: [[0, 0], [1.3, -0.52], [2.6, -0.7], [4.3, -0.4], [6, 0], [7, -0.2], [8, -0.7]], style: thick}]
          zoom: 0.75
          alt: The span sags and the free end drops.
      kinked:
        label: The span lifts and the free end rises
        feedback: This has a kink at B. The beam is in one piece, so its slope is the same on both sides.
        figure:
          draw: [{line: [[0, 0], [8, 0]], style: dashed}, {pin: [0, 0], side: below}, {roller: [6, 0], side: below},
                 {curve: [[0, 0], [1.5, 0.45], [3, 0.65], [4.5, 0.5], [6, 0]], style: thick}, {curve: [[6, 0], [7, 0.4], [8, 0.7]], style: thick}]
          zoom: 0.75
          alt: The span lifts and the free end rises.

mistakes:
  overhang-as-cantilever:
    instead: {v_tip: v_bend}
    feedback: This treats B as a wall. The beam turns at B, and the overhang turns with it.
    credit: 25%
  overhang-rigid:
    instead: {v_tip: v_turn}
    feedback: This keeps the overhang straight. It also bends under the force.
    credit: 50%
  couple-left-out:
    instead: {M_B: 0 * M_B}
    feedback: The force on the overhang also bends the span, through the moment that it causes at B.
    credit: 25%
  whole-length-as-span:
    instead: {L: L + a}
    feedback: It looks as if you used the whole length of the beam. The simple span runs only from A to B.
    credit: 25%
  far-end-slope:
    instead: {theta_P: theta_P / 2}
    feedback: It looks as if you took the slope at the end away from the couple. The couple acts at B.
    credit: 50%
  force-reversed:
    instead: {theta_P: -theta_P}
    feedback: The two loads turn B in opposite senses. Give each slope its sign before you add them.
    credit: 25%
  radians-for-degrees: {of: theta_B, instead: {turn: turn}, credit: 75%}

examples:
  # Worked by the unit-load method.
  - given: {L: 6 m, a: 2 m, w: 10 kN/m, P: 9 kN, E: 200 GPa, I: 60e6 mm^4}
    expect: {theta_B: 0.0045 rad, v_tip: 7 mm, shape: rises}
