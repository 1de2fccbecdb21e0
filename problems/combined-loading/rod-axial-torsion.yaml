format: 1
id: rod-axial-torsion
title: Rod under axial force and torque
topics: [combined-loading, failure-theories]
level: 2  # the level and the minutes are our estimates
minutes: 12

given:
  d:
    si: {from: 10, to: 26, step: 1, unit: mm}
    us: {from: 0.5, to: 1.125, step: 0.125, unit: in}
  P:
    si: {from: -100, to: 100, step: 2.5, unit: kN}
    us: {from: -25, to: 25, step: 0.5, unit: kip}
  T:
    si: {from: 20, to: 600, step: 5, unit: N*m}
    us: {from: 300, to: 6000, step: 50, unit: lbf*in}
  S_y: {material: ductile, property: yield_strength}

assume: [d > 0, S_y > 0]
require: [0.6 <= sigma_vm / S_y <= 1.3, 0.4 <= abs(sigma) / tau <= 3]
cases:
  safe: not yields_mss
  theories-differ: yields_mss and not yields_de
  yields: yields_de

statement: |
  A short, solid round rod of {{ S_y.material }} (yield strength $S_y$ = {{ S_y }}) has diameter
  $d$ = {{ d }}. It is to carry a torque $T$ = {{ T }} and an axial
  {% if P < 0 %}compression{% else %}tension{% endif %} of {{ abs(P) }}. Consider a point on its surface.
  Use elastic stresses, with tension positive; $\sigma_A \ge \sigma_B$ are the in-plane principal stresses.
figure: {kind: shaft, axial: P, torque: T, diameter: d}

steps:
  A:
    is: round_area(d)
    say: The axial force spreads evenly over the cross-section.
  J: round_polar_moment(d)
  sigma:
    is: P / A
    say: The axial stress has the sign of the force.
  tau:
    is: T * (d / 2) / J
    say: The shear stress peaks at the surface. The element is seen from outside, with $x$ along the axis.
    figure: {kind: stress-element, sigma_x: sigma, tau_xy: -tau}
  sigma_A: principal_max(sigma, 0, tau)
  sigma_B: principal_min(sigma, 0, tau)
  sigma_mss:
    is: tresca(sigma_A, sigma_B)
    say: The Tresca stress is the largest principal stress minus the smallest.
  yields_mss:
    is: sigma_mss >= S_y
    say: By the maximum-shear-stress theory, the rod yields if the Tresca stress reaches the yield strength.
  sigma_vm: von_mises(sigma_A, sigma_B)
  yields_de:
    is: sigma_vm >= S_y
    say: >
      By the distortion-energy theory, the rod yields if the von Mises stress reaches the yield strength.
      Tresca is the more cautious theory, so the verdicts can differ.
    figure: {kind: failure-envelope, sigma_a: sigma_A, sigma_b: sigma_B, strength: S_y, theories: [tresca, von-mises]}

parts:
  sigma_A: Find the larger principal stress, counting signs.
  sigma_B: Find the smaller principal stress, counting signs.
  yields_mss: Does the rod yield by the maximum-shear-stress (Tresca) theory?
  yields_de: Does the rod yield by the distortion-energy (von Mises) theory?

mistakes:
  lost-sign: {instead: {P: abs(P)}, credit: 50%}
  i-for-j: {instead: {J: round_second_moment(d)}, credit: 50%}
  radius-for-diameter: {of: d, credit: 25%}
  axial-force-left-out: {use: load-left-out, of: P}
  other-theory: {instead: {yields_mss: yields_de, yields_de: yields_mss}}

examples:
  - given: {d: 1 cm, P: -15 kN, T: 3.25 kN*cm, S_y: 360 MPa}
    expect: {sigma: -190.986 MPa, tau: 165.521 MPa, sigma_A: 95.599 MPa, sigma_B: -286.585 MPa,
             yields_mss: true, yields_de: false}
