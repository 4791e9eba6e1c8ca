// How searches compare text, so that what a keyboard has finds what a typesetter made.
const TYPED_AS: Readonly<Record<string, string>> = {
  "×": "x",
  "‘": "'",
  "’": "'",
  ʼ: "'",
  "“": '"',
  "”": '"',
  "‐": "-",
  "‑": "-",
  "–": "-",
  "−": "-",
  µ: "u",
  μ: "u",
};

function foldCharacter(character: string): string {
  const [base = "", ...rest] = character.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const isOne = rest.length === 0 && base.length === character.length;
  return TYPED_AS[character] ?? (isOne ? base : character);
}

/** In small letters, without accents or typeset signs. The offsets stay those of `text`, which should be in NFC. */
export const foldCharacters = (text: string): string => text.replace(/\P{ASCII}/gu, foldCharacter).toLowerCase();

/** The same with single spaces, for a comparison that needs no offsets. */
export const folded = (text = ""): string => foldCharacters(text.normalize("NFC")).replace(/\s+/g, " ").trim();
