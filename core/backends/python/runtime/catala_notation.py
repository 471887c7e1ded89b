"""How Catala writes numbers, dates and durations in each of its languages, and in JSON."""

import decimal
from enum import Enum
from fractions import Fraction
from typing import NamedTuple


class Notation(NamedTuple):
    booleans: tuple[str, str]
    separator: str
    point: str
    money: str
    units: tuple[tuple[str, str], ...]
    content: str
    optional: tuple[str, str]


class Lang(Enum):
    En = Notation(
        ("false", "true"), ",", ".", "${}",
        (("year", "years"), ("month", "months"), ("day", "days")), "content", ("Absent", "Present"),
    )
    Fr = Notation(
        ("faux", "vrai"), " ", ",", "{} €",
        (("an", "ans"), ("mois", "mois"), ("jour", "jours")), "contenu", ("Absent", "Présent"),
    )
    Pl = Notation(
        ("falsz", "prawda"), ",", ".", "{} PLN",
        (("rok", "rok"), ("miesiac", "miesiac"), ("dzien", "dzien")), "typu", ("Nieobecny", "Obecny"),
    )


_LARGEST_EXACT = 2**53

_language = Lang.En
_max_decimals = 6


def catala_set_lang(language: Lang) -> None:
    global _language
    _language = language


def catala_set_max_decimals(count: int) -> None:
    global _max_decimals
    _max_decimals = max(1, count)


def words() -> Notation:
    return _language.value


def digits(n: int) -> str:
    """Unlike str, this has no limit on the number of digits."""
    return format(decimal.Decimal(n), "f")


def integer_text(n: int) -> str:
    text = digits(abs(n))
    first = len(text) % 3 or 3
    return _sign(n) + words().separator.join([text[:first], *_triples(text[first:])])


def decimal_text(numerator: int, denominator: int) -> str:
    whole, rest = divmod(abs(numerator), denominator)
    fraction = ""
    while not fraction or (rest and len(fraction) < _max_decimals):
        digit, rest = divmod(rest * 10, denominator)
        fraction += str(digit)
    grouped = words().separator.join(_triples(fraction))
    return _sign(numerator) + integer_text(whole) + words().point + grouped + ("…" if rest else "")


def money_text(cents: int) -> str:
    units, rest = divmod(abs(cents), 100)
    return _sign(cents) + words().money.format(f"{integer_text(units)}{words().point}{rest:02}")


def date_text(year: int, month: int, day: int) -> str:
    return "-".join(digits(n).zfill(width) for n, width in ((year, 4), (month, 2), (day, 2)))


def duration_text(components: tuple[int, int, int]) -> str:
    parts = [f"{digits(n)} {unit[abs(n) > 1]}" for n, unit in zip(components, words().units) if n]
    return "[" + (", ".join(parts) or f"0 {words().units[2][0]}") + "]"


def json_integer(n: int) -> str:
    """What a double cannot hold exactly becomes a string, here and for money."""
    return f"{n}.0" if abs(n) <= _LARGEST_EXACT else f'"{digits(n)}"'


def json_money(cents: int) -> str:
    text = _double(cents, 100) if abs(cents) <= 100 * _LARGEST_EXACT else None
    if text is not None and Fraction(text) * 100 == cents:
        return text
    units, rest = divmod(abs(cents), 100)
    return '"' + _sign(cents) + digits(units) + (f".{rest:02}" if rest else "") + '"'


def json_decimal(numerator: int, denominator: int) -> str:
    return _double(numerator, denominator) or f'"{digits(numerator)}/{digits(denominator)}"'


def _double(numerator: int, denominator: int) -> str | None:
    """The nearest double, in the shortest digits that read back. None if it is out of their range."""
    try:
        nearest = numerator / denominator
    except OverflowError:
        return None
    if nearest == 0 and numerator != 0:
        return None
    text = repr(nearest)
    written = decimal.Decimal(text)
    return f"{written:f}.0" if "e+" in text and written.as_tuple().exponent == 0 else text


def json_object(members: list[tuple[str, str]]) -> str:
    return "{ " + ", ".join(f'"{key}": {value}' for key, value in members) + " }" if members else "{}"


def json_array(items: list[str]) -> str:
    return "[ " + ", ".join(items) + " ]" if items else "[]"


def _sign(n: int) -> str:
    return "-" if n < 0 else ""


def _triples(text: str) -> list[str]:
    return [text[at : at + 3] for at in range(0, len(text), 3)]
