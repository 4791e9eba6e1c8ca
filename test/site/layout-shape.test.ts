import { expect, test } from "vitest";
import { fitted } from "../../src/define/form/shape.ts";
import { layoutShape } from "../../src/site/client/explorer/layout-shape.ts";
import { frame, plainControl, rsn, ssid } from "../define/frames/elements.ts";
import { dice, randomLayout, randomValues } from "../define/frames/random-layouts.ts";

const membersOf = (layout, values) => layoutShape(layout.descriptor).members(values);

test("the form loses nothing of a decoded frame", () => {
  for (let seed = 0; seed < 40; seed++) {
    const layout = randomLayout(seed, { ragged: false });
    const { problems, value } = layout.inspect(
      layout.encode(randomValues(layout.descriptor.variants[0], dice(seed))).octets,
    );
    expect(problems).toEqual([]);
    expect(fitted(layoutShape(layout.descriptor), value), `seed ${seed}`).toEqual(value);
  }
});

test("an empty form encodes", () => {
  for (const [layout, hex] of [
    [rsn, "30 02 01 00"],
    [ssid, "00 00"],
  ])
    expect(layout.run(fitted(layoutShape(layout.descriptor), undefined)).output.hex).toBe(hex);
});

test("a field comes with the subfields that it depends on, and a new entry offers each alternative", () => {
  const keys = (control) => membersOf(frame, { control }).map(({ key }) => key);
  expect(keys(plainControl)).toEqual(["control", "elements"]);
  expect(keys({ ...plainControl, toDs: true, fromDs: true })).toEqual(["control", "address4", "elements"]);
  const entry = membersOf(frame, {}).at(-1).shape.item(0);
  expect(entry.members({}).map(({ key }) => key)).toEqual(["ssid", "color", "rsn", "unknown"]);
  expect(entry.members({ rsn: {} }).map(({ key }) => key)).toEqual(["rsn"]);
});

test("text that is not UTF-8 is shown as it stands among the values", () => {
  expect(membersOf(ssid, { ssid: { hex: "ff" } })[0].shape.kind).toBe("json");
});
