"""The Python half of bench/python.js, which gives it the frames and beacon.ksy as JSON."""

import json
import statistics
import sys
import time

import construct as c
from beacon import Beacon
from layouts import Frame

given = json.load(sys.stdin)
frames = [bytes.fromhex(frame) for frame in given["frames"]]
SIMPLE = {"u1": c.Int8ul, "u2": c.Int16ul, "u4": c.Int32ul, "u8": c.Int64ul, "str": c.GreedyString("utf8")}


def construct_field(field):
    kind, size = field.get("type"), field.get("size")
    if kind is None:
        return c.Bytes(size) if size else c.GreedyBytes
    if isinstance(kind, dict):
        cases = {int(code): construct_type(name) for code, name in kind["cases"].items()}
        return c.FixedSized(c.this.length, c.Switch(c.this.id, cases, default=c.GreedyBytes))
    item = SIMPLE.get(kind) or construct_type(kind)
    if size:
        return c.FixedSized(c.this._params.body_size, item)
    if field.get("repeat") == "expr":
        return c.Array(c.this[field["repeat-expr"]], item)
    return c.GreedyRange(item) if "repeat" in field else item


def construct_type(name):
    """The same fields as Kaitai Struct reads."""
    fields = (given["ksy"]["types"][name] if name else given["ksy"])["seq"]
    widths = [str(field.get("type")).removeprefix("b") for field in fields]
    if not all(width.isdigit() for width in widths):
        return c.Struct(*(field["id"] / construct_field(field) for field in fields))
    subfields = [field["id"] / c.BitsInteger(int(width)) for field, width in zip(fields, widths)]
    return c.ByteSwapped(c.BitStruct(*reversed(subfields)))


def race(title, inputs, runners):
    """They take turns for seven rounds."""

    def microseconds(run):
        start = time.process_time()
        for one in inputs:
            run(one)
        return 1e6 * (time.process_time() - start) / len(inputs)

    rounds = [[microseconds(run) for run in runners.values()] for _ in range(7)]
    medians = [statistics.median(times) for times in zip(*rounds)]
    print(f"\n| {title} | CPU µs each | Times our time |\n|---|--:|--:|")
    for name, median in zip(runners, medians):
        print(f"| {name} | {median:.0f} | {median / medians[0]:.1f} |")


peer = construct_type(None)
body_size = len(frames[0]) - 28
compiled = peer.compile()
for frame in frames:
    ours = Frame.decode(frame)
    assert ours.encode() == frame == peer.build(peer.parse(frame, body_size=body_size), body_size=body_size)
    for theirs in (Beacon.from_bytes(frame), peer.parse(frame, body_size=body_size), compiled.parse(frame, body_size=body_size)):
        assert len(theirs.body.elements) == len(ours.body[1].elements)
        wanted = ours.body[1].elements[8][1].information.center_segment2
        assert theirs.body.elements[8].content.information.center_segment2 == wanted

decoders = {
    "draftwright": Frame.decode,
    "Kaitai Struct": Beacon.from_bytes,
    "construct": lambda frame: peer.parse(frame, body_size=body_size),
    "construct, compiled": lambda frame: compiled.parse(frame, body_size=body_size),
}
race(f"Decoding a Beacon of {len(frames[0])} octets", frames * 2, decoders)
values = [(Frame.decode(frame), peer.parse(frame, body_size=body_size)) for frame in frames]
encoders = {
    "draftwright": lambda pair: pair[0].encode(),
    "construct": lambda pair: peer.build(pair[1], body_size=body_size),
}
race("Encoding it", values, encoders)
