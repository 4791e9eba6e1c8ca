import { expect, test } from "vitest";
import { readDisposition } from "../../../../src/ballot/comments/read/disposition.ts";

const SPELLINGS = {
  accepted: ["Accepted", "ACCEPT", "agree", "A"],
  revised: [
    "Revised",
    "Counter",
    "Accept in principle",
    "AGREE IN PRINCIPLE",
    "Principle",
    "V",
    "Partially accepted",
    "Accepted with modifications",
  ],
  rejected: ["Rejected", "reject", "Declined", "Disagree", "J", "Not accepted"],
  open: [
    "",
    "Open",
    "Tentatively reject",
    "Rejected or re-assigned",
    "Deferred",
    "Accept?",
    "Accept/Reject",
    "R",
    "Accepted, pending a check",
  ],
};

test.each(Object.entries(SPELLINGS).flatMap(([status, all]) => all.map((words) => [words, status])))(
  "%j is %s in either column",
  (words, status) => {
    expect(readDisposition(words, "", false).disposition.status).toBe(status);
    expect(readDisposition("", words, false).disposition.status).toBe(status);
  },
);

test.each([". ", ", ", ": ", " - ", "-", " – ", "\n", ".\n", " "])(
  "the status is parted from the resolution by %j",
  (separator) => {
    expect(readDisposition("", `Counter${separator}Say 3.`, false)).toEqual({
      disposition: { status: "revised", statusAsWritten: "Counter", resolution: "Say 3." },
    });
  },
);

test("a minus sign after the status stays", () => {
  expect(readDisposition("", "Revised: -3 dB", false).disposition.resolution).toBe("-3 dB");
});

test.each([
  "A-MPDU is meant.",
  "A sentence is added.",
  "Agree with the idea, but no.",
  "Revised text is needed.",
  "Acceptable as it is.",
  "Counter-example: none.",
  "Modified PPDUs are out of scope.",
  "MODIFIED PPDUS ARE OUT OF SCOPE.",
  "Rejected MPDUs are sent again.",
  "Revised Table 9-1 is still wrong.",
  "Open System authentication is meant.",
  "Counter-based schemes differ.",
  "In principle this is right, but it waits.",
  "Out of scope frames are dropped.",
])("%j starts with no status", (resolution) => {
  expect(readDisposition("", resolution, false)).toMatchObject({
    disposition: { status: "open", resolution },
    doubt: { rule: "missing-status" },
  });
});

test("a status that the resolution contradicts is undecided, but an agreeing word is no contradiction", () => {
  expect(readDisposition("A", "REJECTED - No.", false)).toMatchObject({
    disposition: { status: "open" },
    doubt: { rule: "undecided-status" },
  });
  expect(readDisposition("Revised", "Agree. Say 3.", false)).toEqual({
    disposition: { status: "revised", resolution: "Agree. Say 3." },
  });
});

test.each([
  ["Rejected The text is clear.", "rejected"],
  ["Revised TGax editor to make the changes.", "revised"],
  ["REVISED Figure 3 is redrawn.", "revised"],
  ["Reject-the text is clear.", "rejected"],
  ["Out of scope of this amendment.", "rejected"],
  ["Agree in principle with the commenter.", "revised"],
])("%j is %s without punctuation", (resolution, status) => {
  expect(readDisposition("", resolution, false).disposition.status).toBe(status);
});
