/** `layouts/_streams.py` */
export const STREAMS = `"""Reading and writing bits. Positions and widths are in bits, and a code is a number in the current bit order."""

from __future__ import annotations

from typing import TypeVar

T = TypeVar("T")

_MIRRORED = bytes(int(f"{octet:08b}"[::-1], 2) for octet in range(256))


class CodingError(ValueError):
    """Values that cannot be sent, or bits that the layout does not allow."""

    def __init__(self, field: str, problem: str) -> None:
        super().__init__(field, problem)
        #: The id of a layout and the key of its field, as in "ssid.length".
        self.field = field
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.field} {self.problem}"


class Bits(bytes):
    """Octets of which the first 'width' bits count. Zeros fill the last one."""

    width: int

    @staticmethod
    def from_digits(digits: str, msb_first: bool) -> Bits:
        """From 0s and 1s in transmission order."""
        count = (len(digits) + 7) // 8
        octets = (int(digits or "0", 2) << (-len(digits) % 8)).to_bytes(count, "big")
        bits = Bits(octets if msb_first else octets.translate(_MIRRORED))
        bits.width = len(digits)
        return bits


class Varint(int):
    """A variable-length integer that takes more octets than it needs."""

    octets: int

    @staticmethod
    def of(value: int, octets: int) -> Varint:
        varint = Varint(value)
        varint.octets = octets
        return varint


def digits_of(octets: bytes, msb_first: bool) -> str:
    """0s and 1s in transmission order."""
    number = int.from_bytes(octets if msb_first else octets.translate(_MIRRORED), "big")
    return f"{number:0{8 * len(octets)}b}" if octets else ""


def swapped(code: int, width: int) -> int:
    return int.from_bytes(code.to_bytes(width // 8, "little"), "big")


def _quic_sizes(value: int) -> list[int]:
    return [size for size in (1, 2, 4, 8) if value >> (8 * size - 2) == 0]


def _leb128_sizes(value: int) -> list[int]:
    return [size for size in range(1, 11) if value >> min(7 * size, 64) == 0]


class Stream:
    """What CRCs and the choice among alternatives need of a reader or a writer."""

    __slots__ = ("msb_first", "position")
    msb_first: bool
    position: int

    def code(self, start: int, stop: int) -> int:
        raise NotImplementedError

    def octets(self, start: int, stop: int) -> bytes:
        return self.code(start, stop).to_bytes((stop - start) // 8, "big" if self.msb_first else "little")

    def digits(self, start: int, stop: int) -> str:
        digits = f"{self.code(start, stop):0{stop - start}b}" if stop > start else ""
        return digits if self.msb_first else digits[::-1]

    def peek(self, start: int, width: int, end: int, mirror: bool = False, swap: bool = False) -> int:
        """The code at a position, or -1 if the room ends before it."""
        if start + width > end:
            return -1
        code = self.code(start, start + width)
        if mirror:
            code = int(f"{code:0{width}b}"[::-1], 2)
        return swapped(code, width) if swap else code


class Reader(Stream):
    """Each method reads no further than the 'end' that it is given."""

    __slots__ = ("end", "_data", "_mirrored")

    def __init__(self, data: bytes, msb_first: bool) -> None:
        self._data = bytes(data)
        self._mirrored: bytes | None = None
        self.end = data.width if isinstance(data, Bits) else 8 * len(self._data)
        self.msb_first = msb_first
        self.position = 0

    def change_order(self) -> None:
        self._data, self._mirrored = self._mirrored or self._data.translate(_MIRRORED), self._data
        self.msb_first = not self.msb_first

    def code(self, start: int, stop: int) -> int:
        octets = self._data[start >> 3 : (stop + 7) >> 3]
        if self.msb_first:
            return int.from_bytes(octets, "big") >> (-stop & 7) & ((1 << (stop - start)) - 1)
        return int.from_bytes(octets, "little") >> (start & 7) & ((1 << (stop - start)) - 1)

    def octets(self, start: int, stop: int) -> bytes:
        return super().octets(start, stop) if start & 7 else self._data[start >> 3 : stop >> 3]

    def take(self, width: int, end: int, field: str) -> int:
        start = self.position
        self.position = stop = start + width
        if stop > end:
            raise CodingError(field, f"is cut short at octet {start // 8}")
        if width == 8 and not start & 7:
            return self._data[start >> 3]
        return self.code(start, stop)

    def fitting(self, count: float, width: int, end: int, field: str) -> int:
        """The same count, if there is room for that many times the width."""
        if count < 0 or count % 1 or (count and self.position + count * width > end):
            raise CodingError(field, f"has no room for {count} times {width} bits at octet {self.position // 8}")
        return int(count)

    def take_octets(self, count: float, end: int, field: str) -> bytes:
        start = self.position
        self.position += 8 * self.fitting(count, 8, end, field)
        return self.octets(start, self.position)

    def take_rest(self, end: int) -> bytes:
        start = self.position
        self.position += max(0, end - start) & ~7
        return self.octets(start, self.position)

    def take_padding(self, start: int, boundary: int, fill: str, end: int, field: str) -> str | None:
        """Its bits, unless they are all the fill."""
        first = self.position
        self.position += self.fitting((start - first) % boundary, 1, end, field)
        digits = self.digits(first, self.position)
        return digits if digits.strip(fill) else None

    def take_quic(self, end: int, field: str) -> int:
        first = self.take(8, end, field)
        size = 1 << (first >> 6)
        value = int.from_bytes(bytes([first & 0x3F]) + self.take_octets(size - 1, end, field), "big")
        return value if size == _quic_sizes(value)[0] else Varint.of(value, size)

    def take_leb128(self, end: int, field: str) -> int:
        value = 0
        for size in range(1, 11):
            octet = self.take(8, end, field)
            value |= (octet & 0x7F) << (7 * size - 7)
            if octet < 0x80 and value >> 64 == 0:
                return value if size == _leb128_sizes(value)[0] else Varint.of(value, size)
        raise CodingError(field, "holds more than 64 bits")

    def finish(self, value: T, layout: str) -> T:
        """The same value, if only zeros up to the end of the octet are left."""
        left = self.end - self.position
        if left and (left > -self.position % 8 or self.code(self.position, self.end)):
            raise CodingError(layout, f"ends after {self.position} bits, but {left} more follow")
        return value


class Writer(Stream):
    """It keeps a digit for each bit, so that any bit order and any alignment are written alike."""

    __slots__ = ("_digits",)

    def __init__(self, msb_first: bool) -> None:
        self._digits = bytearray()
        self.msb_first = msb_first
        self.position = 0

    def change_order(self) -> None:
        self.msb_first = not self.msb_first

    def code(self, start: int, stop: int) -> int:
        digits = self._digits[start:stop]
        return int((digits if self.msb_first else digits[::-1]) or b"0", 2)

    def _put_digits(self, digits: str, at: int | None = None, held: int = 0) -> None:
        start = self.position if at is None else at
        self._digits[start : start + held] = digits.encode()
        self.position = len(self._digits)

    def hold(self, width: int) -> None:
        """Zeros, which a later call with 'at' replaces."""
        self._put_digits("0" * width)

    def put(
        self, code: int, width: int, field: str, signed: bool = False, swap: bool = False, at: int | None = None
    ) -> None:
        least = -(1 << (width - 1)) if signed else 0
        if not isinstance(code, int) or (code - least) >> width:
            raise CodingError(field, f"cannot send {code!r} in {width} bits")
        code &= (1 << width) - 1
        digits = f"{swapped(code, width) if swap else code:0{width}b}"
        self._put_digits(digits if self.msb_first else digits[::-1], at, width)

    def put_octets(self, octets: bytes) -> None:
        self._put_digits(digits_of(octets, self.msb_first))

    def put_padding(self, start: int, boundary: int, fill: str, field: str, kept: str | None = None) -> None:
        width = (start - self.position) % boundary
        if kept is not None and (len(kept) != width or kept.strip("01")):
            raise CodingError(field, f"must be left out, or be {width} bits")
        self._put_digits(kept or fill * width)

    def put_quic(self, value: int, field: str, octets: int | None, at: int | None = None) -> None:
        size = _varint_size(_quic_sizes(value), value, octets, field)
        code = value | (size.bit_length() - 1) << (8 * size - 2)
        self._put_digits(digits_of(code.to_bytes(size, "big"), self.msb_first), at, 8)

    def put_leb128(self, value: int, field: str, octets: int | None, at: int | None = None) -> None:
        size = _varint_size(_leb128_sizes(value), value, octets, field)
        groups = bytes(value >> (7 * index) & 0x7F | (index < size - 1) << 7 for index in range(size))
        self._put_digits(digits_of(groups, self.msb_first), at, 8)

    def finish(self) -> Bits:
        return Bits.from_digits(self._digits.decode(), self.msb_first)


def _varint_size(sizes: list[int], value: int, stated: int | None, field: str) -> int:
    if not sizes or (stated is not None and stated not in sizes):
        raise CodingError(field, f"cannot send {value}" + (f" in {stated} octets" if sizes else ""))
    return stated or sizes[0]`;
