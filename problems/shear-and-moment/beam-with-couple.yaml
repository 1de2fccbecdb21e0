format: 1
id: beam-with-couple
title: A couple on a simple beam
topics: [shear-and-moment]
level: 2  # the level and the minutes are our estimates
minutes: 15

given:
  turn: [clockwise, counter-clockwise]
  L:
    si: {from: 4, to: 9, step: 0.5, unit: m}
    us: {from: 12, to: 28, step: 1, unit: ft}
  a: &place
    si: {from: 1, to: 7, step: 0.25, unit: m}
    us: {from: 3, to: 22, step: 1, unit: ft}
  b: *place
  M_0:
    si: {from: 12, to: 90, step: 2, unit: kN*m}
    us: {from: 10, to: 70, step: 2, unit: kip*ft}
  P:
    si: {from: 10, to: 50, step: 1, unit: kN}
    us: {from: 2, to: 12, step: 0.5, unit: kip}

assume: [0 < a < L, 0 < b < L, M_0 >= 0, P >= 0]
require:
  - 0.2 <= a / L <= 0.8
  - 0.2 <= b / L <= 0.8
  - abs(a - b) >= 0.2 * L
  - 0.15 <= M_0 / (P * L) <= 0.7
  - min(abs(R_A), abs(R_B)) >= 0.1 * P
  - min(abs(M_left), abs(M_right)) >= 0.15 * M_0
cases:
  clockwise-couple-first: turn == "clockwise" and a < b
  counter-clockwise-couple-first: a < b
  clockwise-force-first: turn == "clockwise"
  counter-clockwise-force-first: a > b

statement: |
  A beam of span $L$ = {{ L }} is held by a pin at its left end, A, and by a roller at its right end, B. Either support can
  push or pull. A {{ turn }} couple $M_0$ = {{ M_0 }} acts at $a$ = {{ a }} from A, and a force $P$ = {{ P }} acts downward at
  $b$ = {{ b }} from A. Ignore the weight of the beam. A sagging bending moment is positive.
figure: {beam: beam}

beams:
  beam:
    length: L
    supports: &supports {A: {pin: 0 m}, B: {roller: L}}
    loads:
      - {couple: M_0, at: a, when: turn == "counter-clockwise"}
      - {couple: -M_0, at: a, when: turn == "clockwise"}
      - {force: P, at: b}
    dimensions: [[0 m, a], [0 m, b], [0 m, L]]
  couple_as_force:
    length: L
    supports: *supports
    loads: [{force: M_0 / a, at: a}, {force: P, at: b}]

steps:
  R_A: beam.reaction(A)
  R_B: beam.reaction(B)
  M_left:
    is: R_A * a - P * (a - b) if b < a else R_A * a
    symbol: M_{\text{left}}
    unit: &moment {si: kN*m, us: kip*ft}
    say: Cut just to the left of the couple, and keep the left piece. The couple does not act on it.
  M_right:
    branches:
      - {when: turn == "clockwise", is: M_left + M_0, say: 'Move the cut past the couple. A clockwise couple on the left piece sags the beam, so the moment jumps up.'}
      - {is: M_left - M_0, say: 'Move the cut past the couple. A counter-clockwise couple on the left piece hogs the beam, so the moment jumps down.'}
    symbol: M_{\text{right}}
    unit: *moment
  plot: beam.moment_diagram

parts:
  R_A: Find the reaction at A, positive upward.
  M_left: Find the bending moment just to the left of the couple, with its sign.
  M_right: Find the bending moment just to the right of the couple, with its sign.
  plot: Which is the bending-moment diagram? Sagging is plotted upward.

mistakes:
  couple-reversed:
    instead: {M_0: -M_0}
    feedback: Check which way the couple turns.
    credit: 25%
  couple-left-out-of-the-reactions:
    instead: {R_A: P * (L - b) / L}
    feedback: A couple adds no force, but it does count in the balance of moments, and so changes the reactions.
    credit: 25%
  jump-reversed:
    instead: {M_right: 2 * M_left - M_right}
    feedback: The moment jumps the other way. Draw the left piece with the couple on it, and balance its moments.
    credit: 25%
  no-jump:
    instead: {M_right: M_left, plot: couple_as_force.moment_diagram}
    feedback: A force puts a kink in the moment diagram, but a couple makes it jump.
  upside-down:
    instead: {M_left: -M_left, M_right: 'M_left - M_0 if turn == "clockwise" else M_left + M_0', plot: -beam.moment_diagram}
    feedback: Check the sign convention. Sagging is positive, and is plotted upward.
    credit: 25%

routes:
  from-the-right:
    M_right: R_B * (L - a) - P * (b - a) if a < b else R_B * (L - a)
    M_left: M_right - M_0 if turn == "clockwise" else M_right + M_0

examples:
  - given: {turn: clockwise, L: 8 m, a: 2 m, b: 6 m, M_0: 24 kN*m, P: 20 kN}
    expect: {R_A: 2 kN, R_B: 18 kN, M_left: 4 kN*m, M_right: 28 kN*m}
  - given: {turn: counter-clockwise, L: 20 ft, a: 15 ft, b: 5 ft, M_0: 60 kip*ft, P: 8 kip}
    expect: {R_A: 9 kip, R_B: -1 kip, M_left: 55 kip*ft, M_right: -5 kip*ft}
