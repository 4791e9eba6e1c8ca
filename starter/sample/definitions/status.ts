import { choice, cid, crc, example, layout, reserved, uint } from "draftwright";

export const status = layout({
  id: "status",
  title: "Status field format",
  // In transmission order.
  fields: {
    station: uint(11, { name: "Station", text: "Identifies the sender." }),
    rate: uint(4, { name: "Rate", text: "The index of the data rate.", max: cid(1, { was: 9, now: 11 }) }),
    power: choice(1, { mains: 0, battery: 1 }, { name: "Power Source" }),
    spare: reserved(8),
    check: crc(8, { name: "CRC", width: 8, poly: 0x07, init: 0xff, xorOut: 0xff }),
  },
});

export const statusExample = example({
  id: "status-example",
  title: "Status field of station 1441",
  of: status,
  input: { station: 1441, rate: 9, power: "battery" },
});
