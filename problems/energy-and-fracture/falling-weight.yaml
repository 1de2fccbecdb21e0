format: 1
id: falling-weight
title: A weight dropped on a beam
topics: [energy-and-fracture]
level: 2  # the level and the minutes are our estimates
minutes: 18

given:
  support: [simple, cantilever]
  W:
    si: {from: 100, to: 900, step: 20, unit: N}
    us: {from: 25, to: 200, step: 5, unit: lbf}
  h:
    si: {from: 6, to: 60, step: 2, unit: mm}
    us: {from: 0.25, to: 2.5, step: 0.125, unit: in}
  L:
    si: {from: 500, to: 1500, step: 50, unit: mm}
    us: {from: 20, to: 60, step: 2, unit: in}
  b:
    si: {from: 30, to: 80, step: 5, unit: mm}
    us: {from: 1.25, to: 3, step: 0.25, unit: in}
  t:
    si: {choices: [20, 25, 30, 35, 40, 45, 50], unit: mm}
    us: {from: 0.75, to: 2, step: 0.125, unit: in}
  E: {material: ductile, property: elastic_modulus}
  S_y: {material: ductile, property: yield_strength}

assume: [W > 0, h >= 0, L > 0, b > 0, t > 0, sigma_max <= S_y]
require:
  - W >= 3 * (77 kN/m^3) * b * t * L * E / (200 GPa)  # three times the beam's weight, which goes nearly as its modulus
  - L >= 12 * t
  - b >= 1.2 * t
  - 3 <= n <= 14
  - 0.45 * S_y <= sigma_max <= 0.85 * S_y
  - n_y * delta_st <= L / 35
cases:
  simple: support == "simple"
  cantilever: support == "cantilever"

statement: |
  A block of weight $W$ = {{ W }} is released from rest at $h$ = {{ h }} above the {% if support == "simple" %}middle of
  a simply supported beam of span{% else %}free end of a cantilever of length{% endif %} $L$ = {{ L }}. The beam is a
  rectangular bar of width $b$ = {{ b }} and vertical depth $t$ = {{ t }}. It is made of {{ E.material }}, with $E$ = {{ E }} and
  yield strength $S_y$ = {{ S_y }}.

  The block and the supports are rigid, the block does not bounce, and no energy is lost. Ignore the beam's mass and its
  deformation in shear. Count the work that the weight does while the beam deflects.
figure:
  - points:
      A: [0, 0]
      B: [8, 0]
      hit: ['4 if support == "simple" else 8', 0.12]
      under: {from: hit, by: [0, 1.3]}
      corner: {from: under, by: [-0.5, 0]}
      opposite: {from: under, by: [0.5, 0.9]}
    draw:
      - {beam: [A, B], thickness: 0.24}
      - {pin: A, when: support == "simple"}
      - {roller: B, when: support == "simple"}
      - {wall: A, when: support == "cantilever"}
      - {plate: [corner, opposite], shade: dark, label: W}
      - {dimension: [hit, under], label: h, side: between}
      - {dimension: [A, [4, 0], B], label: [L/2, L/2], side: below, when: support == "simple"}
      - {dimension: [A, B], label: L, side: below, when: support == "cantilever"}
    zoom: 0.85
  - draw:
      - {plate: [[0 mm, 0 mm], [b, t]], shade: hatched}
      - {dimension: [[0 mm, 0 mm], [b, 0 mm]], label: b, side: below}
      - {dimension: [[b, 0 mm], [b, t]], label: t, side: right}
    zoom: 0.3
    alt: The section is a rectangle of width b and depth t.

