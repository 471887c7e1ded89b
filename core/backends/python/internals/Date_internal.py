"""The standard library's primitives on dates."""

from catala_runtime import CatalaTuple, Date, Integer, Rounding


def of_year_month_day(position, year, month, day):
    return Date(year, month, day, pos=position)


def to_year_month_day(date):
    return CatalaTuple(*map(Integer, date.value))


def add_round_down(date, duration):
    return date.add(duration, rounding=Rounding.Down)


def add_round_up(date, duration):
    return date.add(duration, rounding=Rounding.Up)
