format: 1
id: triangular-load
title: A triangular load on a simple beam
topics: [shear-and-moment]
level: 3  # the level and the minutes are our estimates
minutes: 20

given:
  shape: [rising, falling]
  L:
    si: {from: 4, to: 10, step: 0.25, unit: m}
    us: {from: 12, to: 32, step: 1, unit: ft}
  a:
    si: {from: 2, to: 8.4, step: 0.2, unit: m}
    us: {from: 6, to: 27, step: 0.5, unit: ft}
  w_0:
    si: {from: 8, to: 48, step: 1, unit: kN/m}
    us: {from: 0.6, to: 3.6, step: 0.1, unit: kip/ft}

assume: [0 < a <= L, w_0 > 0]
require: 0.45 <= a / L <= 0.87
cases:
  rising: shape == "rising"
  falling: shape == "falling"

statement: |
  A beam of span $L$ = {{ L }} rests on a pin at its left end, A, and on a roller at its right end, B. A downward
  distributed load covers the first $a$ = {{ a }} from A. Its intensity
  {% if shape == "rising" %}rises linearly from zero at A to $w_0$ = {{ w_0 }}{% else %}falls linearly from $w_0$ = {{ w_0 }} at A to zero{% endif %}
  at the end of that length. The rest of the beam is unloaded. Ignore the weight of the beam.
figure: {beam: beam}

beams:
  beam:
    length: L
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads:
      - {line: [0, w_0], to: a, when: shape == "rising"}
      - {line: [w_0, 0], to: a, when: shape == "falling"}
    dimensions: [[0 m, a], [0 m, L]]

steps:
  W:
    is: w_0 * a / 2
    unit: {si: kN, us: kip}
    say: For the reactions, replace the load by its resultant, the area of the triangle.
  x_bar:
    is: 2 * a / 3 if shape == "rising" else a / 3
    symbol: \bar{x}
    unit: &length {si: m, us: ft}
    say: It acts at the triangle's centroid, a third of the base from the heavy end. Measure that from A.
  R_A:
    is: W * (L - x_bar) / L
    unit: {si: kN, us: kip}
    say: Take moments about B.
    figure:
      points: {A: 0 m, B: L, centroid: x_bar}
      draw:
        - {beam: [A, B]}
        - {force: '$W$', at: centroid}
        - {force: '$R_A$', at: A, angle: up}
        - {force: '$R_B$', at: B, angle: up}
        - {dimension: [A, centroid], label: x_bar, side: below}
        - {dimension: [A, B], label: L, side: below}
  R_B:
    is: W - R_A
    unit: {si: kN, us: kip}
    say: The vertical forces balance.
  u:
    branches:
      - when: shape == "rising"
        is: sqrt(2 * a * R_A / w_0)
        say: >-
          Cut at a distance $u$ from A, where the intensity is $w_0 u/a$, and keep the left piece. It carries a triangle of
          load $w_0 u^2/(2a)$. The shear force is zero when this equals $R_A$.
      - is: sqrt(2 * a * R_B / w_0)
        say: >-
          Cut at a distance $u$ to the left of the load's thin end, where the intensity is $w_0 u/a$, and keep the right piece.
          It carries a triangle of load $w_0 u^2/(2a)$. The shear force is zero when this equals $R_B$.
    unit: *length
    figure: {beam: beam, diagram: shear, show: numbers}
  x_0:
    is: u if shape == "rising" else a - u
    unit: *length
    say: The bending moment peaks where the shear force is zero. Measure the place from A.
  M_max:
    is: R_A * u - w_0 * u^3 / (6 * a) if shape == "rising" else R_B * (L - a + u) - w_0 * u^3 / (6 * a)
    unit: {si: kN*m, us: kip*ft}
    say: Take moments about the cut for the same piece. Its triangle of load acts $u/3$ from the cut.
    figure: {beam: beam, diagram: moment, show: numbers}

parts:
  R_A: Find the reaction at A, positive upward.
  x_0: Find the distance from A to the section where the bending moment is largest.
  M_max: {ask: 'Find the largest bending moment in the beam, with sagging positive.', points: 2}

mistakes:
  half-left-out:
    instead: {w_0: 2 * w_0}
    feedback: The resultant is the area of a triangle, which is half the base times the height.
    credit: 25%
  centroid-at-the-wrong-end:
    instead: {x_bar: a - x_bar}
    feedback: The centroid of a triangle is nearer to its heavy end.
    credit: 25%
  centroid-at-the-middle:
    instead: {x_bar: a / 2}
    feedback: Only a uniform load has its resultant at the middle of its length.
    credit: 25%
  shear-taken-as-linear:
    instead: {u: 'a * R_A / W if shape == "rising" else a - a * R_A / W'}
    feedback: Under a triangular load the shear diagram is a parabola, so similar triangles do not find its zero.
    credit: 25%
  measured-from-the-thin-end:
    instead: {x_0: u}
    feedback: This is measured from the thin end of the load. The question asks for the distance from A.
    credit: 50%
  resultant-kept-for-the-moment:
    instead: {x_0: x_bar, M_max: R_A * x_bar}
    feedback: The resultant stands for the whole load only in finding the reactions. Cut the beam first, and then replace the load on the piece.

routes:
  from-the-left:
    M_max: 2 * R_A * x_0 / 3 if shape == "rising" else R_A * x_0 - w_0 * x_0^2 / 2 + w_0 * x_0^3 / (6 * a)

examples:
  - given: {shape: rising, L: 8 m, a: 6 m, w_0: 12 kN/m}
    expect: {R_A: 18 kN, x_0: 4.24264 m, M_max: 50.9117 kN*m}
  - given: {shape: falling, L: 8 m, a: 6 m, w_0: 12 kN/m}
    expect: {R_A: 27 kN, x_0: 3 m, M_max: 36 kN*m}
