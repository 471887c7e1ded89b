"""Exact numbers, money, dates and durations."""

from __future__ import annotations

import operator
from fractions import Fraction

import catala_dates as dates
import catala_notation as notation
from catala_base import Bool, DateError, DivisionByZero, Frozen, Value, sign_of


def nearest(numerator: int, denominator: int) -> int:
    """Rounds a quotient. Halves go away from zero."""
    magnitude = (2 * abs(numerator) + abs(denominator)) // (2 * abs(denominator))
    return magnitude if (numerator < 0) == (denominator < 0) else -magnitude


def _ratio(dividend, divisor, pos) -> tuple[int, int]:
    if divisor.numerator == 0:
        raise DivisionByZero(pos)
    return dividend.numerator * divisor.denominator, dividend.denominator * divisor.numerator


class _Number(Value):
    """Its `numerator` and `denominator` are plain ints."""

    __slots__ = ()

    def compare(self, other, pos=None) -> int:
        return sign_of(self.numerator * other.denominator - other.numerator * self.denominator)

    def __eq__(self, other, pos=None):
        return Bool(isinstance(other, (int, Fraction)) and self.compare(other) == 0)

    def __hash__(self) -> int:
        return hash(Fraction(self.numerator, self.denominator))

    def __truediv__(self, other):
        return self.divide(other)

    def divide(self, other, pos=None):
        return Decimal(*_ratio(self, other, pos))


def _closed(operation, accepted):
    """The operation of a base class, giving a value of the subclass."""

    def method(self, *others):
        if others and not isinstance(others[0], accepted):
            return NotImplemented
        return type(self)(operation(self, *others))

    return method


class Integer(_Number, int):
    __slots__ = ()

    __add__ = __radd__ = _closed(int.__add__, int)
    __sub__ = _closed(int.__sub__, int)
    __rsub__ = _closed(int.__rsub__, int)
    __neg__ = _closed(int.__neg__, int)

    def __mul__(self, other):
        if isinstance(other, Money) or not isinstance(other, int):
            return NotImplemented
        return Integer(int.__mul__(self, other))

    __rmul__ = __mul__

    def decimal(self) -> Decimal:
        return Decimal(int(self))

    def money(self) -> Money:
        return Money(int(self) * 100)

    def __str__(self, indent=0) -> str:
        return notation.integer_text(int(self))

    def to_json(self) -> str:
        return notation.json_integer(int(self))


class Decimal(_Number, Fraction):
    __slots__ = ()

    def __new__(cls, numerator=0, denominator=None):
        if isinstance(numerator, Money):
            numerator = Fraction(int(numerator), 100)
        elif isinstance(numerator, float):
            # The digits that were written, not those of the nearest double.
            numerator = Fraction(repr(numerator))
        return Fraction.__new__(cls, numerator, denominator)

    __add__ = __radd__ = _closed(Fraction.__add__, (int, Fraction))
    __sub__ = _closed(Fraction.__sub__, (int, Fraction))
    __rsub__ = _closed(Fraction.__rsub__, (int, Fraction))
    __neg__ = _closed(Fraction.__neg__, (int, Fraction))

    def __mul__(self, other):
        if isinstance(other, Money) or not isinstance(other, (int, Fraction)):
            return NotImplemented
        return Decimal(self.numerator * other.numerator, self.denominator * other.denominator)

    __rmul__ = __mul__

    def round(self) -> Decimal:
        return Decimal(nearest(self.numerator, self.denominator))

    def integer(self) -> Integer:
        return Integer(self.__trunc__())

    def money(self) -> Money:
        return Money(nearest(self.numerator * 100, self.denominator))

    def __str__(self, indent=0) -> str:
        return notation.decimal_text(self.numerator, self.denominator)

    def to_json(self) -> str:
        return notation.json_decimal(self.numerator, self.denominator)


