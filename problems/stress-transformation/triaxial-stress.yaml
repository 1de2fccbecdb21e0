format: 1
id: triaxial-stress
title: Principal stresses in three dimensions
topics: [stress-transformation]
level: 2  # the level and the minutes are our estimates
minutes: 14

given:
  plane: [xy, yz, zx]
  sigma_x: &normal
    si: {from: -150, to: 150, step: 5, unit: MPa}
    us: {from: -22, to: 22, step: 1, unit: ksi}
  sigma_y: *normal
  sigma_z: *normal
  tau:
    si: {from: -70, to: 70, step: 5, unit: MPa}
    us: {from: -10, to: 10, step: 0.5, unit: ksi}

require:
  - abs(tau) >= 0.35 * R and abs(tau) <= 0.94 * R
  - min(abs(sigma_A), abs(sigma_B), abs(sigma_C), abs(sigma_n)) >= 0.3 * tau_abs
  - min(sigma_1 - sigma_2, sigma_2 - sigma_3) >= 0.3 * tau_abs  # three circles that can be told apart
  - 25 MPa <= tau_abs <= 140 MPa
cases:
  largest-on-the-free-face: sigma_C > sigma_A
  smallest-on-the-free-face: sigma_C < sigma_B
  middle-on-the-free-face: sigma_B <= sigma_C <= sigma_A

statement: |
  At a point in a machine part, the normal stresses are $\sigma_x$ = {{ sigma_x }}, $\sigma_y$ = {{ sigma_y }} and
  $\sigma_z$ = {{ sigma_z }}, with tension positive. One shear stress is
  {% if plane == "xy" %}$\tau_{xy}${% elif plane == "yz" %}$\tau_{yz}${% else %}$\tau_{zx}${% endif %} = {{ tau }}, and the
  other two are zero, so one of the given normal stresses is a principal stress. The figure shows the true directions on the
  three visible faces.
figure:
  points:  # x to the right, y up, and z out of the page, drawn down to the left
    fx: [5, 2.8]
    fy: [3, 4.8]
    fz: [2, 2]
    nx: [8, 2.8]
    ny: [3, 7.2]
    nz: [-1.1, -0.48]
    o: [8, -0.3]
  draw:
    - {polygon: [[0, 0], [4, 0], [4, 4], [0, 4]], shade: white}
    - {polygon: [[4, 0], [6, 1.6], [6, 5.6], [4, 4]], shade: light}
    - {polygon: [[0, 4], [4, 4], [6, 5.6], [2, 5.6]], shade: light}
    - {arrow: [fx, nx], when: sigma_x > 0}
    - {arrow: [nx, fx], when: sigma_x < 0}
    - {label: sigma_x, at: nx, side: right, when: sigma_x != 0}
    - {arrow: [fy, ny], when: sigma_y > 0}
    - {arrow: [ny, fy], when: sigma_y < 0}
    - {label: sigma_y, at: ny, side: above, when: sigma_y != 0}
    - {arrow: [fz, nz], when: sigma_z > 0}
    - {arrow: [nz, fz], when: sigma_z < 0}
    - {label: sigma_z, at: nz, side: left, when: sigma_z != 0}
    - {arrow: [fx, [5, 2.8 + 1.4 * sign(tau)]], label: '$\tau_{xy}$', when: plane == "xy"}
    - {arrow: [fy, [3 + 1.5 * sign(tau), 4.8]], label: '$\tau_{xy}$', when: plane == "xy"}
    - {arrow: [fy, [3 - 0.85 * sign(tau), 4.8 - 0.68 * sign(tau)]], label: '$\tau_{yz}$', when: plane == "yz"}
    - {arrow: [fz, [2, 2 + 1.5 * sign(tau)]], label: '$\tau_{yz}$', when: plane == "yz"}
    - {arrow: [fz, [2 + 1.5 * sign(tau), 2]], label: '$\tau_{zx}$', when: plane == "zx"}
    - {arrow: [fx, [5 - 0.85 * sign(tau), 2.8 - 0.68 * sign(tau)]], label: '$\tau_{zx}$', when: plane == "zx"}
    - {axes: o}
    - {arrow: [o, [7.2, -0.94]]}
    - {label: '$z$', at: [7.2, -0.94], side: left}
  zoom: 1.3
  alt: A cube with x to the right, y up and z toward the viewer. Arrows show the given normal and shear stresses on its three visible faces.

