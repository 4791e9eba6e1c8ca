// A small codec with two streams. Its check is one bit of even parity, so expected bits can be worked out by eye.
import { bits, codec, crc, layout, rule, uint } from "draftwright";
import { z } from "zod";

const entry = layout({ id: "entry", title: "Entry", fields: { node: uint(3), level: uint(2, { max: 2 }) } });
const trailer = layout({ id: "trailer", title: "Trailer", fields: { check: crc(1, { poly: 1 }) } });
const notLast = rule("not-last", "Node 7 shall not report.", (node) => node !== 7);

function encodeLane(entries, index, stage) {
  for (const { node } of entries) notLast.enforce(node, `Lane ${index + 1}`);
  const body = entries.map((one) => entry.encode(one, { label: `Node ${one.node}` }));
  stage(`Entries of lane ${index + 1}`, bits(body));
  const block = bits([body, trailer.encode({}, { after: body, label: "Check" })], { label: "Entries" });
  return bits([bits(entries.length === 2 ? "1" : "0", { label: "Size" }), block], { label: `Lane ${index + 1}` });
}

function decodeLane(reader) {
  const length = reader.take(1, { label: "Size" }) === "1" ? 2 : 1;
  const entries = Array.from({ length }, () => reader.read(entry, { label: (one) => ["Entries", `Node ${one.node}`] }));
  reader.read(trailer, { from: 1, label: ["Entries", "Check"] });
  return entries;
}

export const report = codec({
  id: "report",
  title: "Report",
  input: z.object({
    lanes: z.array(
      z
        .array(z.object({ node: z.int(), level: z.int().default(0) }))
        .min(1)
        .max(2),
    ),
  }),
  rules: (rule) => [rule("two-lanes", "A report shall have two lanes.", ({ lanes }) => lanes.length === 2)],
  encode: ({ lanes }, stage) => ({ lanes: lanes.map((entries, index) => encodeLane(entries, index, stage)) }),
  received: z.object({ lanes: z.array(z.unknown()) }),
  decode: ({ lanes }, open) => ({
    lanes: lanes.map((lane, index) => decodeLane(open(lane, { label: `Lane ${index + 1}` }))),
  }),
});

export const twoLanes = {
  lanes: [
    [
      { node: 1, level: 2 },
      { node: 1, level: 1 },
    ],
    [{ node: 4, level: 0 }],
  ],
};
