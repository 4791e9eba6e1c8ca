const pairs = (list: string): [string, string][] =>
  list.split(/\s+/).map((pair) => [pair.charAt(0), `\\${pair.slice(1)}`]);

/** Each entry is a character and the name of its command. */
const COMMANDS =
  pairs(`αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu
  µmu νnu ξxi πpi ϖvarpi ρrho ϱvarrho σsigma ςvarsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta
  ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ±pm ∓mp ×times ÷div ⋅cdot ·cdot ∙cdot ∘circ ⊕oplus ⊗otimes
  ≤le ≥ge ≠ne ≈approx ≡equiv ∼sim ≅cong ∝propto ≪ll ≫gg ∈in ∉notin ⊂subset ⊃supset ⊆subseteq ⊇supseteq ∪cup ∩cap
  ∅emptyset ∀forall ∃exists ¬neg ∧wedge ∨vee →to ←leftarrow ↔leftrightarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow
  ↦mapsto ∞infty ∂partial ∇nabla …ldots ⋯cdots ⋮vdots ⋱ddots ∠angle ⊥perp ∥parallel ∣mid ℓell ℜRe ℑIm ⌈lceil ⌉rceil
  ⌊lfloor ⌋rfloor ⟨langle ⟩rangle 〈langle 〉rangle ‖| ∑sum ∏prod ∐coprod ∫int ∬iint ∭iiint ∮oint ⋃bigcup ⋂bigcap
  ⋀bigwedge ⋁bigvee ⨁bigoplus ⨂bigotimes {{ }} ## $$ %% && __ \\backslash ~sim`);

const SYMBOLS: ReadonlyMap<string, string> = new Map([
  ...COMMANDS,
  ["−", "-"],
  ["–", "-"],
  ["∗", "*"],
  ["′", "'"],
  ["″", "''"],
  ["^", "\\hat{}"],
  ["\u00a0", "\\ "],
  ["\u2001", "\\quad"],
  ["\u2003", "\\quad"],
  ["\u2004", "\\;"],
  ["\u2005", "\\:"],
  ["\u2006", "\\,"],
  ["\u2009", "\\,"],
]);

export const ACCENTS: ReadonlyMap<string, string> = new Map(
  pairs(
    "\u0302hat \u0303tilde \u0304bar \u0305bar ‾bar ¯bar \u0307dot \u0308ddot \u030ccheck \u0301acute \u0300grave \u0306breve \u20d7vec ^hat ~tilde →vec",
  ),
);

export const FUNCTIONS: ReadonlySet<string> = new Set(
  "arccos arcsin arctan arg cos cosh cot csc deg det dim exp gcd inf lg lim ln log max min sec sin sinh sup tan tanh".split(
    " ",
  ),
);

const NOT_TEXT = /([\\^~∀-⋿⨀-⫿])/;
const LONGEST_COMMAND = 20;

/** Joins pieces of LaTeX, with a space where a command's name or an index would run into a letter. */
export function joinLatex(pieces: readonly string[]): string {
  return pieces.reduce(
    (latex, piece) =>
      latex +
      (/^[\p{L}\d]/u.test(piece) && /(\\[a-zA-Z]+|[_^]\w)$/.test(latex.slice(-LONGEST_COMMAND)) ? " " : "") +
      piece,
    "",
  );
}

/** Characters as they are written in math mode. */
export function mathLatex(text: string): string {
  return joinLatex(
    Array.from(text.replace(/[\u200b\u2061-\u2064]/g, ""), (character) => SYMBOLS.get(character) ?? character),
  );
}

/** Words inside an equation. What text mode cannot hold stands between two pieces of text. */
export function textLatex(text: string): string {
  const pieces = text.split(NOT_TEXT).filter(Boolean);
  return pieces
    .map((piece) => (NOT_TEXT.test(piece) ? mathLatex(piece) : `\\text{${piece.replace(/[{}#$%&_]/g, "\\$&")}}`))
    .join("");
}
