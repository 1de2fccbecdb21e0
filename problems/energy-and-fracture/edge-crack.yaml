format: 1
id: edge-crack
title: Fracture or yield of a cracked bar
topics: [energy-and-fracture]
level: 2  # the level and the minutes are our estimates
minutes: 15

given:
  loading: [tension, bending]
  w:
    si: {from: 20, to: 100, step: 5, unit: mm}
    us: {from: 0.75, to: 4, step: 0.25, unit: in}
  a:
    si: {from: 4, to: 25, step: 0.5, unit: mm}
    us: {from: 0.15, to: 1, step: 0.025, unit: in}
  sigma:
    si: {from: 60, to: 360, step: 5, unit: MPa}
    us: {from: 9, to: 52, step: 1, unit: ksi}
  S_y:
    si: {from: 600, to: 1400, step: 20, unit: MPa}
    us: {from: 90, to: 200, step: 5, unit: ksi}
  K_c:
    si: {from: 50, to: 160, step: 2, unit: MPa*m^0.5}
    us: {from: 46, to: 146, step: 2, unit: ksi*in^0.5}

assume: [0 < a <= 0.6 * w, sigma > 0, S_y > 0, K_c > 0]
require:
  - 0.15 <= a / w <= 0.45
  - 1.15 <= K_c / (160 MPa*m^0.5) + S_y / (1400 MPa) <= 1.55  # a stronger steel is less tough
  - 1.2 <= n <= 4
  - sigma_c <= 0.8 * sigma_Y or sigma_c >= 1.15 * sigma_Y  # in between, neither simple model holds
cases:
  fracture-in-tension: mode == "fracture" and loading == "tension"
  fracture-in-bending: mode == "fracture"
  yield-in-tension: loading == "tension"
  yield-in-bending: loading == "bending"

statement: |
  A flat steel bar of width $w$ = {{ w }} has an edge crack of length $a$ = {{ a }}, right through its thickness.
  {% if loading == "tension" %}The bar is in tension, and far from the crack the stress is $\sigma$ = {{ sigma }}.{% else %}The
  bar is bent in its own plane so that the crack opens, and far from the crack the largest bending stress is
  $\sigma$ = {{ sigma }}.{% endif %} The steel has yield strength $S_y$ = {{ S_y }} and, at this thickness, fracture toughness
  $K_c$ = {{ K_c }}.

  Use linear elastic fracture mechanics, with $K_I = Y\sigma\sqrt{\pi a}$ and, for $x = a/w$,

  {% if loading == "tension" %}$$Y = 1.12 - 0.231x + 10.55x^2 - 21.72x^3 + 30.39x^4.$${% else %}$$Y = 1.122 - 1.40x + 7.33x^2 - 13.08x^3 + 14.0x^4.$${% endif %}

  Take the bar to yield when the {% if loading == "tension" %}average stress{% else %}largest nominal bending stress{% endif %}
  on the net section, of width $w - a$, reaches $S_y$.
figure:
  points: {mouth: [4.5, 3], tip: [4.5, 3 - 3 * a / w]}
  draw:
    - {plate: [[0, 0], [9, 3]]}
    - {crack: [mouth, tip]}
    - {line_load: sigma, on: [[0, 0], [0, 3]], angle: left, when: loading == "tension"}
    - {line_load: sigma, on: [[9, 0], [9, 3]], angle: right, when: loading == "tension"}
    - {line_load: [sigma, -sigma], on: [[0, 3], [0, 0]], angle: left, label: sigma, when: loading == "bending"}
    - {line_load: [sigma, -sigma], on: [[9, 3], [9, 0]], angle: right, label: sigma, when: loading == "bending"}
    - {dimension: [[3.9, 3], [3.9, 3 - 3 * a / w]], label: a, side: between}
    - {dimension: [[7, 0], [7, 3]], label: w, side: between}

