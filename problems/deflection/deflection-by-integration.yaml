format: 1
id: deflection-by-integration
title: Slope and largest deflection by integration
topics: [deflection]
level: 2  # the level and the minutes are our estimates
minutes: 25

given:
  end: [A, B]
  # The force is in the half away from the couple, which puts the lowest point well off midspan.
  far:
    si: {from: 2.5, to: 7, step: 0.25, unit: m}
    us: {from: 8, to: 23, step: 0.5, unit: ft}
  near:
    si: {from: 1.25, to: 3, step: 0.25, unit: m}
    us: {from: 4, to: 10, step: 0.5, unit: ft}
  a: {is: far if end == "A" else near}
  b: {is: near if end == "A" else far}
  L: {is: far + near}
  P:
    si: {from: 40, to: 80, step: 2, unit: kN}
    us: {from: 9, to: 18, step: 0.5, unit: kip}
  M_0:
    si: {from: 18, to: 60, step: 2, unit: kN*m}
    us: {from: 13, to: 44, step: 1, unit: kip*ft}
  E: {si: 200 GPa, us: 29000 ksi, default: 29000 ksi}
  I:
    si: {from: 60e6, to: 200e6, step: 5e6, unit: mm^4}
    us: {from: 140, to: 480, step: 10, unit: in^4}

assume: [0 < a < L, P >= 0, M_0 >= 0]
require:
  - 1.6 <= far / near <= 3.5
  - 0.3 <= M_0 / (P * a * b / L) <= 0.65
  - -theta_A >= 0.8 rad * v_max / L
  - 250 <= L / v_max <= 1500
  # A rolled beam's outer fibre is about 1.8 times the fourth root of I from its axis.
  - 1.8 * P * a * b / L * sqrt(sqrt(I)) / I <= 200 MPa
cases:
  couple-at-a: end == "A"
  couple-at-b: end == "B"

statement: |
  A steel beam is simply supported over a span $L$ = {{ L }}. It carries a downward force $P$ = {{ P }} at $a$ = {{ a }}
  from A and $b$ = {{ b }} from B, and a {% if end == "A" %}counter-clockwise{% else %}clockwise{% endif %} couple $M_0$ = {{ M_0 }} at end {{ end }}.
  It has $E$ = {{ E }} and $I$ = {{ I }}, and stays elastic. Ignore its own weight, and deformation by shear.
  Find its elastic curve by integrating $EIv'' = M$.
figure: {beam: beam}

beams:
  beam:
    length: L
    rigidity: E * I
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads:
      - {force: P, at: a}
      - {couple: M_0, at: 0 m, when: end == "A"}
      - {couple: -M_0, at: L, when: end == "B"}
    dimensions: [[0 m, a, a], [a, L, b], [0 m, L, L]]

steps:
  R_A: beam.reaction(A)
  theta_A: {is: beam.slope(A), unit: deg}
  x_v: beam.max_deflection_at
  v_max: beam.max_deflection

parts:
  theta_A: {ask: 'Find the slope of the beam at A, as an angle that is positive counter-clockwise.', tolerance: 2%}
  x_v: {ask: 'How far from A is the deflection largest?', tolerance: 2%}
  v_max: {ask: 'Find the largest deflection, as a magnitude.', tolerance: 2%}

mistakes:
  couple-left-out:
    instead: {M_0: 0 * M_0}
    feedback: The couple seems to be missing. It changes the reactions, and so the bending moment all along the beam.
    credit: 25%
  couple-reversed:
    instead: {M_0: -M_0}
    feedback: The couple seems to have the wrong sign. As drawn, it makes its end of the beam hog.
    credit: 25%
  largest-at-midspan:
    instead: {x_v: L / 2}
    feedback: The loading is not symmetric, so the lowest point is not at midspan. Find where the slope is zero.
    credit: 25%
  radians-for-degrees: {of: theta_A, credit: 75%}

examples:
  # Worked from the tabulated curves of a force and of an end couple.
  - given: {end: A, far: 4 m, near: 2 m, P: 54 kN, M_0: 24 kN*m, E: 200 GPa, I: 60e6 mm^4}
    expect: {R_A: 22 kN, theta_A: -0.004 rad, x_v: 3.44756 m, v_max: 13.1555 mm}
