"""The standard library's primitives on money."""

from catala_runtime import Integer, Money


def round_to_decimal(amount, nth_decimal):
    dropped = 2 - int(nth_decimal)
    if dropped <= 0:
        return amount
    if dropped > amount.bit_length():
        return Money(0)
    step = Integer(10**dropped)
    return amount / step * step
