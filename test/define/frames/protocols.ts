// IPv4 (RFC 791) and TCP (RFC 9293), with their options.
import {
  extension,
  flag,
  identifier,
  internetChecksum,
  ipv4Address,
  layout,
  length,
  list,
  octets,
  oneOf,
  padding,
  reserved,
  uint,
} from "draftwright";

const network = (id, fields, more = {}) =>
  layout({ id, title: id, order: "msb-first", figureForm: "rows-32", fields, ...more });
const kind = (code) => identifier(8, code, { name: "Kind" });
const option = (id, code, fields) => network(id, { kind: kind(code), length: length(8, { from: "kind" }), ...fields });

const end = network("end", { kind: kind(0) });
const nop = network("nop", { kind: kind(1) });
const other = network("other", { kind: uint(8), length: length(8, { from: "kind" }), data: octets() });
const options = (known) => list(oneOf({ end, nop, ...known, other }, { otherwise: "other" }), { name: "Options" });

export const ipv4 = network("ipv4", {
  version: uint(4, { name: "Version", fixed: 4 }),
  ihl: length(4, { name: "IHL", from: "version", to: "padding", unit: 32, min: 5 }),
  service: uint(8, { name: "Type of Service" }),
  totalLength: length(16, { name: "Total Length", from: "version" }),
  identification: uint(16, { name: "Identification" }),
  spare: reserved(1),
  df: flag({ name: "DF" }),
  mf: flag({ name: "MF" }),
  fragmentOffset: uint(13, { name: "Fragment Offset" }),
  ttl: uint(8, { name: "Time to Live" }),
  protocol: uint(8, { name: "Protocol" }),
  checksum: internetChecksum({ name: "Header Checksum", to: "padding" }),
  source: ipv4Address({ name: "Source Address" }),
  destination: ipv4Address({ name: "Destination Address" }),
  options: options({ routerAlert: option("router-alert", 148, { value: uint(16) }) }),
  padding: padding(32),
  data: octets({ name: "Data" }),
});

export const tcp = network(
  "tcp",
  {
    sourcePort: uint(16),
    destinationPort: uint(16),
    sequence: uint(32),
    acknowledgment: uint(32),
    dataOffset: length(4, { from: "sourcePort", to: "padding", unit: 32, min: 5 }),
    spare: reserved(4, { keep: true }),
    control: uint(8),
    window: uint(16),
    checksum: internetChecksum({ pseudoHeader: "pseudoHeader" }),
    urgent: uint(16),
    options: options({
      mss: option("mss", 2, { size: uint(16) }),
      scale: option("scale", 3, { shift: uint(8), later: extension() }),
      sack: option("sack", 5, {
        blocks: list(network("block", { left: uint(32), right: uint(32) }), { min: 1, max: 4 }),
      }),
    }),
    padding: padding(32),
    data: octets(),
  },
  { context: { pseudoHeader: octets() } },
);
