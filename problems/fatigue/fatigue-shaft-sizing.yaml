format: 1
id: fatigue-shaft-sizing
title: Sizing a gear shaft against fatigue
topics: [fatigue, design]
level: 3  # the level and the minutes are our estimates
minutes: 25

given:
  place: [between, overhang]
  criterion: [Goodman, Soderberg, ASME elliptic]
  T:
    si: {from: 100, to: 900, step: 20, unit: N*m}
    us: {from: 26, to: 80, step: 2, unit: kip*in}
  D:
    si: {from: 140, to: 320, step: 20, unit: mm}
    us: {from: 15, to: 27, step: 2, unit: in}
  L:
    si: {from: 190, to: 330, step: 20, unit: mm}
    us: {from: 16, to: 28, step: 2, unit: in}
  c:
    si: {from: 50, to: 110, step: 5, unit: mm}
    us: {from: 4.5, to: 9, step: 0.25, unit: in}
  K_f: {from: 1.8, to: 2.4, step: 0.1}
  K_fs: {from: 1.3, to: 1.7, step: 0.1, symbol: 'K_{fs}'}
  n_d: [1.5, 1.75, 2, 2.5]
  S_ut: {material: AISI, property: tensile_strength}
  S_y: {material: AISI, property: yield_strength}
  S_e:
    si: {from: 130, to: 220, step: 5, unit: MPa}
    us: {from: 19, to: 32, step: 1, unit: ksi}

assume: [0 < c < L, T > 0, D > 0, 0 < S_e <= S_ut]
require:
  - 0.28 <= S_e / S_ut <= 0.4
  - c <= 0.42 * L
  - d <= 0.75 * c
  - d <= 0.3 * D
  - n_y >= 1.2
  - abs(n_y / n_d - 1) >= 0.05
cases:
  goodman-between: criterion == "Goodman" and place == "between"
  soderberg-overhang: criterion == "Soderberg" and place == "overhang"
  elliptic-between: criterion == "ASME elliptic" and place == "between"
  goodman-overhang: criterion == "Goodman"
  soderberg-between: criterion == "Soderberg"
  elliptic-overhang: criterion == "ASME elliptic"

statement: |
  A solid shaft rotates in self-aligning bearings A and B, which are $L$ = {{ L }} apart. A spur gear of pitch diameter
  $D$ = {{ D }} sits {% if place == "between" %}between them, at $c$ = {{ c }} from A{% else %}on an overhang, at
  $c$ = {{ c }} beyond B{% endif %}. It passes a steady torque $T$ = {{ T }} along the shaft to a coupling outside A. The
  force $F$ on its teeth has a fixed direction, at 25° to the tangent of the pitch circle.

  The critical section is {% if place == "between" %}at the gear{% else %}at bearing B{% endif %}. It carries the full torque, and its
  fatigue stress concentration factors are $K_f$ = {{ K_f }} in bending and $K_{fs}$ = {{ K_fs }} in torsion. The shaft is of
  {{ S_ut.material }}, with $S_{ut}$ = {{ S_ut }} and $S_y$ = {{ S_y }}. Take the corrected endurance limit as $S_e$ = {{ S_e }},
  whatever the diameter. Ignore weight and transverse shear.

  Design for infinite life with a factor $n_d$ = {{ n_d }}, by the {{ criterion }} criterion,
  {% if criterion == "Goodman" %}$\sigma'_a/S_e + \sigma'_m/S_{ut} = 1/n_d${% elif criterion == "Soderberg" %}$\sigma'_a/S_e + \sigma'_m/S_y = 1/n_d${% else %}$(\sigma'_a/S_e)^2 + (\sigma'_m/S_y)^2 = 1/n_d^2${% endif %}.
  The alternating and mean stresses $\sigma'_a$ and $\sigma'_m$ are von Mises stresses, with $K_f$ and $K_{fs}$ included.
figure:
  - points:
      A: [0, 0]
      B: [6, 0]
      gear: ['6 * c / L if place == "between" else 6 + 6 * c / L', 0]
      start: [-1.6, 0]
      end: ['6.6 if place == "between" else 6.5 + 6 * c / L', 0]
    draw:
      - {shaft: [start, end], diameter: 0.5}
      - {bearing: A}
      - {bearing: B}
      - {gear: gear, diameter: 2.6}
      - {torque: -T, at: start}
      - {dimension: [A, gear], label: c, side: below, when: place == "between"}
      - {dimension: [B, gear], label: c, side: below, when: place == "overhang"}
      - {dimension: [A, B], label: L, side: below}
    zoom: 0.85
  - points: {o: [0, 0], mesh: [0, 1.5], tangent: [3.6, 1.5], tail: {from: mesh, length: 3.6, angle: 25 deg}}
    draw:
      - {circle: o, diameter: 3, shade: light}
      - {circle: o, diameter: 0.6, shade: hatched}
      - {line: [mesh, tangent], style: dashed}
      - {arrow: [tail, mesh]}
      - {label: '$F$', at: tail, side: right}
      - {angle: [tangent, mesh, tail], label: 25°}
      - {dimension: [[-1.5, 0], [1.5, 0]], label: D, side: below}
    zoom: 0.62
    alt: The gear from its end. The force F meets the pitch circle, of diameter D, at 25° to the tangent.