class Money(_Number, int):
    """A number of cents. A plain int gives cents; anything else, such as "1.50" or Integer(2), gives units."""

    __slots__ = ()

    def __new__(cls, amount=0):
        if type(amount) is not int and not isinstance(amount, Money):
            units = Decimal(amount)
            amount = nearest(units.numerator * 100, units.denominator)
        return int.__new__(cls, amount)

    __add__ = __radd__ = _closed(int.__add__, int)
    __sub__ = _closed(int.__sub__, int)
    __rsub__ = _closed(int.__rsub__, int)
    __neg__ = _closed(int.__neg__, int)

    def __mul__(self, other):
        if isinstance(other, Money) or not isinstance(other, (int, Fraction)):
            return NotImplemented
        return Money(nearest(int(self) * other.numerator, other.denominator))

    __rmul__ = __mul__

    def divide(self, other, pos=None):
        ratio = _ratio(self, other, pos)
        return Decimal(*ratio) if isinstance(other, Money) else Money(nearest(*ratio))

    def round(self) -> Money:
        return Money(nearest(int(self), 100) * 100)

    def integer(self) -> Integer:
        return Integer(nearest(int(self), 100))

    def decimal(self) -> Decimal:
        return Decimal(int(self), 100)

    def __float__(self) -> float:
        return int(self) / 100

    def __str__(self, indent=0) -> str:
        return notation.money_text(int(self))

    def to_json(self) -> str:
        return notation.json_money(int(self))


def _three_ints(components):
    return map(int, components[0] if len(components) == 1 else components)


class Duration(Frozen):
    """Duration(years, months, days)."""

    value: dates.Period

    def __init__(self, *components):
        vars(self)["value"] = dates.Period(*_three_ints(components))

    def __add__(self, other):
        return Duration(map(operator.add, self.value, other.value)) if isinstance(other, Duration) else NotImplemented

    def __sub__(self, other):
        return self + -other

    def __neg__(self):
        return self * -1

    def __mul__(self, factor):
        return Duration(component * int(factor) for component in self.value)

    __rmul__ = __mul__

    def __truediv__(self, other):
        return self.divide(other)

    def divide(self, other, pos=None) -> Decimal:
        if not (self._is_in_days() and other._is_in_days()):
            raise DateError(pos, message="dividing durations that are not in days")
        return Decimal(*_ratio(self.value.days, other.value.days, pos))

    def _is_in_days(self) -> bool:
        return self.value.years == 0 and self.value.months == 0

    def __eq__(self, other, pos=None):
        return Bool(isinstance(other, Duration) and (self.value == other.value or self.compare(other, pos) == 0))

    def __hash__(self) -> int:
        return hash((self.value.years * 12 + self.value.months, self.value.days))

    def compare(self, other, pos=None) -> int:
        a, b = self.value, other.value
        if a.days == 0 and b.days == 0:
            return sign_of((a.years - b.years) * 12 + a.months - b.months)
        if self._is_in_days() and other._is_in_days():
            return sign_of(a.days - b.days)
        raise DateError(pos, message="ambiguous comparison between durations in different units (e.g. months vs. days)")

    def __str__(self, indent=0) -> str:
        return notation.duration_text(self.value)

    def to_json(self) -> str:
        return notation.json_object([(unit, f"{notation.digits(n)}.0") for unit, n in self.value._asdict().items() if n])


class Date(Frozen):
    """Date(year, month, day)."""

    value: dates.Date

    def __init__(self, *components, pos=None):
        vars(self)["value"] = dates.Date(*_three_ints(components))
        if not self.value.exists():
            raise DateError(pos, message=f"{self} is not a valid date")

    def add(self, duration: Duration, pos=None, rounding: dates.Rounding | None = None) -> Date:
        moved = self.value.plus(duration.value, rounding)
        if moved is None:
            raise DateError(pos, message="ambiguous date computation with no rounding mode specified")
        return Date(moved)

    def subtract(self, duration: Duration, pos=None, rounding: dates.Rounding | None = None) -> Date:
        return self.add(-duration, pos, rounding)

    __add__ = __radd__ = add

    def __sub__(self, other):
        if isinstance(other, Date):
            return Duration(0, 0, self.value.ordinal() - other.value.ordinal())
        return self.subtract(other)

    def __hash__(self) -> int:
        return hash(self.value)

    def compare(self, other, pos=None) -> int:
        return (self.value > other.value) - (self.value < other.value)

    def __str__(self, indent=0) -> str:
        return f"|{notation.date_text(*self.value)}|"

    def to_json(self) -> str:
        return f'"{notation.date_text(*self.value)}"'
