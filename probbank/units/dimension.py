"""Physical dimensions as exponents of the base quantities."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction

Exponent = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """Angle is tracked so that degrees are never taken for a plain number.

    Formulas compare dimensions without it, because the radian is 1 in T*L/(G*J) and in T*omega.
    """

    length: Exponent = 0
    mass: Exponent = 0
    time: Exponent = 0
    temperature: Exponent = 0
    current: Exponent = 0
    amount: Exponent = 0
    angle: Exponent = 0

    @property
    def exponents(self) -> tuple[Exponent, ...]:
        return tuple(vars(self).values())

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(*(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: Exponent) -> Dimension:
        return Dimension(*(exponent * power for exponent in self.exponents))

    def without_angle(self) -> Dimension:
        return replace(self, angle=0)

    def matches(self, other: Dimension) -> bool:
        """Whether the two may be added or compared in a formula."""
        return self.without_angle() == other.without_angle()


NUMBER = Dimension()
LENGTH = Dimension(length=1)
MASS = Dimension(mass=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
CURRENT = Dimension(current=1)
AMOUNT = Dimension(amount=1)
ANGLE = Dimension(angle=1)
FORCE = MASS * LENGTH / TIME**2
MOMENT = FORCE * LENGTH
STRESS = FORCE / LENGTH**2
POWER = MOMENT / TIME
VOLTAGE = POWER / CURRENT
FREQUENCY = TIME**-1
ROTATIONAL_SPEED = ANGLE / TIME
