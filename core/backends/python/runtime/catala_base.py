"""What every Catala value is built on: booleans, positions and errors."""

from __future__ import annotations

import json

import catala_notation as notation


class Value:
    """An immutable value. An external type defines __eq__, compare, __str__, to_json and from_json."""

    __slots__ = ()

    def __eq__(self, other, pos=None):
        return Bool(isinstance(other, type(self)) and compare(self, other, pos) == 0)

    def compare(self, other, pos=None) -> int:
        raise UncomparableValues(pos)

    def to_json(self) -> str:
        raise TypeError(f"A {type(self).__name__} has no JSON form.")

    def __ne__(self, other):
        return Bool(not self == other)

    def __lt__(self, other):
        return Bool(compare(self, other) < 0)

    def __le__(self, other):
        return Bool(compare(self, other) <= 0)

    def __gt__(self, other):
        return Bool(compare(self, other) > 0)

    def __ge__(self, other):
        return Bool(compare(self, other) >= 0)

    def __repr__(self) -> str:
        return str(self)

    def __format__(self, specification: str) -> str:
        return super().__format__(specification) if specification else str(self)


class Frozen(Value):
    """A value whose attributes are set once, through its __dict__."""

    def __setattr__(self, name, value):
        raise AttributeError("Catala values cannot be changed: build a new one.")


# These go through the class, because a structure may have a field with the name of a method.
def equal(a, b, pos=None) -> Bool:
    return Bool(type(a).__eq__(a, b, pos))


def compare(a, b, pos=None) -> int:
    return type(a).compare(a, b, pos)


def to_json(value) -> str:
    return type(value).to_json(value)


def sign_of(difference) -> int:
    return (difference > 0) - (difference < 0)


class Bool(Frozen):
    """Use &, |, ^ and ~: Catala evaluates both operands."""

    value: bool

    def __new__(cls, value=False):
        return true if value else false

    def __reduce__(self):
        return Bool, (self.value,)

    def __bool__(self) -> bool:
        return self.value

    def __and__(self, other):
        return Bool(self.value and other)

    def __or__(self, other):
        return Bool(self.value or other)

    def __xor__(self, other):
        return Bool(self.value != bool(other))

    def __invert__(self):
        return Bool(not self.value)

    def __eq__(self, other, pos=None):
        return Bool(isinstance(other, (Bool, bool)) and self.value == bool(other))

    def __hash__(self) -> int:
        return hash(self.value)

    def compare(self, other, pos=None) -> int:
        return self.value - bool(other)

    def __str__(self, indent=0) -> str:
        return notation.words().booleans[self.value]

    def to_json(self) -> str:
        return json.dumps(self.value)


true, false = object.__new__(Bool), object.__new__(Bool)
vars(true)["value"], vars(false)["value"] = True, False


class SourcePosition(Frozen):
    """Lines and columns start at 1. The headings go from the outermost to the innermost."""

    def __init__(self, filename, start_line, start_column, end_line, end_column, law_headings=()):
        vars(self).update(
            filename=filename,
            start_line=start_line,
            start_column=start_column,
            end_line=end_line,
            end_column=end_column,
            law_headings=law_headings,
        )

    def _key(self):
        return self.filename, self.start_line, self.start_column, self.end_line, self.end_column

    def compare(self, other, pos=None) -> int:
        return (self._key() > other._key()) - (self._key() < other._key())

    def __hash__(self) -> int:
        return hash(self._key())

    def __str__(self, indent=0) -> str:
        # Inside another value, Catala writes a dash before the last column.
        return ("{}:{}.{}-{}-{}" if indent else "{}:{}.{}-{}.{}").format(*self._key())

    def to_json(self) -> str:
        def point(line, column):
            return notation.json_object([("line", f"{line}.0"), ("character", f"{column}.0")])

        ends = [("start", point(self.start_line, self.start_column)), ("end", point(self.end_line, self.end_column))]
        file = json.dumps(self.filename, ensure_ascii=False)
        return notation.json_object([("file", file), ("range", notation.json_object(ends))])


class CatalaError(Exception):
    """A computation that has no result. It takes a position, or a list of them."""

    message = "the computation failed"

    def __init__(self, position=None, note: str | None = None):
        super().__init__(position, note)
        positions = position if isinstance(position, (list, tuple)) else [position]
        self.source_positions = [position for position in positions if position is not None]
        self.note = note

    def __str__(self) -> str:
        places = ", ".join(map(str, self.source_positions))
        return (f"At {places}: " if places else "") + self.message + (f". {self.note}" if self.note else "")


class AssertionFailed(CatalaError):
    message = "an assertion doesn't hold"


class NoValue(CatalaError):
    message = "no applicable rule to define this variable in this situation"


class Conflict(CatalaError):
    message = "conflict between multiple valid consequences for assigning the same variable"


class DivisionByZero(CatalaError):
    message = "a value is being used as denominator in a division and it computed to zero"


class ListEmpty(CatalaError):
    message = "the list was empty"


class NotSameLength(CatalaError):
    message = "traversing multiple lists of different lengths"


class UncomparableValues(CatalaError):
    message = "attempting to compare values with uncomparable types"


class Impossible(CatalaError):
    message = '"impossible" computation reached'


class DateError(CatalaError):
    def __init__(self, position=None, note: str | None = None, message: str = "a date computation failed"):
        super().__init__(position, note)
        self.message = message
