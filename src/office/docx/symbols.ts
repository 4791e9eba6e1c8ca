/** The Symbol font's characters at the codes 0x20 to 0x7e, and 0xa0 to 0xfe. */
const SYMBOL_LOW = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
const SYMBOL_HIGH = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

/** Those that Word's bullets and AutoCorrect use. */
const WINGDINGS: Readonly<Record<number, string>> = {
  32: " ",
  74: "☺",
  76: "☹",
  108: "●",
  110: "■",
  111: "□",
  113: "❑",
  118: "❖",
  159: "•",
  167: "▪",
  168: "☐",
  216: "➢",
  223: "←",
  224: "→",
  231: "⇐",
  232: "⇒",
  243: "⇔",
  251: "✗",
  252: "✓",
  253: "☒",
  254: "☑",
};

/** Word stores a symbol font's code either as it is, or added to this. */
const PRIVATE_BASE = 0xf000;

function symbol(code: number): string | undefined {
  return code < 0xa0 ? SYMBOL_LOW[code - 0x20] : SYMBOL_HIGH[code - 0xa0];
}

/** The text as a symbol font shows it: `m` in Symbol is `μ`. Text in any other font is returned as it is. */
export function symbolText(text: string, font: string | undefined): string {
  if (font !== "Symbol" && font !== "Wingdings") return text;
  return text.replace(/[ -\xff\uf020-\uf0ff]/g, (character) => {
    const code = character.charCodeAt(0) % PRIVATE_BASE;
    return (font === "Symbol" ? symbol(code) : WINGDINGS[code]) ?? String.fromCharCode(PRIVATE_BASE + code);
  });
}
