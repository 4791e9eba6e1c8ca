/** `layouts/_lines.py` */
export const LINES = String.raw`"""One line of JSON in, and one out. The parameters and the context stand beside the values or the bits."""

from __future__ import annotations

import re
from typing import Any

from ._json import Record, parse_hex, wrong
from ._streams import Bits, CodingError, Writer, digits_of


class Layout:
    def __init__(
        self, *variants: tuple[dict[str, Any], Record], msb_first: bool = False, context: Record | None = None
    ) -> None:
        self.variants = variants
        self.msb_first = msb_first
        self.context = context

    def _open(self, given: Any) -> tuple[Record, dict[str, Any], list[Any], dict[str, Any]]:
        """The variant, the parameters and context as JSON, the context's values, and the other keys."""
        if not isinstance(given, dict):
            raise wrong("The input", "an object", given)
        for setting, record in self.variants:
            if all(given.get(key) == value and not isinstance(given[key], bool) for key, value in setting.items()):
                break
        else:
            raise CodingError(", ".join(setting), f"must be given as one of {[one for one, _ in self.variants]}")
        rest = {key: value for key, value in given.items() if key not in setting}
        if self.context is None:
            return record, setting, [], rest
        loaded = self.context.load({key: rest.pop(key) for key in self.context.members if key in rest}, "")
        context = loaded._write(Writer(self.msb_first))
        return record, {**setting, **self.context.dump(context)}, context._arguments(), rest

    def _received(self, given: dict[str, Any]) -> bytes:
        if not given or not given.keys() <= {"bits", "hex"}:
            raise wrong("The input", '{"bits": "0110"} or {"hex": "d0 73"}', given)
        if "bits" not in given:
            return parse_hex(given["hex"], "hex")
        if not isinstance(given["bits"], str) or re.search(r"[^01\s_]", given["bits"]):
            raise wrong("bits", "a string of 0 and 1", given["bits"])
        bits = Bits.from_digits(re.sub(r"[\s_]", "", given["bits"]), self.msb_first)
        if "hex" in given and parse_hex(given["hex"], "hex") != bits:
            raise CodingError("bits", "and hex disagree")
        return bits

    def encode(self, given: Any) -> dict[str, Any]:
        record, _, context, values = self._open(given)
        bits = record.load(values, "").encode(*context)
        return {"bits": digits_of(bits, self.msb_first)[: bits.width], "hex": bits.hex(" ")}

    def decode(self, given: Any) -> dict[str, Any]:
        record, beside, context, received = self._open(given)
        return {**beside, **record.dump(record.kind.decode(self._received(received), *context))}`;

/** `main.py` */
export const MAIN = String.raw`"""Usage: main.py encode ID, or main.py decode ID

Reads one JSON value, or one on each line, and prints a line for each. A refused one gives {"error": ...} and status 1.
"""

import itertools
import json
import sys
from typing import Any, Iterator

sys.dont_write_bytecode = True

from layouts import CodingError
from layouts.json_lines import LAYOUTS


def is_json(text: str) -> bool:
    try:
        json.loads(text)
    except (ValueError, RecursionError):
        return False
    return True


def inputs() -> Iterator[str]:
    lines = (line.decode("utf-8-sig", "replace") for line in sys.stdin.buffer)
    filled = (line for line in lines if line.strip())
    first = next(filled, None)
    if first is None:
        sys.exit("There is no JSON in standard input.")
    if is_json(first):
        return itertools.chain([first], filled)
    everything = [first, *filled]
    return iter(["".join(everything)] if is_json("".join(everything)) else everything)


def main(arguments: list[str]) -> int:
    if len(arguments) != 2 or arguments[0] not in ("encode", "decode") or arguments[1] not in LAYOUTS:
        print(f"{__doc__}\nThe layouts are: {', '.join(LAYOUTS)}", file=sys.stderr)
        return 2
    convert = getattr(LAYOUTS[arguments[1]], arguments[0])
    status = 0
    for line in inputs():
        answer: Any
        try:
            answer = convert(json.loads(line))
        except CodingError as error:
            answer, status = {"error": str(error)}, 1
        except (json.JSONDecodeError, RecursionError) as error:
            answer, status = {"error": f"This is not JSON: {error}"}, 1
        print(json.dumps(answer, separators=(",", ":")), flush=True)
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))`;
