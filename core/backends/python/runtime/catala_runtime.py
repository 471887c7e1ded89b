"""The run-time library of Python code generated from Catala. Import this module: it gathers the others.

It needs Python 3.11 or later, and no package.
"""

from __future__ import annotations

import functools as _functools
import typing as _typing

from catala_base import (
    AssertionFailed, Bool, CatalaError, Conflict, DateError, DivisionByZero, Impossible, ListEmpty, NoValue,
    NotSameLength, SourcePosition, UncomparableValues, Value, compare, equal, false, true,
)
from catala_compounds import Array, CatalaCode, CatalaEnum, CatalaStruct, CatalaTuple, Function, Option, Unit
from catala_dates import Rounding
from catala_notation import Lang, catala_set_lang, catala_set_max_decimals
from catala_scalars import Date, Decimal, Duration, Integer, Money
from catala_testing import report_errors, run_tests


def pick(candidates: Array) -> Option:
    """The one definition that applies, as an option of (value, position)."""
    applying = [candidate for candidate in candidates if candidate.value is not None]
    if len(applying) > 1:
        raise Conflict([candidate.value[1] for candidate in applying])
    return applying[0] if applying else Option(None)


def required(option: Option, pos: SourcePosition) -> Value:
    if option.value is None:
        raise NoValue(pos)
    return option.value


def zip_lists(pos: SourcePosition, *lists: Array) -> Array:
    if len(set(map(len, lists))) > 1:
        raise NotSameLength(pos)
    return Array(map(CatalaTuple, *lists))


def maximum_by(elements: Array, keys: Array, pos: SourcePosition) -> Value:
    return elements[_best(keys, 1, pos)]


def minimum_by(elements: Array, keys: Array, pos: SourcePosition) -> Value:
    return elements[_best(keys, -1, pos)]


def _best(keys: Array, direction: int, pos: SourcePosition) -> int:
    """Among equal keys, the last wins."""
    best = 0
    for index in range(1, len(keys)):
        if direction * compare(keys[best], keys[index], pos) <= 0:
            best = index
    return best


def sort_by(elements: Array, keys: Array, pos: SourcePosition, decreasing: bool = False) -> Array:
    key = _functools.cmp_to_key(lambda a, b: compare(keys[a], keys[b], pos))
    return Array(elements[index] for index in sorted(range(len(keys)), key=key, reverse=decreasing))


def position_table(sections: list[tuple[str, list[str]]], spans: list[tuple[int, ...]]) -> list[SourcePosition]:
    """A section is a file and its headings. A span is the index of its section, then its lines and columns."""
    return [SourcePosition(sections[section][0], *span, sections[section][1]) for section, *span in spans]


def check_module(module, interface: str) -> None:
    if getattr(module, "_interface", None) != interface:
        raise ImportError(
            f"{module.__name__} was generated from another version of its Catala source than the modules that use it. "
            "Build them all again."
        )


class LogEvent(_typing.NamedTuple):
    """`kind` is BeginCall, EndCall, DecisionTaken (with a position) or VariableDefinition (with a value)."""

    kind: str
    path: tuple[str, ...] = ()
    position: SourcePosition | None = None
    value: Value | None = None
    io_input: str | None = None
    io_output: bool = False


_log: list[LogEvent] = []


def log_event(kind: str, **details) -> None:
    _log.append(LogEvent(kind, **details))


def retrieve_log() -> list[LogEvent]:
    """The events that code generated with --trace has recorded, oldest first."""
    return list(_log)


def reset_log() -> None:
    _log.clear()
