import { crc32 } from "node:zlib";
import type { Entry } from "../../../project/ledger/comment.ts";
import { addTo } from "../../../support/collections.ts";

/** The share of word pairs that two comments must have in common. */
const LIKENESS = 0.6;
/** Below this many words, as in "Typo", comments are the same only if they cite the same place. */
const FEW_WORDS = 6;
/** MinHash: only comments that share one of their lowest hashes are compared, a few for each, so the work is linear. */
const KEYS_PER_COMMENT = 4;
const COMPARISONS_PER_KEY = 8;

interface Group {
  readonly pairs: Uint32Array;
  readonly members: Entry[];
}

/** The hashes of the comment's pairs of neighbouring words, in ascending order. */
function wordPairs({ comment, clause, page, line }: Entry): Uint32Array {
  const words = comment.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  if (words.length === 0) return new Uint32Array();
  if (words.length < FEW_WORDS) return Uint32Array.of(crc32([...words, clause, page, line].join(" ")));
  return Uint32Array.from(new Set(words.slice(1).map((word, index) => crc32(`${words[index]} ${word}`)))).sort();
}

function areAlike(a: Uint32Array, b: Uint32Array): boolean {
  const needed = (LIKENESS * (a.length + b.length)) / (1 + LIKENESS);
  let [shared, i, j] = [0, 0, 0];
  while (shared < needed) {
    if (shared + Math.min(a.length - i, b.length - j) < needed) return false;
    const order = Number(a[i]) - Number(b[j]);
    if (order === 0) shared++;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return true;
}

/** Groups of comments that have nearly the same words. Those already marked `duplicateOf` are left out. */
export function likelyDuplicates(entries: readonly Entry[]): Entry[][] {
  const groups: Group[] = [];
  const byKey = new Map<number, Group[]>();
  for (const entry of entries.filter(({ duplicateOf }) => duplicateOf === undefined)) {
    const pairs = wordPairs(entry);
    const keys = [...pairs.subarray(0, KEYS_PER_COMMENT)];
    const near = keys.flatMap((key) => byKey.get(key)?.slice(-COMPARISONS_PER_KEY) ?? []);
    const alike = near.find((group) => areAlike(group.pairs, pairs));
    if (alike) alike.members.push(entry);
    else {
      const group = { pairs, members: [entry] };
      groups.push(group);
      for (const key of keys) addTo(byKey, key, group);
    }
  }
  return groups.map(({ members }) => members).filter((members) => members.length > 1);
}
