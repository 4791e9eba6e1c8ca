import { expect, test } from "vitest";
import { findingsOf } from "./support.ts";

test.each([
  ["Text.\n\n```c\nint a;\n\n# Next {#next}\n", "3:1 warning code"],
  ["~~~~\nint a;\n~~~\n", "1:1 warning code"],
  ["```", "1:1 warning code"],
  ["- Item\n\n  ```\n  a\n\nText.", "3:3 warning code"],
  ["```c\nint a;\n\nText.\n\n```c\nint b;\n```\n", "1:1 warning code"],
  ["Text.\n\n\tThe field is set to 1.\n", "3:1 warning code"],
  ["Text.\n\n    The field is set to 1.\n", "3:1 warning code"],
  ["The length is that of the body\n+ 4 octets.", "2:1 warning wrapped-line"],
  ["The length is *N*\n- 12 octets, or\nmore.", "2:1 warning wrapped-line"],
  ["It is the body\n+ 4 octets\n+ 2 octets.", "2:1 warning wrapped-line"],
  ["- The length is the body\n  + 4 octets.", "2:3 warning wrapped-line"],
  ["- The length is the body\n+ 4 octets.", "2:1 warning wrapped-line"],
  ["It is sent (see step\n1) at once.", "2:1 warning wrapped-line"],
  ["It is sent if the count is\n> 0.", "2:1 warning wrapped-line"],
  ["It gives the\n# of users.", "2:1 warning wrapped-line"],
  ["(i) One\n(ii) Two", "1:1 warning list"],
])("%j is reported at %s", (source, finding) => expect(findingsOf(source)).toEqual([finding]));

test.each([
  "```c\n# define A\n```",
  "````\n```c\nint a;\n```\n````",
  "```md\n# Title {#id}\n```",
  "> ```\n> a\n> ```",
  "The length is the body\n\n+ 4 octets.",
  "It holds:\n- 4 octets.",
  "It :ins[holds:]{cid=1}\n- 4 octets.",
  "It holds\n- a header\n- a body",
  "- Header\n  - Address",
  "Some words\n# Next clause",
])("%j is meant", (source) => expect(findingsOf(source)).toEqual([]));
