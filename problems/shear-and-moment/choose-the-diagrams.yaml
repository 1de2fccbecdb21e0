format: 1
id: choose-the-diagrams
title: Choosing the shear and moment diagrams
topics: [shear-and-moment]
level: 2  # the level and the minutes are our estimates
minutes: 18

given:
  loaded: [first, second]
  way: [downward, upward]
  L:
    si: {from: 5, to: 9, step: 0.5, unit: m}
    us: {from: 16, to: 30, step: 1, unit: ft}
  a:
    si: {from: 2, to: 6, step: 0.5, unit: m}
    us: {from: 6, to: 20, step: 1, unit: ft}
  e:
    si: {from: 1.5, to: 3, step: 0.25, unit: m}
    us: {from: 4, to: 10, step: 1, unit: ft}
  w:
    si: {from: 5, to: 24, step: 1, unit: kN/m}
    us: {from: 0.4, to: 1.8, step: 0.1, unit: kip/ft}
  P:
    si: {from: 10, to: 50, step: 2, unit: kN}
    us: {from: 2, to: 12, step: 0.5, unit: kip}
  F:
    si: {from: 6, to: 30, step: 1, unit: kN}
    us: {from: 1.5, to: 7, step: 0.25, unit: kip}
  x_1: {is: 0 * a if loaded == "first" else a}
  x_2: {is: a if loaded == "first" else L}

assume: [0 < a < L, e > 0, 0 <= x_1 < x_2 <= L, w >= 0, P >= 0, F >= 0]
require:
  - 0.06 <= abs(a / L - 0.5) <= 0.2
  - 0.2 <= e / L <= 0.4
  - 0.3 <= P / (w * (x_2 - x_1)) <= 1.2
  - 0.2 <= F / (w * (x_2 - x_1)) <= 0.8
  - abs(R_A) >= 0.2 * P and R_B >= 0.2 * P
  - M_peak >= 1.1 * F * e
cases:
  first-down: loaded == "first" and way == "downward"
  second-down: way == "downward"
  first-up: loaded == "first"
  second-up: loaded == "second"

statement: |
  A beam is held by a pin at its left end, A, and by a roller at B, which is $L$ = {{ L }} from A. Either support can push
  or pull. The beam overhangs B by $e$ = {{ e }}. With $x$ measured from A, it carries

  - a uniform load $w$ = {{ w }}, downward, from $x$ = {{ x_1 }} to $x$ = {{ x_2 }};
  - a force $P$ = {{ P }}, downward, at $x = a$ = {{ a }};
  - a force $F$ = {{ F }}, {{ way }}, at the free end.

  Ignore the weight of the beam. A sagging bending moment is positive. The shear force at a section is positive when the
  forces to the left of it add up to an upward force.
figure: {beam: beam}

beams:
  beam:
    length: L + e
    supports: &supports {A: {pin: 0 m}, B: {roller: L}}
    loads:
      - &w {line: w, from: x_1, to: x_2}
      - &P {force: P, at: a}
      - &down {force: F, at: L + e, when: way == "downward"}
      - &up {force: -F, at: L + e, when: way == "upward"}
    dimensions: [[0 m, a], [0 m, L], [L, L + e, e]]
  lumped:
    length: L + e
    supports: *supports
    loads: [{force: w * (x_2 - x_1), at: (x_1 + x_2) / 2}, *P, *down, *up]

steps:
  R_A: beam.reaction(A)
  R_B: beam.reaction(B)
  shear: beam.shear_diagram
  moment: beam.moment_diagram
  M_peak: beam.peak_moment

parts:
  shear: Which is the shear-force diagram? Positive shear is plotted upward.
  moment: Which is the bending-moment diagram? Sagging is plotted upward.
  M_peak: {ask: Find the largest magnitude of the bending moment in the beam., points: 2, tolerance: 2%}

mistakes:
  end-force-reversed:
    instead: {F: -F}
    feedback: Check which way the force at the free end acts, and so which way it bends the overhang.
    credit: 25%
  upside-down:
    instead: {shear: -beam.shear_diagram, moment: -beam.moment_diagram}
    feedback: This diagram is upside down. Check the sign convention.
  upside-down-and-reversed:
    instead: {F: -F, shear: -beam.shear_diagram, moment: -beam.moment_diagram}
    feedback: Check the sign convention, and which way the force at the free end acts.
  uniform-load-as-a-force:
    instead: {shear: lumped.shear_diagram, moment: lumped.moment_diagram, M_peak: lumped.peak_moment}
    feedback: The resultant stands for a uniform load only in finding the reactions. Under the load, the shear diagram slopes and the moment diagram curves.
  moment-at-the-support:
    instead: {M_peak: F * e}
    feedback: This is the size of the moment at B. Compare it with the peak in the span.

examples:
  - source: Lord and others, Strength of Materials, Example 7.4
    given: {loaded: first, way: downward, L: 10 m, a: 8 m, e: 2 m, w: 4 kN/m, P: 10 kN, F: 15 kN, x_1: 2 m, x_2: 8 m}
    expect: {R_A: 11 kN, R_B: 38 kN, M_peak: 37.125 kN*m}
