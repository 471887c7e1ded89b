"""The standard library's primitives on lists. Indexes count from 1."""

from catala_runtime import Array, Integer, Option


def sequence(begin, end):
    return Array(map(Integer, range(begin, end)))


def nth_element(elements, index):
    return Option(elements[index - 1] if 1 <= int(index) <= len(elements) else None)


def remove_nth_element(elements, index):
    return Array(elements[: index - 1] + elements[index:]) if 1 <= int(index) <= len(elements) else elements


def reverse(elements):
    return Array(reversed(elements))
