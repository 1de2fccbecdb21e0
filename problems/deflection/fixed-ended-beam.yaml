format: 1
id: fixed-ended-beam
title: A beam built in at both ends
topics: [deflection]
level: 3  # the level and the minutes are our estimates
minutes: 25

given:
  cover: [whole, part]
  L:
    si: {from: 5, to: 9, step: 0.25, unit: m}
    us: {from: 16, to: 30, step: 1, unit: ft}
  a:
    si: {from: 1.75, to: 5, step: 0.25, unit: m}
    us: {from: 6, to: 16, step: 0.5, unit: ft}
  w:
    si: {from: 8, to: 30, step: 1, unit: kN/m}
    us: {from: 0.6, to: 2, step: 0.1, unit: kip/ft}
  P:
    si: {from: 20, to: 90, step: 2, unit: kN}
    us: {from: 4, to: 20, step: 0.5, unit: kip}

assume: [0 < a < L, w >= 0, P >= 0]
require:
  - 0.28 <= a / L <= 0.45 or (cover == "whole" and 0.6 <= a / L <= 0.72)
  - 0.4 <= P / (w * L) <= 1.5 if cover == "whole" else 0.12 <= P / (w * L) <= 0.35
  # The end moments differ enough to move the reactions away from those of a simple span.
  - abs(M_A + M_B) > 0.05 * R_B * L
cases:
  whole: cover == "whole"
  part: cover == "part"

statement: |
  A beam of length $L$ = {{ L }} is built in at both A and B. It carries a downward force $P$ = {{ P }} at $a$ = {{ a }} from A,
  and a uniform load $w$ = {{ w }} {% if cover == "whole" %}along its whole length{% else %}from A as far as that force{% endif %}.
  The beam is elastic, with the same $EI$ all along, and the walls neither settle nor turn. Ignore its own weight, axial force, and deformation by shear.

  You may use a table of beam deflections. The equations of compatibility nearly cancel, so keep at least four figures in every term.
figure: {beam: beam}

beams:
  beam:
    length: L
    supports: {A: {fixed: 0 m}, B: {fixed: L}}
    loads:
      - {line: w, when: cover == "whole"}
      - {line: w, to: a, when: cover == "part"}
      - {force: P, at: a}
  lumped:
    length: L
    supports: {A: {fixed: 0 m}, B: {fixed: L}}
    loads:
      - {force: w * L, at: L / 2, when: cover == "whole"}
      - {force: w * a, at: a / 2, when: cover == "part"}
      - {force: P, at: a}
  centred:
    length: L
    supports: {A: {fixed: 0 m}, B: {fixed: L}}
    loads:
      - {line: w, to: 'L if cover == "whole" else a'}
      - {force: P, at: L / 2}

steps:
  R_B: beam.reaction(B)
  M_B: beam.reaction_moment(B)
  M_A: {is: beam.reaction_moment(A), figure: {beam: beam, diagram: moment}}

parts:
  R_B: {ask: 'Find the vertical reaction at B, positive upward.', tolerance: 2%}
  M_B: {ask: 'Find the moment that the wall exerts on the beam at B, positive counter-clockwise.', tolerance: 2%}
  M_A: {ask: 'Find the moment that the wall exerts on the beam at A, positive counter-clockwise.', tolerance: 2%}

mistakes:
  lever-rule:
    instead: {R_B: 'P * a / L + w * (L if cover == "whole" else a)^2 / (2 * L)', M_B: M_B, M_A: M_A}
    feedback: This is the reaction of a simple span. The two end moments differ, and that shifts load from one wall to the other.
  one-end-free-to-turn:
    instead: {M_B: 0 * M_B, R_B: R_B + 1.5 * M_B / L}
    feedback: This lets the beam turn at B. Both its deflection and its slope are zero there, which gives two equations.
    credit: 25%
  force-at-midspan:
    instead: {R_B: centred.reaction(B), M_B: centred.reaction_moment(B), M_A: centred.reaction_moment(A)}
    feedback: It looks as if you used the formulas for a force at midspan. This one is nearer to one wall.
    credit: 25%
  load-as-one-force:
    instead: {R_B: lumped.reaction(B), M_B: lumped.reaction_moment(B), M_A: lumped.reaction_moment(A)}
    feedback: It looks as if you replaced the uniform load by its resultant. That holds in statics, but not for slopes and deflections.
    credit: 25%
  ends-swapped:
    instead: {M_A: -M_B, M_B: -M_A}
    feedback: This has the size of the moment at the other wall. Check from which end each distance is measured.
    credit: 25%
  moment-sign:
    instead: {M_B: -M_B, M_A: -(M_A + 2 * M_B)}  # statics works M_A from the flipped M_B, so take that back out
    feedback: Both ends hog, so the two walls turn the beam in opposite senses. Counter-clockwise is positive here.
    credit: 75%

examples:
  # From the standard fixed-end moments: wL^2/12, Pab^2/L^2 and Pa^2b/L^2.
  - given: {cover: whole, L: 6 m, a: 2 m, w: 10 kN/m, P: 54 kN}
    expect: {R_B: 44 kN, M_B: -54 kN*m, M_A: 78 kN*m}
  # With half the span loaded they are 11/192 and 5/192 of wL^2, and for a force at midspan PL/8.
  - given: {cover: part, L: 8 m, a: 4 m, w: 12 kN/m, P: 40 kN}
    expect: {R_B: 29 kN, M_B: -60 kN*m, M_A: 84 kN*m}
