format: 1
id: rectangle-shear
title: Shear stress in a rectangular beam
topics: [transverse-shear]
level: 1  # the level and the minutes are our estimates
minutes: 12

given:
  support: [simple, cantilever]
  face: [top, bottom]
  L:
    si: {from: 1.4, to: 4, step: 0.2, unit: m}
    us: {from: 5, to: 13, step: 0.5, unit: ft}
  x:
    si: {from: 0.3, to: 1.2, step: 0.1, unit: m}
    us: {from: 1, to: 4, step: 0.5, unit: ft}
  w:
    si: {from: 3, to: 16, step: 0.5, unit: kN/m}
    us: {from: 200, to: 1100, step: 25, unit: lbf/ft}
  b:
    si: {from: 80, to: 160, step: 10, unit: mm}
    us: {from: 3.5, to: 6.5, step: 0.5, unit: in}
  h:
    si: {from: 180, to: 320, step: 20, unit: mm}
    us: {from: 7, to: 13, step: 1, unit: in}
  d:
    si: {from: 25, to: 100, step: 5, unit: mm}
    us: {from: 1, to: 4, step: 0.25, unit: in}

assume: [0 < x < L, 0 < d <= h / 2, b > 0, w > 0]
require:
  - 1.4 <= h / b <= 3
  - 0.12 <= d / h <= 0.36
  - h <= x <= 0.38 * L
  - 9 <= L / h <= 18 if support == "simple" else 5 <= L / h <= 10
  - 4 MPa <= w * L^2 / (8 if support == "simple" else 2) / (b * h^2 / 6) <= 12 MPa
  - tau_max <= 1.1 MPa
cases:
  simple: support == "simple"
  cantilever: support == "cantilever"

statement: |
  A timber beam of length $L$ = {{ L }} is
  {% if support == "simple" %}simply supported at its ends, A and B{% else %}a cantilever, fixed at its left end, A{% endif %}.
  A uniform load $w$ = {{ w }}, which includes its weight, acts downward along its whole length. The section is a rectangle of
  width $b$ = {{ b }} and depth $h$ = {{ h }}. Point K lies in the section at $x$ = {{ x }} from A, and is $d$ = {{ d }}
  {% if face == "top" %}below the top{% else %}above the bottom{% endif %} face.
figure:
  - points:
      A: 0 m
      B: L
      K: [x, h / 2 - d if face == "top" else d - h / 2]
    draw:
      - {beam: [A, [L, 0 m]], thickness: h}
      - {pin: A, side: below, when: support == "simple"}
      - {roller: B, side: below, when: support == "simple"}
      - {wall: A, when: support == "cantilever"}
      - {line_load: w, on: [A, [L, 0 m]]}
      - {point: K}
      - {dimension: [A, [x, 0 m]], label: x, side: below}
      - {dimension: [A, [L, 0 m]], label: L, side: below}
  - points:
      edge: [0 m, h if face == "top" else 0 m]
      level: [0 m, h - d if face == "top" else d]
      k: {from: level, by: [b / 2, 0 m]}
    draw:
      - {plate: [[0 m, 0 m], [b, h]]}
      - {line: [level, k], style: thin}
      - {point: k}
      - {label: K, at: k, side: right}
      - {dimension: [edge, level], label: d, side: left}
      - {dimension: [[0 m, 0 m], [b, 0 m]], label: b, side: below}
      - {dimension: [[b, 0 m], [b, h]], label: h, side: right}
    zoom: 0.55

beams:
  simple:
    length: L
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads: {line: w}
  cantilever:
    length: L
    supports: {A: {fixed: 0 m}}
    loads: {line: w}
sections:
  timber:
    - {rectangle: [b, h]}

steps:
  V_max:
    branches:
      - {when: support == "simple", is: w * L / 2, say: 'The shear force is largest at the supports, each of which takes half of the load.'}
      - {is: w * L, say: 'The shear force is largest at the wall, which takes the whole load.'}
    unit: &force {si: kN, us: lbf}
    figure:
      - {beam: simple, diagram: shear, show: numbers, when: support == "simple"}
      - {beam: cantilever, diagram: shear, show: numbers, when: support == "cantilever"}
  tau_max:
    is: 3 * V_max / (2 * b * h)
    unit: &stress {si: kPa, us: psi}
    say: In a rectangle the shear stress is a parabola over the depth. It peaks at the neutral axis, at one and a half times the average.
  V_K:
    is: V_max - w * x
    unit: *force
    say: From A to the section through K, the shear force falls by the load between them.
  Q:
    is: b * d * (h / 2 - d / 2)
    say: Take the strip between K and the nearer face. Multiply its area by the distance from its centroid to the neutral axis.
  I: {is: timber.I, say: The second moment of area is that of the whole section.}
  tau_K:
    is: transverse_shear(V_K, Q, I, b)
    unit: *stress
    say: Apply the shear formula at the level of K.

parts:
  tau_max: Find the largest transverse shear stress anywhere in the beam, as a magnitude.
  Q: Find the first moment of area $Q$ that the shear formula needs at point K, as a magnitude.
  tau_K: Find the transverse shear stress at point K, as a magnitude.

mistakes:
  average-stress:
    instead: {tau_max: V_max / (b * h)}
    feedback: $V/A$ is the average over the section. The stress is zero at the top and bottom, so its peak is higher.
    credit: 25%
  factor-for-a-circle:
    instead: {tau_max: 4 * V_max / (3 * b * h)}
    feedback: The factor 4/3 belongs to a solid round section.
    credit: 50%
  arm-to-the-cut:
    instead: {Q: b * d * (h / 2 - d)}
    feedback: The arm in $Q$ runs from the neutral axis to the centroid of the strip, and not to K.
    credit: 25%
  strip-from-the-axis:
    instead: {Q: b * (h / 2 - d)^2 / 2}
    feedback: The area in $Q$ lies between K and a free face, and not between K and the neutral axis.
    credit: 25%
  largest-shear-force:
    instead: {V_K: V_max}
    feedback: Use the shear force at the section through K, and not the largest in the beam.
    credit: 50%

routes:
  parabola: {tau_K: 3 * V_K / (2 * b * h) * (1 - (1 - 2 * d / h)^2)}

# The source gives the shear force; x is the distance from the nearer support that produces it.
examples:
  - source: Gere, Mechanics of Materials, Example 5.11, as worked in the FOSSEE textbook companion
    given: {support: simple, face: top, L: 3 ft, x: 8 in, w: 160 lbf/in, b: 1 in, h: 4 in, d: 1 in}
    expect: {V_K: 1600 lbf, Q: 1.5 in^3, tau_K: 450 psi}
  - given: {support: cantilever, face: bottom, L: 2 m, x: 0.5 m, w: 4 kN/m, b: 100 mm, h: 200 mm, d: 50 mm}
    expect: {tau_max: 600 kPa, Q: 375000 mm^3, tau_K: 337.5 kPa}