steps:
  sigma_C:
    branches:
      - {when: plane == "xy", is: sigma_z, say: 'The $z$ face carries no shear, so its normal stress is principal.'}
      - {when: plane == "yz", is: sigma_x, say: 'The $x$ face carries no shear, so its normal stress is principal.'}
      - {is: sigma_y, say: 'The $y$ face carries no shear, so its normal stress is principal.'}
  centre:
    symbol: \sigma_{\text{avg}}
    branches:
      - when: plane == "xy"
        is: (sigma_x + sigma_y) / 2
        say: The $z$ face carries no shear. Turning the element about $z$ gives an ordinary Mohr's circle for the $x$ and $y$ faces. Find its centre.
      - when: plane == "yz"
        is: (sigma_y + sigma_z) / 2
        say: The $x$ face carries no shear. Turning the element about $x$ gives an ordinary Mohr's circle for the $y$ and $z$ faces. Find its centre.
      - is: (sigma_z + sigma_x) / 2
        say: The $y$ face carries no shear. Turning the element about $y$ gives an ordinary Mohr's circle for the $z$ and $x$ faces. Find its centre.
  R:
    branches:
      - {when: plane == "xy", is: sqrt(((sigma_x - sigma_y) / 2)^2 + tau^2), say: Find its radius.}
      - {when: plane == "yz", is: sqrt(((sigma_y - sigma_z) / 2)^2 + tau^2), say: Find its radius.}
      - {is: sqrt(((sigma_z - sigma_x) / 2)^2 + tau^2), say: Find its radius.}
  sigma_A:
    is: centre + R
    say: The right end of that circle is a principal stress.
  sigma_B:
    is: centre - R
    say: The left end of the same circle is another principal stress.
  sigma_1:
    is: max(sigma_A, sigma_C)
    say: Order all three principal stresses, with their signs. This is the largest.
  sigma_3:
    is: min(sigma_B, sigma_C)
    say: This is the smallest.
  sigma_2:
    is: max(sigma_B, min(sigma_A, sigma_C))
    show: false
  tau_abs:
    is: (sigma_1 - sigma_3) / 2
    symbol: \tau_{\text{abs}}
    say: The absolute maximum shear stress is the radius of the largest of the three Mohr's circles.
    figure:
      points:
        s1: [sigma_1 / tau_abs, 0]
        s2: [sigma_2 / tau_abs, 0]
        s3: [sigma_3 / tau_abs, 0]
        centre: {between: [s1, s3]}
        upper: {between: [s1, s2]}
        lower: {between: [s2, s3]}
        top: {from: centre, by: [0, 1]}
        right: ['max(sigma_1 / tau_abs, 0) + 0.4', 0]
      draw:
        - {circle: centre, diameter: (sigma_1 - sigma_3) / tau_abs}
        - {circle: upper, diameter: (sigma_1 - sigma_2) / tau_abs, shade: white}
        - {circle: lower, diameter: (sigma_2 - sigma_3) / tau_abs, shade: white}
        - {arrow: [['min(sigma_3 / tau_abs, 0) - 0.3', 0], right]}
        - {arrow: [[0, -1.1], [0, 1.3]]}
        - {label: '$\sigma$', at: right, side: right}
        - {label: '$\tau$', at: [0, 1.3], side: above}
        - {point: s1, label: sigma_1}
        - {point: s2, label: sigma_2}
        - {point: s3, label: sigma_3}
        - {point: top, label: tau_abs}
      zoom: 1.2
      alt: Three Mohr's circles join the principal stresses in pairs. The top of the largest marks the absolute maximum shear stress.
  sigma_n:
    is: (sigma_1 + sigma_3) / 2
    say: The top of the largest circle lies above its centre.

parts:
  sigma_A: Of the two principal stresses that are not given, find the algebraically larger, with its sign.
  sigma_B: Of the two principal stresses that are not given, find the algebraically smaller, with its sign.
  tau_abs: {ask: 'Find the absolute maximum shear stress, as a magnitude.', points: 2}
  sigma_n: Find the normal stress on the planes of absolute maximum shear stress, with its sign.

mistakes:
  in-plane-for-absolute:
    instead: {sigma_1: sigma_A, sigma_3: sigma_B}
    feedback: This comes from only one of the three Mohr's circles, and not the largest. Order all three principal stresses first.
    credit: 25%
  third-stress-taken-as-zero:
    instead: {sigma_C: 0 MPa}
    feedback: The third principal stress is zero in plane stress, but not here. Look at the face that carries no shear.
    credit: 25%
  shear-ignored:
    instead: {tau: 0 MPa}
    feedback: It looks as if you took all three given normal stresses as principal. A face that carries shear is not principal.
  wrong-pair-of-faces:
    instead: {sigma_C: sigma_z, centre: (sigma_x + sigma_y) / 2, R: sqrt(((sigma_x - sigma_y) / 2)^2 + tau^2)}
    feedback: It looks as if you drew the circle for the $x$ and $y$ faces. Check which two faces carry the shear.
    credit: 25%
  diameter-of-the-circle:
    instead: {tau_abs: sigma_1 - sigma_3}
    feedback: This is the diameter of the largest Mohr's circle, not its radius.
    credit: 50%

examples:
  - source: Lord and others, Strength of Materials, Example 12.3
    given: {plane: xy, sigma_x: -80 MPa, sigma_y: 50 MPa, sigma_z: 0 MPa, tau: -25 MPa}
    expect: {sigma_B: -84.65 MPa}
    tolerance: 0.02%
  - given: {plane: yz, sigma_x: -40 MPa, sigma_y: 110 MPa, sigma_z: 50 MPa, tau: 40 MPa}
    expect: {sigma_A: 130 MPa, sigma_B: 30 MPa, tau_abs: 85 MPa, sigma_n: 45 MPa}