steps:
  I:
    is: rectangle_second_moment(b, t)
    say: The beam bends about the horizontal axis of its section, so the depth is cubed.
  delta_st:
    symbol: \delta_{\text{st}}
    branches:
      - when: support == "simple"
        is: W * L^3 / (48 * E * I)
        say: First let the block rest on the beam. This is the deflection of a simple beam under a force at midspan.
      - is: W * L^3 / (3 * E * I)
        say: First let the block rest on the beam. This is the deflection of a cantilever under a force at its end.
  n:
    is: 1 + sqrt(1 + 2 * h / delta_st)
    say: >-
      At the lowest point, the work of the weight is all strain energy: $W(h + \delta) = k\delta^2/2$, with
      $k = W/\delta_{\text{st}}$. Put $\delta = n\,\delta_{\text{st}}$, and take the positive root for the impact factor $n$.
  delta_max:
    is: n * delta_st
    symbol: \delta_{\max}
    say: The beam deflects as it would under a static force $nW$.
  M_st:
    symbol: M_{\text{st}}
    unit: {si: N*m, us: lbf*in}
    branches:
      - {when: support == "simple", is: W * L / 4, say: 'With the block at rest, the moment peaks at midspan.'}
      - {is: W * L, say: 'With the block at rest, the moment peaks at the wall.'}
  sigma_st:
    is: M_st * (t / 2) / I
    symbol: \sigma_{\text{st}}
    say: Find the static stress in the outer fibres there.
  sigma_max:
    is: n * sigma_st
    symbol: \sigma_{\max}
    say: The beam is linear, so the stress grows by the same factor as the deflection.
  n_y:
    is: S_y / sigma_st
    say: Yield starts when the impact factor reaches this value.
  h_y:
    is: delta_st * n_y * (n_y - 2) / 2
    say: Solve the same energy balance for the height.

parts:
  delta_st: Find the deflection under the block if it simply rests on the beam, as a magnitude.
  delta_max: Find the largest deflection of the beam in the impact, as a magnitude.
  sigma_max: Find the largest bending stress in the impact, as a magnitude.
  h_y: Find the greatest height above the beam from which the block can be dropped without causing yield.

mistakes:
  other-supports:
    instead: {delta_st: W * L^3 / ((3 if support == "simple" else 48) * E * I)}
    feedback: This deflection formula belongs to a beam with other supports.
    credit: 25%
  wrong-axis:
    instead: {I: 'rectangle_second_moment(t, b)'}
    feedback: It looks as if you cubed the width. Cube the side that lies along the load.
    credit: 25%
  deflection-left-out-of-the-fall:
    instead: {n: sqrt(2 * h / delta_st), h_y: delta_st * n_y^2 / 2}
    feedback: The block falls further than $h$, since it goes on down with the beam. Count that work too.
    credit: 50%
  suddenly-applied:
    instead: {n: 2}
    feedback: A factor of 2 is for a weight that is released while it touches the beam. This one falls first.
  half-left-out:
    instead: {n: (1 + sqrt(1 + 4 * h / delta_st)) / 2, h_y: delta_st * n_y * (n_y - 1)}
    feedback: The beam's force grows from zero, so the strain energy is only half of the final force times the deflection.
    credit: 25%
  height-in-proportion:
    instead: {h_y: h * S_y / sigma_max}
    feedback: The stress is not proportional to the height of the drop. Go back to the energy balance.

routes:
  equivalent-force:
    k: (48 if support == "simple" else 3) * E * I / L^3
    P: W + sqrt(W^2 + 2 * W * h * k)
    P_y: S_y * I / (t / 2) / (L / 4 if support == "simple" else L)
    delta_max: P / k
    sigma_max: P * (L / 4 if support == "simple" else L) * (t / 2) / I
    h_y: P_y^2 / (2 * k * W) - P_y / k

examples:
  # The source finds the side at which the stress is 10 MPa. It has no yield strength.
  - source: Gere, solutions to Mechanics of Materials, 7th edition, problem 9.10-4
    given: {support: simple, W: 20 kN, h: 1 mm, L: 3 m, b: 280.4 mm, t: 280.4 mm, E: 12 GPa, S_y: 30 MPa}
    expect: {sigma_max: 10 MPa}
    tolerance: 0.1%
