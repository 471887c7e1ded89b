"""The standard library's primitives on periods."""

from catala_runtime import Array


def cut_days(first, step, end):
    days = []
    while first < end:
        days.append(first)
        first += step
    return Array(days)
