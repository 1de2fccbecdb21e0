format: 1
id: cantilever-shear-moment
title: Shear and moment in a cantilever
topics: [shear-and-moment]
level: 1  # the level and the minutes are our estimates
minutes: 12

given:
  wall: [left, right]
  way: [downward, upward]
  L:
    si: {from: 2, to: 4, step: 0.2, unit: m}
    us: {from: 6, to: 13, step: 0.5, unit: ft}
  a:
    si: {from: 0.6, to: 3, step: 0.2, unit: m}
    us: {from: 2, to: 10, step: 0.5, unit: ft}
  c:
    si: {from: 0.5, to: 2.9, step: 0.2, unit: m}
    us: {from: 1.5, to: 9, step: 0.5, unit: ft}
  w:
    si: {from: 2, to: 12, step: 0.5, unit: kN/m}
    us: {from: 0.2, to: 0.9, step: 0.05, unit: kip/ft}
  P:
    si: {from: 3, to: 20, step: 1, unit: kN}
    us: {from: 0.75, to: 4.5, step: 0.25, unit: kip}
  F:
    si: {from: 4, to: 30, step: 1, unit: kN}
    us: {from: 1, to: 7, step: 0.25, unit: kip}

assume: [0 < a < L, 0 < c < L, a != c, w >= 0, P >= 0, F >= 0]
require:
  - 0.2 <= a / L <= 0.8
  - 0.2 <= c / L <= 0.75
  - abs(a - c) >= 0.15 * L
  - P != F
  - -M_A >= 0.3 * P * L
cases:
  wall-left-force-beyond: wall == "left" and c < a
  wall-right-force-beyond: wall == "right" and c < a
  wall-left-force-behind: wall == "left"
  wall-right-force-behind: wall == "right"

statement: |
  A cantilever of length $L$ = {{ L }} is fixed to a wall at its {{ wall }} end, A. A uniform load $w$ = {{ w }}, which
  includes the beam's weight, acts downward along its whole length. A force $P$ = {{ P }} acts downward at the free end,
  and a force $F$ = {{ F }} acts {{ way }} at $a$ = {{ a }} from the wall. Section C is $c$ = {{ c }} from the wall.

  A sagging bending moment is positive. The shear force at a section is positive when the forces to the left of it,
  reactions included, add up to an upward force.
figure:
  points:
    A: &A 0 m if wall == "left" else L
    tip: &tip L if wall == "left" else 0 m
    load: &load a if wall == "left" else L - a
    C: &C c if wall == "left" else L - c
  draw:
    - {beam: [A, tip]}
    - {wall: A}
    - {line_load: w, on: [[0 m, 0 m], [L, 0 m]]}
    - {force: P, at: tip}
    - {force: F, at: load, when: way == "downward"}
    - {force: F, at: load, angle: up, when: way == "upward"}
    - {point: C}
    - {dimension: [A, C], label: c, side: below}
    - {dimension: [A, load], label: a, side: below}
    - {dimension: [A, tip], label: L, side: below}

beams:
  beam:
    length: L
    supports: {A: {fixed: *A}}
    loads:
      - {line: w}
      - {force: P, at: *tip}
      - {force: F, at: *load, when: way == "downward"}
      - {force: -F, at: *load, when: way == "upward"}

steps:
  F_down:
    is: F if way == "downward" else -F
    symbol: F_{\downarrow}
    say: Count loads as positive downward.
  M_A:
    is: -(P * L + w * L^2 / 2 + F_down * a)
    unit: &moment {si: kN*m, us: kip*ft}
    say: Cut the beam at the wall and keep the free piece, so that no reaction is needed. A downward load on it hogs the beam.
  s:
    is: L - c
    unit: {si: m, us: ft}
    say: Now cut at C, and again keep the piece with the free end. Find its length.
  W:
    branches:
      - {when: c < a, is: P + w * s + F_down, say: 'The force $F$ acts on this piece. Add up the downward load on it.'}
      - {is: P + w * s, say: 'The force $F$ does not act on this piece. Add up the downward load on it.'}
  V_C:
    branches:
      - {when: wall == "left", is: W, say: 'The piece lies to the right of C. The forces to the left balance its load, so they add up to $W$ upward.'}
      - {is: -W, say: 'The piece lies to the left of C, so a downward load on it gives a negative shear force.'}
    figure: {beam: beam, diagram: shear, show: numbers}
  M_C:
    is: -(P * s + w * s^2 / 2 + F_down * (a - c)) if c < a else -(P * s + w * s^2 / 2)
    unit: *moment
    say: Take the moments of the loads on that piece about C.
    figure: {beam: beam, diagram: moment, show: numbers}

parts:
  M_A: Find the bending moment in the beam at the wall, with its sign.
  V_C: Find the shear force at section C, with its sign.
  M_C: Find the bending moment at section C, with its sign.

mistakes:
  hogging-positive:
    instead: {M_A: -M_A, M_C: -M_C}
    feedback: Check the sign. A downward load on a cantilever puts the top in tension, whichever end the wall is at.
    credit: 50%
  shear-sign:
    instead: {V_C: -V_C}
    feedback: Check the sign. It is the forces to the left of the section that count as positive upward.
    credit: 50%
  force-reversed:
    instead: {F_down: -F_down}
    feedback: Check which way $F$ acts.
    credit: 25%
  uniform-load-at-the-tip:
    instead:
      M_A: -(P * L + w * L^2 + F_down * a)
      M_C: -(P * s + w * s^2 + (F_down * (a - c) if c < a else 0 kN*m))
    feedback: The resultant of a uniform load acts at the middle of the length that it covers.
    credit: 25%
  whole-uniform-load:
    instead: {W: P + w * L + (F_down if c < a else 0 kN), M_C: M_C - w * c * s / 2}
    feedback: Only the part of the uniform load that lies on your free body counts.
    credit: 25%
  measured-from-the-free-end:
    instead: {c: L - c}
    feedback: The distance to section C is measured from the wall.
    credit: 25%

# In the source, F hangs from an arm that meets the beam at C. Its line of action is at a, and C is just beyond the arm.
examples:
  - source: Lord and others, Strength of Materials, Example 7.5
    given: {wall: left, way: downward, L: 6 ft, a: 2 ft, c: 3 ft, w: 0 kip/ft, P: 5 kip, F: 2 kip}
    expect: {M_A: -34 kip*ft, V_C: 5 kip, M_C: -15 kip*ft}
  - given: {wall: right, way: upward, L: 3 m, a: 2 m, c: 1 m, w: 4 kN/m, P: 10 kN, F: 6 kN}
    expect: {M_A: -36 kN*m, V_C: -12 kN, M_C: -22 kN*m}
