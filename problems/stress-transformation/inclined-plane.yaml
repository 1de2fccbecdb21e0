format: 1
id: inclined-plane
title: Stresses on an inclined plane
topics: [stress-transformation]
level: 1  # the level and the minutes are our estimates
minutes: 12

given:
  sigma_x: &normal
    si: {from: -150, to: 150, step: 5, unit: MPa}
    us: {from: -22, to: 22, step: 1, unit: ksi}
  sigma_y: *normal
  tau_xy:
    si: {from: -80, to: 80, step: 5, unit: MPa}
    us: {from: -12, to: 12, step: 1, unit: ksi}
  theta: {choices: [-70, -65, -60, -55, -50, -40, -35, -30, -25, 25, 30, 35, 40, 50, 55, 60, 65, 70], unit: deg}

require:
  - sigma_x * sigma_y != 0
  - min(abs(sigma_n), abs(tau_nt), abs(sigma_A)) >= 10 MPa
  - 8 deg <= abs(theta_p) <= 82 deg
cases:
  nearer-x: abs(theta_p) < 44 deg
  nearer-y: abs(theta_p) > 46 deg

statement: |
  A point is in plane stress, with $\sigma_x$ = {{ sigma_x }}, $\sigma_y$ = {{ sigma_y }} and
  $\tau_{xy}$ = {{ tau_xy }}. Tension is positive, and a positive $\tau_{xy}$ acts in the $+y$ direction on the
  $+x$ face. A plane through the point has its normal $n$ at $\theta$ = {{ theta }} from the $x$ axis. Angles are
  positive counter-clockwise, and the direction $t$ is 90° counter-clockwise from $n$.
figure: {kind: stress-element, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, plane: theta}

steps:
  sigma_n:
    is: normal_on_plane(sigma_x, sigma_y, tau_xy, theta)
    say: Cut a wedge along the plane, and balance the forces along $n$.
  tau_nt:
    is: shear_on_plane(sigma_x, sigma_y, tau_xy, theta)
    symbol: \tau_{nt}
    say: Balance the forces on the wedge along $t$.
  sigma_A:
    is: principal_max(sigma_x, sigma_y, tau_xy)
    say: >
      The larger in-plane principal stress is the centre of Mohr's circle plus its radius. On the circle, X and Y
      are the $x$ and $y$ faces, and N is the inclined plane, $2\theta$ round from X.
    figure: {kind: mohr-circles, sigma_x: sigma_x, sigma_y: sigma_y, tau_xy: tau_xy, plane: theta}
  theta_p:
    is: principal_angle(sigma_x, sigma_y, tau_xy)
    say: >
      The shear stress vanishes where $\tan 2\theta = 2\tau_{xy}/(\sigma_x - \sigma_y)$, which gives two directions
      90° apart. The signs in that fraction say which belongs to the larger stress.

parts:
  sigma_n: Find the normal stress on the inclined plane.
  tau_nt: Find the shear stress on the inclined plane, positive along $t$.
  sigma_A: Find the larger in-plane principal stress, counting signs.
  theta_p: Find the angle, in degrees, from the $x$ axis to the direction of the larger principal stress, between −90° and 90°.

mistakes:
  shear-sign:
    instead: {tau_xy: -tau_xy}
    feedback: The sign of $\tau_{xy}$ seems to be reversed. Check it against the convention in the question.
    credit: 50%
  angle-sign:
    instead: {theta: -theta, theta_p: -theta_p}
    feedback: It looks as if you turned the plane the wrong way. Counter-clockwise is positive.
    credit: 50%
  angle-not-doubled:
    instead: {theta: theta / 2, theta_p: atan(tan(2 * theta_p))}
    feedback: The formulas, and Mohr's circle, work in twice the angle of the element.
    credit: 25%
  other-direction:
    instead: {theta_p: theta_p - sign(theta_p) * 90 deg}
    feedback: This is the direction of the smaller principal stress. Put your angle back in to see which you have.
    credit: 50%
  radians-for-degrees: {of: theta_p, credit: 75%}

examples:
  - source: Lord and others, Strength of Materials, Example 12.1
    given: {sigma_x: 128 MPa, sigma_y: 80 MPa, tau_xy: -75.45 MPa, theta: -48 deg}
    expect: {sigma_n: 176.5 MPa, tau_nt: 31.76 MPa}
    tolerance: 0.02%
  # The source gives the same direction as 100.52°, and prints 54.7 MPa where the formula gives 54.64 MPa.
  - source: The same, Example 12.3
    given: {sigma_x: -80 MPa, sigma_y: 50 MPa, tau_xy: -25 MPa, theta: 100.52 deg}
    expect: {theta_p: -79.48 deg, sigma_A: 54.64 MPa, sigma_n: 54.64 MPa}
