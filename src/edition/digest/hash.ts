import { createHash } from "node:crypto";

/** 72 bits tell that something changed. Shorter digests only help to find where. */
const DIGEST_LENGTH = 12;
export const PART_DIGEST_LENGTH = 4;
export const LINE_DIGEST_LENGTH = 2;

export function digestOf(content: string | Uint8Array, length = DIGEST_LENGTH): string {
  return createHash("sha256").update(content).digest("base64url").slice(0, length);
}
