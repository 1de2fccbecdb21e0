format: 1
id: principal-stress-safety
title: Safety factors from principal stresses
topics: [failure-theories]
level: 1  # the level and the minutes are our estimates
minutes: 8

given:
  sigma_A: &principal
    si: {from: -300, to: 300, step: 5, unit: MPa}
    us: {from: -45, to: 45, step: 1, unit: ksi}
  sigma_B: *principal
  S_y: {material: ductile, property: yield_strength}

assume: [S_y > 0]
require: [sigma_A >= sigma_B, 1.1 <= n_mss <= 4]
cases:
  opposite-signs: sigma_A > 0 > sigma_B
  both-tensile: sigma_B > 0
  both-compressive: sigma_A < 0

statement: |
  A part is made of {{ S_y.material }} (yield strength $S_y$ = {{ S_y }}). At a point on its free surface,
  the in-plane principal stresses are $\sigma_A$ = {{ sigma_A }} and $\sigma_B$ = {{ sigma_B }}.
  Tension is positive. Order the three principal stresses so that $\sigma_1 \ge \sigma_2 \ge \sigma_3$.
figure: {kind: stress-element, sigma_x: sigma_A, sigma_y: sigma_B}

steps:
  sigma_1:
    is: max(sigma_A, sigma_B, 0)
    say: No stress acts on the free surface, so one principal stress is zero. Take the largest of the three.
  sigma_2:
    say: Find the middle one of the three principal stresses, counting the zero.
    branches:
      - {when: sigma_A > 0 and sigma_B > 0, is: "min(sigma_A, sigma_B)", say: Both in-plane stresses are tensile.}
      - {when: sigma_A < 0 and sigma_B < 0, is: "max(sigma_A, sigma_B)", say: Both in-plane stresses are compressive.}
      - {is: 0, say: Zero lies between the in-plane stresses.}
  sigma_3:
    is: min(sigma_A, sigma_B, 0)
    say: Take the smallest of the three, by sign and not by size.
  tau_abs:
    is: (sigma_1 - sigma_3) / 2
    say: The absolute maximum shear stress is the radius of the largest Mohr's circle.
    figure: {kind: mohr-circles, sigma_x: sigma_A, sigma_y: sigma_B, all_three: true}
  n_mss:
    is: S_y / (2 * tau_abs)
    say: By the maximum-shear-stress theory, yield starts when that shear stress reaches $S_y/2$.
  sigma_vm: von_mises(sigma_A, sigma_B)
  n_de:
    is: S_y / sigma_vm
    say: Compare it with the yield strength.
    figure: {kind: failure-envelope, sigma_a: sigma_A, sigma_b: sigma_B, strength: S_y, theories: [tresca, von-mises]}

parts:
  sigma_1:
    ask: Find the largest principal stress, counting signs.
    tolerance: &tolerance {si: 1% or 0.1 MPa, us: 1% or 0.01 ksi}
  sigma_2: {ask: 'Find the middle principal stress, counting signs.', tolerance: *tolerance}
  sigma_3: {ask: 'Find the smallest principal stress, counting signs.', tolerance: *tolerance}
  n_mss: {ask: Find the safety factor by the maximum-shear-stress (Tresca) theory., points: 2}
  n_de: {ask: Find the safety factor by the distortion-energy (von Mises) theory., points: 2}

mistakes:
  third-principal-forgotten: {instead: {sigma_1: sigma_A, sigma_2: 0, sigma_3: sigma_B}}
  other-theory: {instead: {n_mss: n_de, n_de: n_mss}, credit: 25%}
  lost-sign: {instead: {sigma_vm: "von_mises(abs(sigma_A), abs(sigma_B))"}, credit: 25%}
  shear-against-full-strength:
    instead: {n_mss: S_y / tau_abs}
    feedback: It looks as if you compared a shear stress with the tensile yield strength. What is the shear stress at yield in a tension test?
    credit: 25%

examples:
  - given: {sigma_A: 100 MPa, sigma_B: 100 MPa, S_y: 350 MPa}
    expect: {n_mss: 3.5, n_de: 3.5}
  - given: {sigma_A: 100 MPa, sigma_B: -100 MPa, S_y: 350 MPa}
    expect: {n_mss: 1.75, n_de: 2.02073}
  - given: {sigma_A: -50 MPa, sigma_B: -100 MPa, S_y: 350 MPa}
    expect: {n_mss: 3.5, n_de: 4.04145}
  - given: {sigma_A: 275 MPa, sigma_B: -12.1 MPa, S_y: 370 MPa}
    expect: {tau_abs: 143.55 MPa, n_mss: 1.28875, n_de: 1.31558}
