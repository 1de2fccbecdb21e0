format: 1
id: lightest-w-shape
title: The lightest W shape for a beam
topics: [bending]
level: 2  # the level and the minutes are our estimates
minutes: 18

tables:
  W:
    use: w-shapes
    only: [W8x21, W10x19, W10x33, W12x35, W12x40, W14x22, W14x30, W14x43, W16x26, W16x31, W18x35, W18x40, W21x44]
    columns: [weight, d, S_x]

given:
  layout: [span, overhang]
  L:
    si: {from: 4.5, to: 7.5, step: 0.5, unit: m}
    us: {from: 15, to: 25, step: 1, unit: ft}
  a:
    si: {from: 1.2, to: 2.4, step: 0.2, unit: m}
    us: {from: 4, to: 8, step: 0.5, unit: ft}
  w:
    si: {from: 8, to: 34, step: 1, unit: kN/m}
    us: {from: 0.6, to: 2.4, step: 0.1, unit: kip/ft}
  P:
    si: {from: 20, to: 70, step: 2, unit: kN}
    us: {from: 4, to: 16, step: 0.5, unit: kip}
  sigma_allow:
    symbol: \sigma_{\text{allow}}
    si: [140 MPa, 150 MPa, 160 MPa, 165 MPa]
    us: [20 ksi, 21 ksi, 22 ksi, 24 ksi]

assume: [a > 0, w >= 0, P >= 0, sigma_allow > 0]
require:
  - 0.17 <= a / L <= 0.38
  # On an overhang, the sagging and the hogging peaks are close enough that both must be found.
  - layout == "span" or 0.045 <= P * a / (w * L^2) <= 0.125
cases:
  light-overhang: layout == "overhang" and pick.weight < 400 N/m
  heavy-span: layout == "span" and pick.weight > 470 N/m
  overhang: layout == "overhang"
  span: layout == "span"

statement: |
  A steel beam rests on a pin at A and a roller at B, which are $L$ = {{ L }} apart. Between them it carries a uniform
  load $w$ = {{ w }}. {% if layout == "span" %}A downward force $P$ = {{ P }} acts at $a$ = {{ a }} from A.{% else %}The
  beam runs on for $a$ = {{ a }} beyond B, and a downward force $P$ = {{ P }} acts at its free end.{% endif %}
  The loads already allow for the beam's own weight.

  The beam is to be one of the shapes below, bent about its strong axis $x$ and braced against buckling sideways. The
  allowable bending stress is {{ sigma_allow }}. Design for bending alone.

  {{ W }}
figure: {beam: beam}

beams:
  beam:
    length: L + a if layout == "overhang" else L
    supports: {A: {pin: 0 m}, B: {roller: L}}
    loads:
      - {line: w, to: L}
      - {force: P, at: a, when: layout == "span"}
      - {force: P, at: L + a, when: layout == "overhang"}
    dimensions:
      - [0 m, L, L]
      - ['L if layout == "overhang" else 0 m', 'L + a if layout == "overhang" else a', a]

steps:
  R_A: beam.reaction(A)
  M: beam.peak_moment
  S_min:
    is: M / sigma_allow
    symbol: S_{\text{min}}
    say: The largest stress is $M/S$, whether the beam sags or hogs there. Set it equal to the allowable stress.
  pick:
    from: W
    where: S_x >= S_min
    least: weight
    say: Of all the shapes with at least this $S_x$, take the lightest. A deeper shape is often lighter than a closer fit.
  closest: {from: W, where: S_x >= S_min, least: S_x, show: false}
  sigma:
    is: M / pick.S_x
    say: As a check, its stress is below the allowable one.

parts:
  M: {ask: 'Find the largest bending moment in the beam, as a magnitude.', points: 2}
  S_min: Find the smallest section modulus that the beam may have.
  pick: Which is the lightest shape in the table that will do?

mistakes:
  force-left-out:
    instead: {M: w * L^2 / 8}
    feedback: This is the moment from the uniform load alone. Draw the diagrams with both loads on the beam.
  peaks-added:
    instead: {M: 'w * L^2 / 8 + (P * a if layout == "overhang" else P * a * (L - a) / L)'}
    feedback: It looks as if you added each load's own largest moment. They peak at different places, so draw one diagram for both.
    credit: 25%
  moment-at-midspan:
    instead: {M: 'w * L^2 / 8 + (P if layout == "span" else -P) * a / 2'}
    feedback: This is the moment at midspan. The loading is not symmetric, so look where the shear force changes sign.
    credit: 25%
  under-the-force:
    instead: {M: 'R_A * a - w * a^2 / 2 if layout == "span" else M'}
    feedback: This is the moment under the force. The shear force does not change sign there, so the peak is farther on.
    credit: 25%
  smaller-peak:
    instead: {M: 'min(P * a, R_A^2 / (2 * w)) if layout == "overhang" else M'}
    feedback: The diagram has a sagging peak and a hogging one. Find both, and compare their magnitudes.
    credit: 25%
  closest-fit:
    instead: {pick: closest}
    feedback: That shape has the nearest section modulus, but another that is strong enough weighs less.
  moment-in-feet:
    use: feet-for-inches
    units: us
    of: S_min
    credit: 50%

# The span and the loads are chosen to give the published moment.
examples:
  - source: Lord and others, Strength of Materials, Example 9.4
    given: {layout: span, L: 20 ft, a: 10 ft, w: 0.4 kip/ft, P: 3.056 kip, sigma_allow: 24 ksi}
    expect: {M: 35.28 kip*ft, S_min: 17.64 in^3, pick: W10×19}
