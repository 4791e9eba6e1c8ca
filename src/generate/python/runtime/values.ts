/** `layouts/_values.py` */
export const VALUES = `"""Between codes and values, and the checks that the layouts share."""

from __future__ import annotations

import math
import sys
import zlib
from dataclasses import dataclass
from enum import IntEnum
from typing import Sized, TypeVar

from ._streams import Bits, CodingError, Stream, Varint
from ._streams import swapped as swapped

T = TypeVar("T")
Named = TypeVar("Named", bound=IntEnum)
Counted = TypeVar("Counted", bound=Sized)


def signed(code: int, width: int) -> int:
    return code - (code >> (width - 1) << width)


def remainder(number: int, divisor: int) -> int:
    """It has the sign of the number, as in C."""
    return number % divisor if number >= 0 else -(-number % divisor)


def named(kind: type[Named], code: int, field: str) -> Named:
    try:
        return kind(code)
    except ValueError:
        raise CodingError(field, f"has the reserved value {code!r}") from None


def named_or_kept(kind: type[Named], code: int) -> Named | int:
    try:
        return kind(code)
    except ValueError:
        return code


def text(octets: bytes) -> str | bytes:
    """Octets that are not UTF-8 stay as they are."""
    try:
        return octets.decode()
    except UnicodeDecodeError:
        return octets


def utf8(value: str | bytes, field: str) -> bytes:
    try:
        return value.encode() if isinstance(value, str) else value
    except UnicodeEncodeError:
        raise CodingError(field, "has half of a surrogate pair") from None


def stated_octets(value: int | None) -> int | None:
    return value.octets if isinstance(value, Varint) else None


def required(value: T | None, field: str) -> T:
    if value is None:
        raise CodingError(field, "is missing")
    return value


def bounded(items: Counted, least: int, most: int | None, field: str) -> Counted:
    if len(items) < least or (most is not None and len(items) > most):
        bounds = f"{least} or more" if most is None else f"{least} to {most}"
        raise CodingError(field, f"must have a length of {bounds}, not {len(items)}")
    return items


def exactly(items: Counted, count: float, field: str) -> Counted:
    if len(items) != count:
        raise CodingError(field, f"must have a length of {count}, not {len(items)}")
    return items


def units(width: int, unit: int, field: str) -> int:
    if width % unit:
        raise CodingError(field, f"counts in units of {unit} bits, but what it covers has {width}")
    return width // unit


def check_alternative(given: str, read_as: str | None, field: str) -> None:
    if read_as is not None and read_as != given:
        raise CodingError(field, f"is given as {given!r}, but would be read as {read_as!r}")


@dataclass(frozen=True)
class Scale:
    """value = steps * step + offset"""

    step: float
    offset: float
    rounds: bool = False

    def _slack(self, value: float) -> float:
        """Dividing decimal fractions is off by a few units in the last place."""
        return min(4 * sys.float_info.epsilon * (abs(value) + abs(self.offset)) / self.step, 0.25)

    def _nearest(self, value: float) -> int:
        exact = (value - self.offset) / self.step
        fraction, whole = math.modf(abs(exact))
        return int(math.copysign(whole + (fraction >= 0.5), exact))

    def steps(self, value: float, field: str) -> int:
        exact = (value - self.offset) / self.step
        if not math.isfinite(exact) or not (self.rounds or abs(exact - self._nearest(value)) <= self._slack(value)):
            raise CodingError(field, f"must be a number in steps of {self.step}, not {value}")
        return self._nearest(value)

    def value(self, steps: int) -> float:
        """With the fewest digits: 0.3, not 0.30000000000000004."""
        value = float(steps) * self.step + self.offset
        if math.log2(self.step) % 1 == 0 and self.offset % 1 == 0:
            return value
        for digits in range(18):
            if abs(round(value, digits) - value) / self.step <= self._slack(value) / 2:
                return round(value, digits) + 0
        return value

    def as_sent(self, value: float) -> float:
        return self.value(self._nearest(value))


@dataclass(frozen=True)
class Crc:
    """The parameters as CRC catalogues give them. The first 'sent' bits of the register are sent."""

    width: int
    sent: int
    poly: int
    init: int
    xor_out: int
    reflected: bool

    def over(self, bits: Stream, *spans: tuple[int, int]) -> int:
        """The code to send for the bits from each span's start to its end."""
        start, stop = spans[0]
        if len(spans) == 1 and (stop - start) % 8 == 0 and self == _CRC_32:
            return zlib.crc32(bits.octets(start, stop))
        digits = "".join(bits.digits(*span) for span in spans)
        if self.reflected and bits.msb_first:
            if len(digits) % 8:
                raise CodingError("A reflected CRC", f"needs whole octets, but covers {len(digits)} bits")
            digits = "".join(digits[at : at + 8][::-1] for at in range(0, len(digits), 8))
        register, top = self.init, 1 << self.width
        for digit in digits:
            register <<= 1
            if (register >= top) != (digit == "1"):
                register ^= self.poly
            register &= top - 1
        if self.reflected:
            register = int(f"{register:0{self.width}b}"[::-1], 2)
        result = f"{register ^ self.xor_out:0{self.width}b}"
        sent = (result[::-1] if self.reflected and not bits.msb_first else result)[: self.sent]
        return int(sent if bits.msb_first else sent[::-1], 2)


_CRC_32 = Crc(32, sent=32, poly=0x04C11DB7, init=0xFFFFFFFF, xor_out=0xFFFFFFFF, reflected=True)


def _word_sum(octets: bytes) -> int:
    return 256 * sum(octets[::2]) + sum(octets[1::2])


def internet_checksum(bits: Stream, start: int, stop: int, own: int, pseudo_header: bytes | None = None) -> int:
    """The code to send, by RFC 1071. The checksum itself, which starts at 'own', counts as 0."""
    digits = bits.digits(start, stop)
    if start <= own < stop:
        digits = digits[: own - start] + "0" * 16 + digits[own - start + 16 :]
    total = _word_sum(pseudo_header or b"") + _word_sum(Bits.from_digits(digits, bits.msb_first))
    checksum = 0xFFFE - (total - 1) % 0xFFFF if total else 0xFFFF
    return checksum if bits.msb_first else swapped(checksum, 16)`;