steps:
  x:
    is: a / w
    say: The geometry factor depends on how much of the width is cracked.
  Y:
    branches:
      - when: loading == "tension"
        is: 1.12 - 0.231 * x + 10.55 * x^2 - 21.72 * x^3 + 30.39 * x^4
        say: Evaluate the fit for tension.
      - is: 1.122 - 1.40 * x + 7.33 * x^2 - 13.08 * x^3 + 14.0 * x^4
        say: Evaluate the fit for bending.
  a_K:
    is: a
    symbol: a
    unit: {si: m, us: in}
    say: The crack length must be in the unit that the toughness has under its root.
  K_I:
    is: Y * sigma * sqrt(pi * a_K)
    unit: {si: MPa*m^0.5, us: ksi*in^0.5}
    say: Use the stress far from the crack, and the whole length of an edge crack.
  sigma_c:
    is: K_c / (Y * sqrt(pi * a_K))
    say: The crack runs when the stress intensity reaches the toughness.
  sigma_Y:
    symbol: \sigma_{\text{yield}}
    branches:
      - when: loading == "tension"
        is: S_y * (w - a) / w
        say: The same force passes through the narrower net section. Find the value of $\sigma$ at which that section yields.
      - is: S_y * ((w - a) / w)^2
        say: The same moment passes through the net section, whose modulus goes as its width squared. Find the value of $\sigma$ at which it yields.
  n:
    branches:
      - {when: sigma_c < sigma_Y, is: sigma_c / sigma, say: 'Fracture needs the lower stress, so it sets the factor of safety.'}
      - {is: sigma_Y / sigma, say: 'Yield needs the lower stress, so it sets the factor of safety.'}
  mode:
    is: '"fracture" if sigma_c < sigma_Y else "yield"'
    say: As the load rises, the lower limit is reached first.

parts:
  K_I: {ask: Find the stress intensity factor $K_I$ under the given stress., points: 2}
  sigma_c: {ask: 'Find the value of $\sigma$ at which $K_I$ would reach $K_c$, ignoring yield.', points: 2}
  n: {ask: 'Find the factor of safety on the load, against fracture or net-section yield, whichever comes first.', points: 2}
  mode:
    ask: As the load rises, how does the bar fail first?
    options: {fracture: The crack runs, yield: The net section yields}

mistakes:
  geometry-factor-left-out:
    instead: {Y: 1}
    feedback: This is for a small crack inside a wide plate. An edge crack in a narrow bar needs the factor $Y$.
    credit: 25%
  crack-length-halved:
    instead: {a_K: a / 2}
    feedback: Only a crack with two tips has length $2a$. For an edge crack, $a$ is the whole length.
    credit: 50%
  net-stress-in-the-intensity:
    instead: {K_I: Y * sigma * (S_y / sigma_Y) * sqrt(pi * a), sigma_c: sigma_c * sigma_Y / S_y}
    feedback: The factor $Y$ already allows for the lost section. Use the stress far from the crack.
    credit: 25%
  millimetres-under-the-root:
    instead: {a_K: 1000 * a}
    units: si
    feedback: It looks as if the crack length is in millimetres. The toughness has the root of metres in its unit.
    credit: 50%
  yield-of-the-whole-section:
    instead: {n: S_y / sigma}
    feedback: This is the factor of safety of a bar with no crack. Check both fracture and the net section.
  larger-factor:
    instead: {n: 'max(sigma_c, sigma_Y) / sigma'}
    feedback: The other way of failing comes first. Work out both factors of safety, and keep the one that governs.
    credit: 25%

examples:
  # The book reads Y = 1.1 from a chart, where the fit gives 1.12. It gives no working stress.
  - source: Budynas and Nisbett, Shigley's Mechanical Engineering Design, Example 5-7, the stronger alloy
    given: {loading: tension, w: 1400 mm, a: 2.7 mm, sigma: 400 MPa, S_y: 1035 MPa, K_c: 55 MPa*m^0.5}
    expect: {sigma_c: 542.9 MPa, mode: fracture}
    tolerance: 2%
  - source: The same, the weaker alloy
    given: {loading: tension, w: 1400 mm, a: 2.7 mm, sigma: 400 MPa, S_y: 910 MPa, K_c: 115 MPa*m^0.5}
    expect: {sigma_c: 1135 MPa, mode: yield}
    tolerance: 2%
  - given: {loading: bending, w: 50 mm, a: 10 mm, sigma: 200 MPa, S_y: 800 MPa, K_c: 130 MPa*m^0.5}
    expect: {Y: 1.05296, K_I: 37.326 MPa*m^0.5, sigma_c: 696.56 MPa, n: 2.56, mode: yield}
