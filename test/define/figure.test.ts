import { figure } from "draftwright";
import { SaxesParser } from "saxes";
import { expect, test } from "vitest";

/** Each element's name, attributes and text. Throws for XML that is not well formed. */
function drawn(panel) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => elements.push({ name, ...attributes, text: "" }));
  parser.on("text", (text) => {
    if (elements.length > 0 && text.trim()) elements.at(-1).text += text;
  });
  parser.write(figure({ id: "f", title: "F", draw: () => panel }).svg()).close();
  return (name) => elements.filter((element) => element.name === name);
}

const oneRow = (...boxes) => ({ type: "rows", rows: [{ boxes }] });

test("boxes of all rows share one scale, on a white ground", () => {
  const all = drawn({
    type: "rows",
    rows: [{ boxes: [{ width: 1 }, { width: 3 }] }, { boxes: [{ start: 1, width: 3 }] }],
  });
  const [ground, narrow, wide, below] = all("rect");
  expect(ground.fill).toBe("#fff");
  expect(wide.width / narrow.width).toBeCloseTo(3);
  expect([below.x, below.width]).toEqual([wide.x, wide.width]);
  expect(Number(below.y)).toBeGreaterThan(Number(wide.y) + Number(wide.height));
  expect(all("svg")[0]["font-family"]).toBe("'DejaVu Sans', sans-serif");
});

test("text stays text", () => {
  expect(drawn(oneRow({ text: '<a> & "b"\u0007c' }))("text")[0].text).toBe('<a> & "b" c');
});

test("a long name in a narrow box turns, and one that cannot fit is an error", () => {
  const turned = drawn(oneRow({ text: "Pilot" }, { width: 49 }))("g");
  expect(turned.some(({ transform }) => transform.startsWith("rotate(-90"))).toBe(true);
  expect(() => drawn(oneRow({ text: "Incomprehensibility" }, { width: 99 }))).toThrow("does not fit its box");
});

test("a flow wraps, and every step lies inside the picture", () => {
  const all = drawn({ type: "flow", steps: [..."abcdefg"] });
  const [ground, ...steps] = all("rect");
  expect(new Set(steps.map(({ y }) => y)).size).toBe(2);
  for (const step of steps) {
    expect(Number(step.x) + Number(step.width)).toBeLessThan(Number(ground.width));
    expect(Number(step.y) + Number(step.height)).toBeLessThan(Number(ground.height));
  }
  expect(
    all("text")
      .map(({ text }) => text)
      .join(""),
  ).toBe("abcdefg");
});

test("a scatter plot has one scale, with y upwards", () => {
  const [a, b] = drawn({
    type: "scatter",
    points: [
      { x: -1, y: -1 },
      { x: 3, y: 1 },
    ],
  })("circle");
  expect((b.cx - a.cx) / (a.cy - b.cy)).toBeCloseTo(2);
});

test.each([
  [{ type: "pie" }, 'not "pie"'],
  [oneRow({ label: "a" }), 'no option "label"'],
  [oneRow({ width: 0 }), "needs a width above 0"],
  [{ ...oneRow({}), arrows: [{ from: [0, 0], to: [1, 0] }] }, "must join two of the rows"],
  [{ type: "stems", points: [{ x: 1 }] }, "needs the numbers x and y"],
  [undefined, "must return a panel"],
])("an author's mistake is named: %#", (panel, message) => {
  expect(() => drawn(panel)).toThrow(message);
});
