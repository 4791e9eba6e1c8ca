import { choice, cid, example, layout, reserved, uint } from "draftwright";

export const status = layout({
  id: "status",
  title: "Status field",
  fields: {
    rate: uint(4, { name: "Rate", text: "The index of the data rate.", max: cid(4, { was: 9, now: 11 }) }),
    power: choice(1, { mains: 0, battery: 1 }, { name: "Power Source" }),
    spare: reserved(3),
  },
});

export const statusExample = example({
  id: "status-example",
  title: "Status field of a battery",
  of: status,
  input: { rate: 9, power: "battery" },
});
