format: 1
id: thick-cylinder
title: Thick-walled cylinder
topics: [pressure-vessels]
level: 2  # the level and the minutes are our estimates
minutes: 8

given:
  d_i:
    si: {from: 40, to: 300, step: 10, unit: mm}
    us: {from: 1.5, to: 12, step: 0.5, unit: in}
  d_o:
    si: {from: 60, to: 500, step: 10, unit: mm}
    us: {from: 2.5, to: 20, step: 0.5, unit: in}
  p:
    si: {from: 10, to: 140, step: 5, unit: MPa}
    us: {from: 1.5, to: 20, step: 0.5, unit: ksi}

assume: [0 < d_i < d_o]
require: [1.4 <= d_o / d_i <= 2.6, sigma_hoop <= 300 MPa]

statement: |
  A long high-pressure test chamber is a cylinder with bore $d_i$ = {{ d_i }} and outer diameter
  $d_o$ = {{ d_o }}. The fluid inside is at a gauge pressure $p$ = {{ p }}, and no pressure acts outside. The wall stays elastic.
figure: {kind: thick-ring, pressure: p, diameter: d_o, bore: d_i}

steps:
  r_i:
    is: d_i / 2
    say: The wall is too thick to take its stress as uniform, so use Lamé's solution. It is written in radii.
  r_o:
    is: d_o / 2
    say: Halve the outer diameter too.
  sigma_hoop:
    is: thick_hoop_stress(p, r_i, r_o, r_i)
    symbol: \sigma_{\theta,i}
    say: The hoop stress is largest at the bore.
  sigma_hoop_outer:
    is: 2 * p * r_i^2 / (r_o^2 - r_i^2)
    symbol: \sigma_{\theta,o}
    say: At the outer surface, the bracket in Lamé's solution is 2. The stress there is less by exactly $p$.

parts:
  sigma_hoop: Find the hoop stress at the bore.
  sigma_hoop_outer: Find the hoop stress at the outer surface.

mistakes:
  thin-wall:
    instead: {sigma_hoop: p * r_i / (r_o - r_i), sigma_hoop_outer: p * r_i / (r_o - r_i)}
    feedback: The thin-wall formula gives only the average over the wall. In a thick wall the stress varies with radius.
  thin-wall-mean-radius:
    instead: {sigma_hoop: p * (r_i + r_o) / (2 * (r_o - r_i)), sigma_hoop_outer: sigma_hoop}
    feedback: The thin-wall formula gives one stress for the whole wall, even with the mean radius. In a thick wall the stress varies with radius.
  surfaces-swapped:
    instead: {sigma_hoop: sigma_hoop_outer, sigma_hoop_outer: sigma_hoop}
    feedback: This is the hoop stress at the other surface. Check which radius goes where.
    credit: 50%
  radial-for-hoop:
    instead: {sigma_hoop: -p, sigma_hoop_outer: 0}
    feedback: This is the radial stress. The two Lamé formulas differ by the sign inside the bracket.
    credit: 25%

routes:
  diameter-ratio:
    k: d_o / d_i
    sigma_hoop: p * (k^2 + 1) / (k^2 - 1)
    sigma_hoop_outer: 2 * p / (k^2 - 1)
  outer-by-subtraction: {sigma_hoop_outer: sigma_hoop - p}

examples:
  - source: Bhavikatti, Strength of Materials, Example 8.10, as worked in the FOSSEE textbook companion
    given: {d_i: 400 mm, d_o: 600 mm, p: 80 MPa}
    expect: {sigma_hoop: 208 MPa, sigma_hoop_outer: 128 MPa}
