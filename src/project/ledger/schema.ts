import { STATUSES } from "./comment.ts";
import { KEYS, type Kind, REQUIRED_KEYS } from "./keys.ts";

// An editor takes an unquoted 9.10 for a number, though the ledger reader keeps it as text.
const TEXT = { type: ["string", "number"] };

const TYPES: Readonly<Record<Kind, object>> = {
  cid: TEXT,
  name: TEXT,
  prose: TEXT,
  status: { enum: STATUSES },
  number: { type: "integer", minimum: 0 },
  flag: { type: "boolean" },
};

/** The JSON Schema of a ledger, for completion and checking in a text editor. */
export const ledgerSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "Ballot comments",
  type: ["array", "null"],
  items: {
    type: "object",
    required: REQUIRED_KEYS,
    additionalProperties: false,
    properties: {
      ...Object.fromEntries(
        Object.entries(KEYS).map(([key, { kind, about }]) => [key, { description: about, ...TYPES[kind] }]),
      ),
      extra: {
        description: "Imported columns that have no key of their own.",
        type: "object",
        additionalProperties: TEXT,
      },
    },
  },
};