steps:
  F:
    is: 2 * T / (D * cos(25 deg))
    unit: {si: N, us: kip}
    say: Only the tangential part of the tooth force makes the torque, but the whole force bends the shaft.
  M:
    unit: {si: N*m, us: kip*in}
    branches:
      - when: place == "between"
        is: F * c * (L - c) / L
        say: The bearing at A carries $F(L - c)/L$, at a distance $c$ from the gear.
      - is: F * c
        say: At bearing B, the moment balances the force on the overhang.
  M_alt:
    is: K_f * M
    symbol: M'_a
    unit: {si: N*m, us: kip*in}
    say: Rotation fully reverses the bending stress, and nothing else alternates. So $\sigma'_a = 32M'_a/(\pi d^3)$, with this moment.
  M_mean:
    is: sqrt(3) * K_fs * T / 2
    symbol: M'_m
    unit: {si: N*m, us: kip*in}
    say: The torque is steady, so $\sigma'_m = \sqrt{3}\,K_{fs}\,16T/(\pi d^3)$. Write that as $32M'_m/(\pi d^3)$.
  Z:
    unit: {si: mm^3, us: in^3}
    branches:
      - when: criterion == "Goodman"
        is: n_d * (M_alt / S_e + M_mean / S_ut)
        say: Put both stresses into the Goodman criterion, and solve for the section modulus $Z = \pi d^3/32$.
      - when: criterion == "Soderberg"
        is: n_d * (M_alt / S_e + M_mean / S_y)
        say: Put both stresses into the Soderberg criterion, and solve for the section modulus $Z = \pi d^3/32$.
      - is: n_d * sqrt((M_alt / S_e)^2 + (M_mean / S_y)^2)
        say: Put both stresses into the elliptic criterion, and solve for the section modulus $Z = \pi d^3/32$.
  d:
    is: cbrt(32 * Z / pi)
    say: Find the diameter that has this modulus.
  sigma_max:
    is: 32 * sqrt(M_alt^2 + M_mean^2) / (pi * d^3)
    symbol: \sigma'_{\max}
    say: At the peak of a cycle, the bending and the shear stress act together. Combine them as $\sqrt{\sigma^2 + 3\tau^2}$.
  n_y:
    is: S_y / sigma_max
    say: Compare that peak with the yield strength.

parts:
  M: Find the magnitude of the resultant bending moment at the critical section, without $K_f$.
  d: {ask: 'Find the smallest diameter of the critical section. Do not round it up to a stock size.', points: 2}
  n_y: >-
    At exactly that smallest diameter, find the factor of safety against yield in the first cycle. Use the largest von Mises
    stress, with $K_f$ and $K_{fs}$ included.

mistakes:
  radial-force-left-out:
    instead: {F: 2 * T / D}
    feedback: It looks as if you used only the tangential force. The radial part of the tooth force bends the shaft too.
    credit: 50%
  diameter-for-radius: {instead: {F: T / (D * cos(25 deg))}, credit: 25%}
  concentration-left-out:
    instead: {K_f: 1, K_fs: 1}
    feedback: It looks as if you used nominal stresses. Raise each by its own fatigue stress concentration factor.
    credit: 25%
  torque-left-out: {use: load-left-out, instead: {M_mean: 0 * T}, credit: 25%}
  torque-taken-as-reversed:
    instead: {Z: n_d * sqrt(M_alt^2 + M_mean^2) / S_e}
    feedback: Rotation reverses the bending stress, but not the shear stress of a steady torque. That is a mean stress.
    credit: 25%
  other-strength:
    instead: {Z: 'n_d * (M_alt / S_e + M_mean / (S_y if criterion == "Goodman" else S_ut))'}
    feedback: This diameter follows from another criterion. Check which strength goes with the mean stress, and how the terms combine.
    credit: 50%
  design-factor-left-out: {of: n_d, credit: 25%}
  peak-by-adding:
    instead: {sigma_max: 32 * (M_alt + M_mean) / (pi * d^3)}
    feedback: Adding the two von Mises stresses only bounds the peak. Combine the normal and the shear stress in one von Mises stress.
    credit: 50%

routes:
  stresses-at-the-end:
    sigma: 32 * K_f * M / (pi * d^3)
    tau: 16 * K_fs * T / (pi * d^3)
    sigma_max: sqrt(sigma^2 + 3 * tau^2)

# The torque and the overhang are chosen to give the published alternating and mean terms, 2920 and 2391 lbf·in.
examples:
  - source: Budynas, solutions to Shigley's Mechanical Engineering Design (2006), problem 7-1 (d)
    given: {criterion: Goodman, place: overhang, T: 766.9 lbf*in, D: 5 in, L: 8 in, c: 1.9607 in, K_f: 2.2, K_fs: 1.8, n_d: 2,
            S_ut: 100 ksi, S_y: 80 ksi, S_e: 30 ksi}
    expect: {d: 1.073 in}
    tolerance: 0.05%
  - source: The same, problem 7-1 (c)
    given: {criterion: Soderberg, place: overhang, T: 766.9 lbf*in, D: 5 in, L: 8 in, c: 1.9607 in, K_f: 2.2, K_fs: 1.8, n_d: 2,
            S_ut: 100 ksi, S_y: 80 ksi, S_e: 30 ksi}
    expect: {d: 1.09 in}
    tolerance: 0.05%
  - source: The same, problem 7-1 (b)
    given: {criterion: ASME elliptic, place: overhang, T: 766.9 lbf*in, D: 5 in, L: 8 in, c: 1.9607 in, K_f: 2.2, K_fs: 1.8, n_d: 2,
            S_ut: 100 ksi, S_y: 80 ksi, S_e: 30 ksi}
    expect: {d: 1.012 in}
    tolerance: 0.05%
