format: 1
id: plated-timber-beam
title: A timber beam with a steel plate
topics: [bending]
level: 2  # the level and the minutes are our estimates
minutes: 20

given:
  face: [bottom, top]
  b:
    si: {from: 100, to: 200, step: 10, unit: mm}
    us: {from: 4, to: 8, step: 0.5, unit: in}
  h:
    si: {from: 160, to: 320, step: 20, unit: mm}
    us: {from: 6, to: 13, step: 1, unit: in}
  b_s:
    si: {from: 60, to: 150, step: 10, unit: mm}
    us: {from: 2.5, to: 6, step: 0.5, unit: in}
  t:
    si: {choices: [8, 10, 12, 16], unit: mm}
    us: {choices: [0.25, 0.375, 0.5, 0.625], unit: in}
  E_w:
    si: {choices: [8, 10, 12.5], unit: GPa}
    us: {choices: [1200, 1500, 2000], unit: ksi}
  E_s: {si: 200 GPa, us: 30000 ksi, default: 30000 ksi}
  M:
    si: {from: 5, to: 40, step: 0.5, unit: kN*m}
    us: {from: 45, to: 360, step: 5, unit: kip*in}

assume: [b_s <= b, E_w > 0, E_s > 0, M >= 0]
require:
  - 1.3 <= h / b <= 2.6
  - b_s >= 0.5 * b
  - 5 MPa <= sigma_w <= 13 MPa
  - sigma_s <= 150 MPa
cases:
  plate-below: face == "bottom"
  plate-on-top: face == "top"

statement: |
  A timber beam is $b$ = {{ b }} wide and $h$ = {{ h }} deep. A steel plate, $b_s$ = {{ b_s }} wide and $t$ = {{ t }} thick,
  is bonded along its {{ face }} face so that it cannot slip. The elastic moduli are $E_w$ = {{ E_w }} for the wood and
  $E_s$ = {{ E_s }} for the steel, and both stay elastic. The section carries a sagging bending moment $M$ = {{ M }} about
  its horizontal axis.
figure:
  points:
    w1: [-b / 2, 0 mm]
    w2: [b / 2, 0 mm]
    w3: [b / 2, h]
    w4: [-b / 2, h]
    s1: [-b_s / 2, 'h if face == "top" else -t']
    s2: {from: s1, by: [b_s, 0 mm]}
    s3: {from: s1, by: [b_s, t]}
    s4: {from: s1, by: [0 mm, t]}
  draw:
    - {plate: [w1, w3], label: wood}
    - {plate: [s1, s3], shade: dark}
    - {label: steel, at: {between: [s2, s3]}, leader: true}
    - {dimension: [w2, w3], label: h, side: right}
    - {dimension: [s1, s4], label: t, side: left}
    - {dimension: [w4, w3], label: b, side: above, when: face == "bottom"}
    - {dimension: [s1, s2], label: b_s, side: below, when: face == "bottom"}
    - {dimension: [w1, w2], label: b, side: below, when: face == "top"}
    - {dimension: [s4, s3], label: b_s, side: above, when: face == "top"}
  zoom: 0.7

sections:
  transformed:
    - {rectangle: ['b_t if face == "bottom" else b', 't if face == "bottom" else h']}
    - {rectangle: ['b if face == "bottom" else b_t', 'h if face == "bottom" else t']}

steps:
  n:
    is: E_s / E_w
    say: At any level the two materials have the same strain, so the steel carries $n$ times the stress of wood.
  b_t:
    is: n * b_s
    say: Replace the plate by wood that is $n$ times as wide, and just as thick.
  y_bar: {is: transformed.centroid, symbol: '\bar{y}'}
  I: transformed.I
  c_w:
    branches:
      - {when: face == "bottom", is: h + t - y_bar, say: The wood farthest from the neutral axis is at the top. It is in compression.}
      - {is: y_bar, say: The wood farthest from the neutral axis is at the bottom. It is in tension.}
  sigma_w:
    is: M * c_w / I
    unit: {si: MPa, us: ksi}
    say: The transformed section is of wood, so the flexure formula gives the stress in the wood directly.
  c_s:
    branches:
      - {when: face == "bottom", is: y_bar, say: The steel farthest from the neutral axis is at the bottom. It is in tension.}
      - {is: h + t - y_bar, say: The steel farthest from the neutral axis is at the top. It is in compression.}
  sigma_s:
    is: n * M * c_s / I
    unit: {si: MPa, us: ksi}
    say: The real plate is $n$ times narrower than its stand-in, so its stress is $n$ times greater.

parts:
  y_bar: Find the height of the neutral axis above the bottom of the whole section, plate included.
  I: Transform the section into wood alone. Find its second moment of area about the neutral axis.
  sigma_w: Find the largest bending stress in the wood, as a magnitude.
  sigma_s: Find the largest bending stress in the steel, as a magnitude.

mistakes:
  not-transformed:
    instead: {n: 1}
    feedback: It looks as if you used the section as it is drawn. Steel is stiffer than wood, so transform it first.
  centroids-averaged:
    instead: {y_bar: '(h + 3 * t) / 4 if face == "bottom" else (3 * h + t) / 4'}
    feedback: This is halfway between the centroids of the two pieces. Weight each by its transformed area.
    credit: 25%
  stress-not-scaled-back:
    instead: {sigma_s: M * c_s / I}
    feedback: This is the stress in the wood that stands in for the plate. Convert it back to steel.
    credit: 50%
  parallel-axis-left-out:
    instead: {I: transformed.I_own}
    feedback: Each rectangle's $bh^3/12$ is about its own centroid. Add its area times the square of its offset.
    credit: 25%
  fibres-swapped:
    instead: {c_w: c_s, c_s: c_w}
    feedback: The distances to the outer fibres seem to be swapped. The neutral axis lies nearer to the plate.
    credit: 25%
  stress-at-the-joint:
    instead: {c_s: c_s - t}
    feedback: This is the stress where the plate meets the wood. Its outer face is farther from the neutral axis.
    credit: 50%

routes:
  measured-from-the-top:
    from_top: >
      (b * h * h / 2 + b_t * t * (h + t / 2)) / (b * h + b_t * t) if face == "bottom"
      else (b_t * t * t / 2 + b * h * (t + h / 2)) / (b * h + b_t * t)
    y_bar: h + t - from_top

examples:
  - source: Gere, Mechanics of Materials, Example 6.3, as worked in the FOSSEE textbook companion
    given: {face: bottom, b: 4 in, h: 6 in, b_s: 4 in, t: 0.5 in, E_w: 1500 ksi, E_s: 30000 ksi, M: 60 kip*in}
    expect: {c_w: 5.031 in, sigma_w: 1305.29 psi, sigma_s: 7620.94 psi}
