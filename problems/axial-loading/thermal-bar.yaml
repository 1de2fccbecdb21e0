format: 1
id: thermal-bar
title: Bar between rigid walls, heated or cooled
topics: [axial-loading]
level: 2  # the level and the minutes are our estimates
minutes: 15

given:
  L_1: &length
    si: {from: 200, to: 800, step: 50, unit: mm}
    us: {from: 8, to: 32, step: 2, unit: in}
  L_2: *length
  A_1:
    si: {from: 1000, to: 3000, step: 100, unit: mm^2}
    us: {from: 1.5, to: 5, step: 0.25, unit: in^2}
  A_2:
    si: {from: 400, to: 1600, step: 50, unit: mm^2}
    us: {from: 0.6, to: 2.5, step: 0.1, unit: in^2}
  E_1: {material: aluminium, property: elastic_modulus}
  alpha_1: {material: aluminium, property: thermal_expansion}
  E_2: {material: steel, property: elastic_modulus}
  alpha_2: {material: steel, property: thermal_expansion}
  Delta_T:
    si: {from: -50, to: 60, step: 5, unit: degC}
    us: {from: -90, to: 110, step: 5, unit: degF}

assume: [A_1 > 0, A_2 > 0, L_1 > 0, L_2 > 0, E_1 > 0, E_2 > 0]
require: [1.3 <= A_1 / A_2 <= 3.5, 30 MPa <= abs(sigma_2) <= 160 MPa]
cases:
  heated: Delta_T > 0
  cooled: Delta_T < 0

statement: |
  Two bars are joined end to end and fixed to rigid walls, free of stress. Bar 1 is of {{ E_1.material }}
  ($E_1$ = {{ E_1 }}, $\alpha_1$ = {{ alpha_1 }}), with length $L_1$ = {{ L_1 }} and area $A_1$ = {{ A_1 }}.
  Bar 2 is of {{ E_2.material }} ($E_2$ = {{ E_2 }}, $\alpha_2$ = {{ alpha_2 }}), with length
  $L_2$ = {{ L_2 }} and area $A_2$ = {{ A_2 }}. The temperature of both then
  {% if Delta_T > 0 %}rises{% else %}falls{% endif %} by {{ abs(Delta_T) }}. They stay elastic and straight.
figure: {kind: stepped-bar, first: L_1, second: L_2, both_ends_fixed: true}

steps:
  delta_T:
    is: (alpha_1 * L_1 + alpha_2 * L_2) * Delta_T
    say: Equilibrium alone cannot give the force. Take one wall away, and let both bars change length freely.
  f:
    is: L_1 / (A_1 * E_1) + L_2 / (A_2 * E_2)
    unit: {si: mm/kN, us: in/kip}
    say: One force $N$ runs through both bars, so their flexibilities add.
  N:
    is: -delta_T / f
    unit: {si: kN, us: kip}
    say: The walls do not move, so $\delta_T + N f = 0$.
  sigma_1:
    is: N / A_1
    say: The bars share the force, but not the stress.
  sigma_2:
    is: N / A_2
    say: Divide by the area of bar 2 for its stress.

parts:
  delta_T: Find how much the total length would change if one wall were taken away, with lengthening positive.
  N: {ask: 'Find the axial force in the bars between the walls, with tension positive.', points: 2}
  sigma_2: Find the stress in bar 2 between the walls, with tension positive.

mistakes:
  lost-sign: {of: N, credit: 50%}
  each-bar-held:
    instead: {N: -E_2 * alpha_2 * Delta_T * A_2}
    feedback: The stress $E \alpha \Delta T$ holds only for a bar that cannot change length. Here the joint moves.
  stiffnesses-added:
    instead: {f: 1 / (A_1 * E_1 / L_1 + A_2 * E_2 / L_2)}
    feedback: It looks as if you added the stiffnesses, as for bars side by side. These bars are in series.
    credit: 25%
  one-bar-expands:
    instead: {delta_T: alpha_1 * L_1 * Delta_T}
    feedback: Both bars change temperature, so both change length.
    credit: 25%
  kelvin-offset:
    units: si
    instead: {Delta_T: Delta_T + sign(Delta_T) * 273.15 K}
    feedback: A change of temperature is the same in kelvins as in degrees Celsius. Do not add 273.

examples:
  - source: Bhavikatti, Strength of Materials, Example 2.31, as worked in the FOSSEE textbook companion
    given: {L_1: 1 m, A_1: 600 mm^2, E_1: 70 GPa, alpha_1: 11e-6 1/degC, Delta_T: 20 degC,
            L_2: 3 m, A_2: 300 mm^2, E_2: 200 GPa, alpha_2: 12e-6 1/degC}
    expect: {N: -12735.48 N}
