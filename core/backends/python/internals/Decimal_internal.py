"""The standard library's primitives on decimals."""

from catala_runtime import Decimal


def round_to_decimal(number, nth_decimal):
    # Past these bounds the answer is known, and the power of ten could be too large to compute.
    places, enough = int(nth_decimal), number.denominator.bit_length()
    if places < -number.numerator.bit_length():
        return Decimal(0)
    if places >= enough and 10**enough % number.denominator == 0:
        return number
    scale = Decimal(10**places) if places >= 0 else Decimal(1, 10**-places)
    return (number * scale).round() / scale
