// A small frame in the manner of 802.11.
import {
  choice,
  count,
  crc,
  extension,
  flag,
  identifier,
  layout,
  length,
  list,
  macAddress,
  octets,
  oneOf,
  optional,
  repeat,
  reserved,
  text,
  trailing,
  uint,
} from "draftwright";

export const inOctets = (id, title, fields, more = {}) => layout({ id, title, figureForm: "octets", fields, ...more });

export const element = (id, name, [code, more], fields) =>
  inOctets(id, `${name} element format`, {
    id: identifier(8, code, { name: "Element ID" }),
    length: length(8),
    idExtension: more === undefined ? undefined : identifier(8, more, { name: "Element ID Extension" }),
    ...fields,
  });

export const control = layout({
  id: "control",
  title: "Frame Control field format",
  fields: {
    type: choice(2, { management: 0, data: 2 }, { name: "Type", keep: true }),
    toDs: flag({ name: "To DS" }),
    fromDs: flag({ name: "From DS" }),
    spare: reserved(4, { keep: true }),
  },
});

export const suite = inOctets("suite", "Suite selector format", {
  oui: uint(24, { name: "OUI", byteOrder: "big-endian" }),
  type: uint(8, { name: "Suite Type" }),
});

export const ssid = element("ssid", "SSID", [0], { ssid: text({ name: "SSID", max: 32 }) });

export const rsn = element("rsn", "RSN", [48], {
  version: uint(16, { name: "Version", fixed: 1 }),
  group: trailing(suite, { name: "Group Suite" }),
  pairwiseCount: trailing(count(16, { name: "Pairwise Count" })),
  pairwise: trailing(repeat(suite, { name: "Pairwise List", count: "pairwiseCount" })),
  capabilities: trailing(uint(16, { name: "Capabilities" })),
});

export const color = element("color", "Color", [255, 42], { color: uint(8, { name: "Color" }), later: extension() });

export const unknown = inOctets("unknown", "Element format", {
  id: uint(8, { name: "Element ID" }),
  length: length(8),
  information: octets({ name: "Information" }),
});

export const anyElement = oneOf({ ssid, color, rsn, unknown }, { otherwise: "unknown" });

export const frame = inOctets("frame", "Frame format", {
  control,
  address4: optional(macAddress(), { name: "Address 4", when: { "control.toDs": true, "control.fromDs": true } }),
  elements: list(anyElement, { name: "Frame Body" }),
  fcs: crc(32, { name: "FCS", poly: 0x04c11db7, init: 0xffffffff, xorOut: 0xffffffff, reflected: true }),
});

export const plainControl = { type: "management", toDs: false, fromDs: false };
