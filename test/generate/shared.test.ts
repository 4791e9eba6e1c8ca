import { expect, test } from "vitest";
import { fieldCitation } from "../../src/generate/citations.ts";
import { Namespace, pascalCase, snakeCase } from "../../src/generate/identifiers.ts";
import { fileText, indented, paragraphs, wrapped } from "../../src/generate/lines.ts";

test("keys, ids and labels become ASCII words", () => {
  const texts = ["ssidElement", "he-sig-a", "Größe (µs)", "HTControl", "numBSSs", "-3", "送信"];
  expect(texts.map(snakeCase)).toEqual([
    "ssid_element",
    "he_sig_a",
    "grosse_us",
    "ht_control",
    "num_bsss",
    "minus_3",
    "",
  ]);
  expect(pascalCase("frame-control")).toBe("FrameControl");
});

test("a namespace steps around keywords, digits and names that are taken", () => {
  const names = new Namespace(["class"]);
  expect(["class", "class", "a", "a", "20", ""].map((name) => names.claim(name))).toEqual([
    ...["class_", "class_2", "a", "a_2", "n20", "n"],
  ]);
  names.claim("status_decode");
  expect(names.claim("status", { suffixes: ["_decode"] })).toBe("status_2");
  expect(names.claim("status_2_decode")).toBe("status_2_decode_2");
});

test("lines nest, and blank ones stay blank", () => {
  expect(fileText(["a {", indented(paragraphs(["b\nc", false, [], ["d"]])), "}"])).toBe(
    "a {\n    b\n    c\n\n    d\n}\n",
  );
  expect(wrapped("one two\nthree\u2028four", 9)).toEqual(["one two", "three", "four"]);
});

test("a field cites the numbers of its clause and table, and its own CIDs", () => {
  const citation = { clause: "9.4.2 20 MHz", table: "Table 9-3 Status", cids: ["1", "2"], fieldCids: { mcs: ["2"] } };
  expect(fieldCitation(citation, "mcs")).toBe("9.4.2, Table 9-3 (#2)");
  expect(fieldCitation(citation, "constructor")).toBe("9.4.2, Table 9-3");
});
