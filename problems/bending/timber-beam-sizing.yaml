format: 1
id: timber-beam-sizing
title: Sizing a timber beam
topics: [bending]
level: 1  # the level and the minutes are our estimates
minutes: 12

given:
  support: [simple, cantilever]
  L:
    si: {from: 1.5, to: 6, step: 0.25, unit: m}
    us: {from: 5, to: 20, step: 1, unit: ft}
  w:
    si: {from: 1.5, to: 8, step: 0.25, unit: kN/m}
    us: {from: 100, to: 550, step: 10, unit: lbf/ft}
  P:
    si: {from: 2, to: 14, step: 0.5, unit: kN}
    us: {from: 500, to: 3200, step: 100, unit: lbf}
  k: [1.5, 2, 2.5]
  sigma_allow:
    symbol: \sigma_{\text{allow}}
    si: {from: 7, to: 12, step: 0.5, unit: MPa}
    us: {from: 1000, to: 1800, step: 100, unit: psi}
  s: {si: 20 mm, us: 1 in, default: 1 in}

assume: [L > 0, w >= 0, P >= 0, k > 0, sigma_allow > 0, s > 0]
require:
  # Slender enough for shear not to govern, and deep enough to deflect little.
  - 12 <= L / h <= 20 if support == "simple" else 5 <= L / h <= 8.5
  - 1.02 * (b - s) <= b_min <= 0.98 * b
cases:
  simple: support == "simple"
  cantilever: support == "cantilever"

statement: |
  {% if support == "simple" %}A timber beam is simply supported over a span $L$ = {{ L }}.{% else %}A timber
  cantilever of length $L$ = {{ L }} is built in at A.{% endif %} It carries a uniform load $w$ = {{ w }}, which allows for
  its own weight, and a downward force $P$ = {{ P }} at {% if support == "simple" %}midspan{% else %}its free end{% endif %}.

  The section is a rectangle whose depth $h$ is {{ k }} times its width $b$. The allowable bending stress is
  {{ sigma_allow }}. The mill saws widths in whole multiples of {{ s }}, and any depth. Design for bending alone.
figure:
  - {beam: simple, when: support == "simple"}
  - {beam: cantilever, when: support == "cantilever"}
  - points: {low: [0, 0], side: [1, 0], high: [1, k]}
    draw:
      - {plate: [low, high]}
      - {dimension: [low, side], label: '$b$', side: below}
      - {dimension: [side, high], label: '$h$', side: right}
    zoom: 0.35

beams:
  simple:
    length: L
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads: [{line: w}, {force: P, at: L / 2}]
  cantilever:
    length: L
    supports: {A: {fixed: 0 m}}
    loads: [{line: w}, {force: P, at: L}]

steps:
  M:
    branches:
      - when: support == "simple"
        is: w * L^2 / 8 + P * L / 4
        say: Each load's bending moment peaks at midspan, so the two peaks add.
      - is: w * L^2 / 2 + P * L
        say: The bending moment is largest at the wall. Take moments of both loads about it.
    unit: {si: kN*m, us: lbf*ft}
    figure:
      - {beam: simple, diagram: moment, when: support == "simple"}
      - {beam: cantilever, diagram: moment, when: support == "cantilever"}
  S_min:
    is: M / sigma_allow
    symbol: S_{\text{min}}
    say: The largest stress is $M/S$. Set it equal to the allowable stress.
  b_min:
    is: cbrt(6 * S_min / k^2)
    symbol: b_{\text{min}}
    say: A rectangle has $S = bh^2/6$. With $h = kb$, that is $k^2b^3/6$.
  b:
    is: round_up(b_min, s)
    say: Go up to the next width that is sawn. The one below would be overstressed.
  h:
    is: k * b
    say: Keep the proportion.
  sigma:
    is: 6 * M / (b * h^2)
    unit: {si: MPa, us: psi}
    say: Find the stress in the section as sawn. It is below the allowable stress, as it should be.

parts:
  M: Find the largest bending moment in the beam, as a magnitude.
  b_min: {ask: 'Find the smallest width $b$ that the allowable stress permits, before any rounding to a sawn size.', points: 2}
  sigma: The beam is made with the smallest sawn width that will do, and a depth of {{ k }} times that width. Find its largest bending stress, as a magnitude.

mistakes:
  load-as-one-force:
    instead: {M: '(w * L + P) * L / 4 if support == "simple" else (w * L + P) * L'}
    feedback: It looks as if you put the whole of the uniform load where $P$ acts. It is spread along the beam.
    credit: 25%
  laid-flat:
    instead: {b_min: cbrt(6 * S_min / k), sigma: 6 * M / (h * b^2)}
    feedback: It looks as if you squared the width. The section modulus squares the side that is parallel to the loads.
    credit: 25%
  twelve-for-six:
    instead: {b_min: cbrt(12 * S_min / k^2), sigma: 12 * M / (b * h^2)}
    feedback: The section modulus is $I/c$, and $c$ is half the depth.
    credit: 25%
  rounded-down:
    instead: {b: 'round_down(b_min, s)'}
    feedback: It looks as if you rounded the width down. That beam is stressed beyond what is allowed.
    credit: 25%
  moment-in-feet:
    use: feet-for-inches
    units: us
    instead: {S_min: S_min / 12, sigma: sigma / 12}
    credit: 50%

examples:
  - source: Lord and others, Strength of Materials, Example 9.5
    given: {support: simple, L: 10 m, w: 15 kN/m, P: 0 kN, k: 2, sigma_allow: 12 MPa, s: 20 mm}
    expect: {M: 187.5 kN*m, S_min: 0.015625 m^3, b_min: 286 mm}
    tolerance: 0.1%
  - source: Lord and others, Strength of Materials, Example 11.8
    given: {support: simple, L: 12 ft, w: 1500 lbf/ft, P: 0 lbf, k: 1.5, sigma_allow: 900 psi, s: 1 in}
    expect: {M: 27 kip*ft, S_min: 360 in^3, b_min: 9.865 in}
