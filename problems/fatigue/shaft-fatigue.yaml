format: 1
id: shaft-fatigue
title: Fatigue of a rotating shaft
topics: [fatigue, design]
level: 1  # the level and the minutes are our estimates
minutes: 8

given:
  sigma_a:
    si: {from: 20, to: 220, step: 5, unit: MPa}
    us: {from: 3, to: 32, step: 0.5, unit: ksi}
  tau_m:
    si: {from: 20, to: 180, step: 5, unit: MPa}
    us: {from: 3, to: 26, step: 0.5, unit: ksi}
  S_e:
    si: {from: 90, to: 330, step: 5, unit: MPa}
    us: {from: 13, to: 48, step: 1, unit: ksi}
  S_ut: {material: steel, property: tensile_strength}

assume: [sigma_a >= 0, 0 < S_e <= S_ut]
require:
  - 0.25 <= S_e / S_ut <= 0.45
  - 1.1 <= n_goodman <= 3.5
  - 0.4 <= tau_m / sigma_a <= 2.5
  - sqrt(sigma_a^2 + 3 * tau_m^2) <= 0.5 * S_ut  # every steel in the table yields above this

statement: |
  A rotating shaft of {{ S_ut.material }} has tensile strength $S_{ut}$ = {{ S_ut }} and a fully corrected
  endurance limit $S_e$ = {{ S_e }}. At its critical point, bending gives a fully reversed stress of amplitude
  $\sigma_a$ = {{ sigma_a }}, and torsion a steady shear stress $\tau_m$ = {{ tau_m }}. Both already include
  stress concentration, and both grow in proportion with the load.
figure: {kind: stress-history, amplitude: sigma_a, steady: tau_m}

steps:
  sigma_a_vm:
    is: sigma_a
    symbol: \sigma'_a
    say: Find von Mises stresses for the alternating and the mean parts separately. Only the bending alternates.
  sigma_m_vm:
    is: sqrt(3) * abs(tau_m)
    symbol: \sigma'_m
    say: Only the shear is steady, so $\sqrt{\sigma^2 + 3\tau^2}$ has one term.
  n_goodman:
    is: 1 / (sigma_a_vm / S_e + sigma_m_vm / S_ut)
    symbol: n_f
    say: The Goodman line weighs the alternating stress against the endurance limit, and the mean against the tensile strength.
    figure: {kind: goodman, mean: sigma_m_vm, alternating: sigma_a_vm, endurance: S_e, ultimate: S_ut}

parts:
  sigma_m_vm: Find the mean von Mises stress.
  n_goodman:
    ask: Find the safety factor against fatigue by the Goodman line, with von Mises stresses.
    points: 2

mistakes:
  shear-not-converted:
    instead: {sigma_m_vm: abs(tau_m)}
    feedback: A shear stress cannot be set against a tensile strength as it is. Find its von Mises equivalent.
    credit: 50%
  other-theory: {instead: {sigma_m_vm: 2 * abs(tau_m)}, credit: 50%}
  bending-in-the-mean:
    instead: {sigma_m_vm: sqrt(sigma_a^2 + 3 * tau_m^2)}
    feedback: The bending stress is fully reversed, so it adds nothing to the mean stress.
    credit: 25%
  strengths-swapped:
    instead: {S_e: S_ut, S_ut: S_e}
    feedback: The endurance limit goes with the alternating stress, and the tensile strength with the mean.
    credit: 25%
  torque-left-out: {use: load-left-out, of: tau_m}
  factor-inverted: {of: n_goodman, credit: 50%}

examples:
  - source: Budynas, solutions to Shigley's Mechanical Engineering Design (2006), problem 6-12
    given: {sigma_a: 172 MPa, tau_m: 103 MPa, S_e: 276 MPa, S_ut: 551 MPa}
    expect: {sigma_m_vm: 178.4 MPa, n_goodman: 1.06}
    tolerance: 0.4%
  - source: The same, problem 6-13
    given: {sigma_a: 69 MPa, tau_m: 138 MPa, S_e: 276 MPa, S_ut: 551 MPa}
    expect: {sigma_m_vm: 239 MPa, n_goodman: 1.46}
    tolerance: 0.2%
