"""Days of the proleptic Gregorian calendar, for any year, and periods of years, months and days."""

from enum import Enum
from typing import NamedTuple


class Rounding(Enum):
    """What to do when adding months leads to a day that does not exist."""

    Up = "up"
    Down = "down"


class Period(NamedTuple):
    """The three components are independent: twelve months never become a year."""

    years: int
    months: int
    days: int


class Date(NamedTuple):
    year: int
    month: int
    day: int

    def exists(self) -> bool:
        return 1 <= self.month <= 12 and 1 <= self.day <= days_in_month(self.year, self.month)

    def ordinal(self) -> int:
        """Days since 1 March of year 0. Starting years in March puts the leap day last."""
        year, month = divmod(self.year * 12 + self.month - 3, 12)
        return _days_before(year) + (153 * month + 2) // 5 + self.day - 1

    def plus(self, period: Period, rounding: Rounding | None) -> "Date | None":
        """Moves by the months, then by the days. Gives None if that needs a rounding mode and there is none."""
        year, month = divmod((self.year + period.years) * 12 + self.month - 1 + period.months, 12)
        last = days_in_month(year, month + 1)
        days = period.days
        if self.day > last:
            if rounding is None:
                return None
            if rounding is Rounding.Up:
                days += 1
        moved = Date(year, month + 1, min(self.day, last))
        return from_ordinal(moved.ordinal() + days) if days else moved


def days_in_month(year: int, month: int) -> int:
    if month == 2:
        return 29 if year % 4 == 0 and (year % 100 != 0 or year % 400 == 0) else 28
    return 30 if month in (4, 6, 9, 11) else 31


def from_ordinal(ordinal: int) -> Date:
    # 400 years have 146,097 days, so this is the year or the one after it.
    year = (ordinal + 2) * 400 // 146097
    if _days_before(year) > ordinal:
        year -= 1
    day = ordinal - _days_before(year)
    month = (5 * day + 2) // 153
    return Date(year + (month + 2) // 12, (month + 2) % 12 + 1, day - (153 * month + 2) // 5 + 1)


def _days_before(year: int) -> int:
    return 365 * year + year // 4 - year // 100 + year // 400
