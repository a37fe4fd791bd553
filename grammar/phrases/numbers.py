"""What a run of digits can be worth, and how a number is written."""

from decimal import Decimal
from math import gcd

_TAPE_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)


def readings(typed: str) -> tuple[float, ...]:
    """The value of `3.5` or `0,6`. For `1,200` and `1.200`: the decimal reading, then the thousands."""
    if "," in typed and "." in typed:
        grouping = min(",.", key=typed.index)
        typed = typed.replace(grouping, "")
    whole, _, tail = typed.replace(",", ".").partition(".")
    decimal = float(typed.replace(",", "."))
    if len(tail) == 3 and tail.isdecimal() and 1 <= len(whole) <= 3 and not whole.startswith("0"):
        return decimal, float(whole + tail)
    return (decimal,)


def is_on_a_tape(numerator: int, denominator: int) -> bool:
    """`5/8` is a fraction; `4/10` and `6/12` are two pulleys."""
    return 0 < numerator < denominator and denominator in _TAPE_DENOMINATORS and gcd(numerator, denominator) == 1


def digits(number: float) -> str:
    """To its last digit, with no exponent."""
    return format(Decimal(repr(number + 0.0)).normalize(), "f")
