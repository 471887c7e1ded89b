"""Lists, tuples, options, functions, and the base classes of structures and enumerations."""

from __future__ import annotations

from enum import Enum

import catala_notation as notation
from catala_base import Bool, Frozen, UncomparableValues, Value, compare, equal, sign_of, to_json
from catala_scalars import Integer


def _all_equal(these, those, pos) -> Bool:
    return Bool(len(these) == len(those) and all(equal(a, b, pos) for a, b in zip(these, those)))


def _first_difference(these, those, pos) -> int:
    for a, b in zip(these, those):
        if order := compare(a, b, pos):
            return order
    return sign_of(len(these) - len(those))


def _text(value, indent: int) -> str:
    return type(value).__str__(value, indent)


def _lines(opening: str, lines: list[str], closing: str, indent: int) -> str:
    margin = "\n" + " " * indent
    return opening + "".join(f"{margin}  {line}" for line in lines) + (margin if lines else "") + closing


class _Sequence(Value, tuple):
    __slots__ = ()
    __hash__ = tuple.__hash__

    def __eq__(self, other, pos=None):
        return Bool(isinstance(other, tuple) and _all_equal(self, other, pos))

    def compare(self, other, pos=None) -> int:
        return _first_difference(self, other, pos)

    def to_json(self) -> str:
        return notation.json_array([to_json(item) for item in self])


class Array(_Sequence):
    """Array(iterable) is a Catala list."""

    __slots__ = ()

    def __add__(self, other):
        return Array((*self, *other))

    def length(self) -> Integer:
        return Integer(len(self))

    def __str__(self, indent=0) -> str:
        return _lines("[", [_text(item, indent + 2) + ";" for item in self], "]", indent)


class CatalaTuple(_Sequence):
    __slots__ = ()

    def __new__(cls, *members):
        return tuple.__new__(cls, members)

    def __getnewargs__(self):
        return tuple(self)

    def __str__(self, indent=0) -> str:
        return "(" + ", ".join(_text(member, indent + 1) for member in self) + ")"


class Unit(Frozen):
    """The content of a case that has none."""

    def __hash__(self) -> int:
        return 0

    def compare(self, other, pos=None) -> int:
        return 0

    def __str__(self, indent=0) -> str:
        return "()"

    def to_json(self) -> str:
        return "{}"


class Option(Frozen):
    """Option(None) is absent."""

    def __init__(self, value=None):
        vars(self)["value"] = value

    def _contents(self):
        return () if self.value is None else (self.value,)

    def __eq__(self, other, pos=None):
        return Bool(isinstance(other, Option) and _all_equal(self._contents(), other._contents(), pos))

    def __hash__(self) -> int:
        return hash(self._contents())

    def compare(self, other, pos=None) -> int:
        return _first_difference(self._contents(), other._contents(), pos)

    def __str__(self, indent=0) -> str:
        absent, present = notation.words().optional
        return absent if self.value is None else f"{present} {notation.words().content} {_text(self.value, indent + 2)}"

    def to_json(self) -> str:
        return notation.json_object([("Present", to_json(content)) for content in self._contents()])


class Function(Frozen):
    def __init__(self, function):
        vars(self)["function"] = function

    def __call__(self, *arguments):
        return self.function(*arguments)

    def __eq__(self, other, pos=None):
        raise UncomparableValues(pos)

    def __str__(self, indent=0) -> str:
        return "<function>"


class _Declared(Frozen):
    """A type declared in Catala. `spelled` has the source's spelling of the names that Python could not keep."""

    def __init_subclass__(cls, spelled=None):
        cls._spelled = spelled or {}
        cls._fields = tuple(cls.__annotations__)

    @classmethod
    def _label(cls, name: str) -> str:
        return cls._spelled.get(name, name)


class CatalaStruct(_Declared):
    """Its fields are the annotations of the subclass, and are given by keyword."""

    def __init__(self, /, **fields):
        if fields.keys() != set(self._fields):
            missing = [f"{name} is missing" for name in self._fields if name not in fields]
            unknown = [f"{name} is not one of its fields" for name in fields if name not in self._fields]
            raise TypeError(f"Cannot build {type(self).__name__}: {', '.join(missing + unknown)}.")
        vars(self).update(fields)

    def _members(self):
        return tuple(vars(self)[name] for name in self._fields)

    def __eq__(self, other, pos=None):
        return Bool(type(other) is type(self) and _all_equal(self._members(), other._members(), pos))

    def __hash__(self) -> int:
        return hash(self._members())

    def compare(self, other, pos=None) -> int:
        return _first_difference(self._members(), other._members(), pos)

    def __str__(self, indent=0) -> str:
        lines = [f"-- {self._label(name)}: {_text(vars(self)[name], indent + 2)}" for name in self._fields]
        return _lines(self._label(type(self).__name__) + " {", lines, "}", indent)

    def to_json(self) -> str:
        members = []
        for name, member in zip(self._fields, self._members()):
            content = member.value if isinstance(member, Option) else member
            if content is not None:
                members.append((self._label(name), to_json(content)))
        return notation.json_object(members)


class CatalaCode(Enum):
    """The cases of an enumeration, numbered in declaration order."""


class CatalaEnum(_Declared):
    """The subclass has a nested CatalaCode, named Code."""

    def __init__(self, code: CatalaCode, payload=Unit()):
        vars(self).update(code=code, payload=payload)

    def __eq__(self, other, pos=None):
        return Bool(type(other) is type(self) and self.code is other.code and equal(self.payload, other.payload, pos))

    def __hash__(self) -> int:
        return hash((self.code, self.payload))

    def compare(self, other, pos=None) -> int:
        return sign_of(self.code.value - other.code.value) or compare(self.payload, other.payload, pos)

    def __str__(self, indent=0) -> str:
        name = self._label(self.code.name)
        if isinstance(self.payload, Unit):
            return name
        return f"{name} {notation.words().content} {_text(self.payload, indent + 2)}"

    def to_json(self) -> str:
        name = self._label(self.code.name)
        return f'"{name}"' if isinstance(self.payload, Unit) else notation.json_object([(name, to_json(self.payload))])
