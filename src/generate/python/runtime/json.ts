/** `layouts/_json.py` */
export const JSON_FORMS = String.raw`"""How values stand in JSON. A form checks the type of what it loads, and the encoder checks the rest."""

from __future__ import annotations

import dataclasses
import json
import re
from enum import IntEnum
from ipaddress import IPv4Address, IPv6Address
from typing import Any

from ._streams import CodingError, Varint
from ._values import Scale, text, utf8

#: JSON's readers hold larger numbers inexactly, so those are decimal strings.
_MOST_EXACT = 2**53 - 1


def wrong(path: str, wanted: str, given: Any) -> CodingError:
    return CodingError(path, f"must be {wanted}, not {json.dumps(given)[:80]}")


def _is_number(given: Any) -> bool:
    return type(given) in (int, float) and abs(given) < 1e308


def _whole(given: Any, path: str, digits: str | None = None) -> int:
    if _is_number(given) and given % 1 == 0 and abs(given) <= _MOST_EXACT:
        return int(given)
    if digits and isinstance(given, str) and re.fullmatch(digits, given):
        return int(given)
    raise wrong(path, "a whole number", given)


def _only(key: str, given: Any) -> Any:
    return given.get(key) if isinstance(given, dict) and len(given) == 1 else None


def parse_hex(given: Any, path: str) -> bytes:
    """As people paste octets: with or without 0x, spaces, colons, commas or dashes, or as C."""
    if not isinstance(given, str):
        raise wrong(path, "octets in hex", given)
    pasted = given
    if re.search(r"[{\\/]", pasted):
        pasted = re.sub(r"/\*.*?(?:\*/|\Z)|//[^\n]*", " ", pasted, flags=re.S)
        braced = re.search(r"\{(.*)\}", pasted, flags=re.S)
        pasted = re.sub(r'"?\\x|";?', " ", braced[1] if braced else pasted)
    words = re.findall(r"[^\s\ufeff:,_-]+", pasted)
    try:
        return bytes.fromhex(" ".join(re.sub("^0[xX](?=.)", "0" * (len(word) == 3), word) for word in words))
    except ValueError:
        raise wrong(path, "octets in hex", given) from None


class Form:
    def load(self, given: Any, path: str) -> Any:
        raise NotImplementedError

    def dump(self, value: Any) -> Any:
        """None leaves the key out."""
        return value


@dataclasses.dataclass
class Whole(Form):
    wide: bool = False
    omitted: int | None = None

    def load(self, given: Any, path: str) -> int:
        return _whole(given, path, "-?[0-9]{1,4000}" if self.wide else None)

    def dump(self, value: int) -> int | str | None:
        if value == self.omitted:
            return None
        return str(value) if self.wide else value


@dataclasses.dataclass
class Scaled(Form):
    scale: Scale

    def load(self, given: Any, path: str) -> float:
        if not _is_number(given):
            raise wrong(path, "a number", given)
        return float(given)

    def dump(self, value: float) -> float:
        sent = self.scale.as_sent(value)
        return int(sent) if sent % 1 == 0 else sent


class Flag(Form):
    def load(self, given: Any, path: str) -> bool:
        if not isinstance(given, bool):
            raise wrong(path, "true or false", given)
        return given


@dataclasses.dataclass
class Choice(Form):
    kind: type[IntEnum]
    codes: dict[str | float, int]
    keep: bool = False

    def load(self, given: Any, path: str) -> int:
        if _is_number(given) or isinstance(given, str):
            wanted = str(int(given) if isinstance(given, float) and given % 1 == 0 else given)
            for name, code in self.codes.items():
                if str(name) == wanted:
                    return self.kind(code)
        kept = _only("reserved", given)
        if self.keep and kept is not None and _whole(kept, path) not in self.codes.values():
            return int(kept)
        raise wrong(path, "one of " + ", ".join(map(json.dumps, self.codes)), given)

    def dump(self, value: int) -> Any:
        return next((name for name, code in self.codes.items() if code == value), {"reserved": value})


class Variable(Form):
    def load(self, given: Any, path: str) -> int:
        if not isinstance(given, dict):
            return _whole(given, path, "[0-9]{1,20}")
        if not given.keys() <= {"value", "octets"}:
            raise wrong(path, "a whole number", given)
        value = _whole(given.get("value"), path, "[0-9]{1,20}")
        return Varint.of(value, _whole(given["octets"], path)) if "octets" in given else value

    def dump(self, value: int) -> Any:
        bare = str(value) if value > _MOST_EXACT else int(value)
        return {"value": bare, "octets": value.octets} if isinstance(value, Varint) else bare


class StatedOctets(Form):
    def load(self, given: Any, path: str) -> int:
        if _only("octets", given) is None:
            raise wrong(path, 'left out, or {"octets": n}', given)
        return _whole(given["octets"], path)

    def dump(self, value: int) -> Any:
        return {"octets": value}


class Padding(Form):
    def load(self, given: Any, path: str) -> str | None:
        if given is not None and not isinstance(given, str):
            raise wrong(path, "a string of bits", given)
        return given


@dataclasses.dataclass
class Octets(Form):
    form: str

    def load(self, given: Any, path: str) -> Any:
        is_hex = self.form in ("hex", "mac", "extension")
        value = given if isinstance(given, str) else parse_hex(_only("hex", given) if isinstance(given, dict) else given, path)
        if isinstance(value, str) and is_hex:
            return parse_hex(value, path)
        if is_hex or self.form == "text":
            return value
        try:
            if "%" in given:
                raise ValueError("A zone is not sent.")
            return IPv4Address(value) if self.form == "ipv4" else IPv6Address(value)
        except ValueError:
            raise wrong(path, "an IP address", given) from None

    def dump(self, value: Any) -> Any:
        if self.form == "text":
            shown = text(utf8(value, "text"))
            return shown if isinstance(shown, str) else {"hex": shown.hex(" ")}
        if self.form == "ipv6" and value.ipv4_mapped:
            return f"::ffff:{int(value) >> 16 & 0xFFFF:x}:{int(value) & 0xFFFF:x}"
        if self.form in ("ipv4", "ipv6"):
            return str(value)
        return value.hex(":" if self.form == "mac" else " ") if value or self.form != "extension" else None


@dataclasses.dataclass
class Entries(Form):
    item: Form

    def load(self, given: Any, path: str) -> list[Any]:
        if not isinstance(given, list):
            raise wrong(path, "a list", given)
        return [self.item.load(entry, f"{path}.{index}") for index, entry in enumerate(given)]

    def dump(self, value: list[Any]) -> list[Any]:
        return [self.item.dump(entry) for entry in value]


@dataclasses.dataclass
class OneOf(Form):
    alternatives: dict[str, Form]

    def load(self, given: Any, path: str) -> tuple[str, Any]:
        if not isinstance(given, dict) or len(given) != 1 or not given.keys() <= self.alternatives.keys():
            raise wrong(path, "an object with one of the keys " + ", ".join(self.alternatives), given)
        [(key, value)] = given.items()
        return key, self.alternatives[key].load(value, f"{path}.{key}")

    def dump(self, value: tuple[str, Any]) -> Any:
        return {value[0]: self.alternatives[value[0]].dump(value[1])}


class Record(Form):
    def __init__(self, kind: Any, *members: tuple[str, str, Form]) -> None:
        """Each member has its key, its attribute and its form."""
        self.kind = kind
        self.members = {key: (attribute, form) for key, attribute, form in members}
        self.required = {one.name for one in dataclasses.fields(kind) if one.default is one.default_factory}

    def load(self, given: Any, path: str) -> Any:
        if not isinstance(given, dict):
            raise wrong(path, "an object of field values", given)
        lead = path and path + "."
        for key in given:
            if key not in self.members:
                raise CodingError(lead + key, "is no field that takes a value")
        values = {}
        for key, (attribute, form) in self.members.items():
            if key in given:
                values[attribute] = form.load(given[key], lead + key)
            elif attribute in self.required:
                raise CodingError(lead + key, "is missing")
        return self.kind(**values)

    def dump(self, value: Any) -> dict[str, Any]:
        parts = ((key, form, getattr(value, attribute)) for key, (attribute, form) in self.members.items())
        dumped = ((key, form.dump(part)) for key, form, part in parts if part is not None)
        return {key: part for key, part in dumped if part is not None}`;
