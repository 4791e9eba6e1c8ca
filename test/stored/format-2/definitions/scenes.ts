import {
  cid,
  count,
  example,
  extension,
  identifier,
  internetChecksum,
  ipv4Address,
  layout,
  length,
  list,
  macAddress,
  octets,
  oneOf,
  repeat,
  text,
  trailing,
  uint,
  varint,
} from "draftwright";

const MOST_LEVELS = cid("@scenes", { was: 4, now: 8 });

const header = (id: number) => ({ id: identifier(8, id, { name: "Kind" }), length: length(8) });

export const name = layout({
  id: "scene-name",
  title: "Name element",
  figureForm: "octets",
  fields: { ...header(0), name: text({ name: "Name", max: 32 }) },
});

export const levels = layout({
  id: "scene-levels",
  title: "Levels element",
  figureForm: "octets",
  fields: {
    ...header(1),
    count: count(8, { name: "Count" }),
    levels: repeat(uint(8), { name: "Levels", count: "count" }),
    fade: trailing(uint(8, { name: "Fade" })),
    later: extension(),
  },
  rules: (rule) => [rule("few-levels", "A scene has few levels.", ({ levels }) => levels.length <= MOST_LEVELS)],
});

export const other = layout({
  id: "scene-other",
  title: "Other element",
  figureForm: "octets",
  fields: { id: uint(8, { name: "Kind" }), length: length(8), data: octets({ name: "Data" }) },
});

export const frame = layout({
  id: "scene-frame",
  title: "Scene frame",
  figureForm: "octets",
  moves: [cid(5, { now: { move: "host", before: "lamp" } })],
  fields: {
    lamp: macAddress({ name: "Lamp" }),
    host: ipv4Address({ name: "Host" }),
    sum: internetChecksum({ name: "Checksum" }),
    serial: varint("quic", { name: "Serial" }),
    elements: list(oneOf({ name, levels, other }, { otherwise: "other" }), { name: "Elements" }),
  },
});

export const dusk = example({
  id: "scene-example",
  title: "Scene frame example",
  of: frame,
  input: {
    lamp: "02:00:5e:10:00:01",
    host: "192.0.2.1",
    serial: 300,
    elements: [{ name: { name: "Dusk" } }, { levels: { levels: [9, 3] } }],
  },
});
