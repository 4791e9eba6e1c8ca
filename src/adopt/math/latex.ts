// Word's equations (OMML) as LaTeX.
import { child, childrenNamed, type XmlElement } from "../../ooxml/xml.ts";
import { ACCENTS, FUNCTIONS, joinLatex, mathLatex, textLatex } from "./symbols.ts";

const ALPHABETS: ReadonlyMap<string | undefined, string> = new Map([
  ["double-struck", "mathbb"],
  ["script", "mathcal"],
  ["fraktur", "mathfrak"],
  ["sans-serif", "mathsf"],
  ["monospace", "mathtt"],
  ["p", "mathrm"],
  ["b", "mathbf"],
  ["bi", "boldsymbol"],
]);

const MATRICES: ReadonlyMap<string, string> = new Map([
  ["()", "pmatrix"],
  ["[]", "bmatrix"],
  ["||", "vmatrix"],
  ["{", "cases"],
]);

const BRACE = /^[⏟⏞︸︷]$/;

function property(element: XmlElement, name: string): string | undefined {
  const found = child(child(element, `${element.name}Pr`), name);
  return found && (found.attributes["m:val"] ?? "on");
}

const isOn = (element: XmlElement, name: string): boolean => /^(1|on|true)$/.test(property(element, name) ?? "");
const part = (element: XmlElement, name: string): string => contents(child(element, name));
const isAtom = (latex: string): boolean => /^([\p{L}\d]|\\[a-zA-Z]+(\{[^{}]*\})?)$/u.test(latex);
const script = (sign: string, latex: string): string =>
  !latex ? "" : /^[a-zA-Z\d]$/.test(latex) ? sign + latex : `${sign}{${latex}}`;
const scripts = (element: XmlElement): string =>
  script("_", part(element, "m:sub")) + script("^", part(element, "m:sup"));

/** Some programs leave the name of a function in italics. */
const asFunction = (latex: string): string =>
  latex.replace(/^[a-z]+/, (name) => (FUNCTIONS.has(name) ? `\\${name}` : name));

function base(element: XmlElement): string {
  const latex = part(element, "m:e");
  const [only, second] = significant(child(element, "m:e"));
  const stands = isAtom(latex) || (!second && (only?.name === "m:d" || /^([\p{L}\d]+|[)\]])$/u.test(latex)));
  return stands ? latex : `{${latex}}`;
}

function run(element: XmlElement, inArray: boolean): string {
  const text = childrenNamed(element, "m:t")
    .map((piece) => piece.text)
    .join("");
  if (isOn(element, "m:nor") && /[\p{L}\s]/u.test(text)) return FUNCTIONS.has(text) ? `\\${text}` : textLatex(text);
  const alphabet = ALPHABETS.get(property(element, "m:scr")) ?? ALPHABETS.get(property(element, "m:sty"));
  const pieces = text
    .split(/([a-zA-Z]+| +|&)/)
    .filter(Boolean)
    .map((piece) => {
      if (piece === "&" && inArray) return piece;
      if (piece.startsWith(" ")) return piece.length > 2 ? "\\quad" : "\\ ";
      if (!/^[a-zA-Z]/.test(piece) || !alphabet) return mathLatex(piece);
      return alphabet === "mathrm" && FUNCTIONS.has(piece) ? `\\${piece}` : `\\${alphabet}{${piece}}`;
    });
  return (isOn(element, "m:aln") && inArray ? "&" : "") + joinLatex(pieces);
}

function rowsOf(element: XmlElement): string[] {
  if (element.name === "m:eqArr") return childrenNamed(element, "m:e").map((row) => contents(row, true));
  return childrenNamed(element, "m:mr").map((row) =>
    childrenNamed(row, "m:e")
      .map((cell) => contents(cell))
      .join(" & "),
  );
}

const environment = (name: string, rows: readonly string[]): string =>
  `\\begin{${name}} ${rows.join(" \\\\ ")} \\end{${name}}`;

function delimited(element: XmlElement): string {
  const [open, close] = [property(element, "m:begChr") ?? "(", property(element, "m:endChr") ?? ")"];
  const parts = childrenNamed(element, "m:e");
  const [only, second] = parts.flatMap(significant);
  const matrix = MATRICES.get(open + close);
  const rows = matrix && !second && (only?.name === "m:m" || only?.name === "m:eqArr") ? rowsOf(only) : undefined;
  // A case has a value and a condition, and no more.
  if (matrix && rows && !(matrix === "cases" && rows.some((row) => /&.*&/.test(row)))) return environment(matrix, rows);
  const separator = mathLatex(property(element, "m:sepChr") ?? "|");
  const inside = joinLatex(parts.flatMap((inner, index) => [index > 0 ? separator : "", contents(inner)]));
  const stretches = [open, close].every((fence) => /^[()[\]{}|‖⌈⌉⌊⌋⟨⟩〈〉]?$/.test(fence));
  const isTall = /\\(frac|sum|prod|int|begin|binom|sqrt)/.test(inside) || !open || !close;
  if (!stretches || !isTall) return joinLatex([mathLatex(open), inside, mathLatex(close)]);
  return joinLatex([`\\left${mathLatex(open) || "."}`, inside, `\\right${mathLatex(close) || "."}`]);
}

function fraction(element: XmlElement): string {
  const [above, below] = [part(element, "m:num"), part(element, "m:den")];
  const type = property(element, "m:type");
  if (type === "noBar") return environment("matrix", [above, below]);
  const isSum = (latex: string): boolean => /[-+]/.test(latex.replace(/\{[^{}]*\}|\([^()]*\)/g, ""));
  return type === "lin" && !isSum(above) && (isAtom(below) || /^\d+$/.test(below))
    ? `${above}/${below}`
    : `\\frac{${above}}{${below}}`;
}

function limit(element: XmlElement, sign: string, command: string): string {
  const [main, bound] = [asFunction(part(element, "m:e")), part(element, "m:lim")];
  if (BRACE.test(bound)) return `\\${command.replace("set", "brace")}{${main}}`;
  return /^\\(lim|max|min|sup|inf|(under|over)brace\{.*\})$/.test(main)
    ? main + script(sign, bound)
    : `\\${command}{${bound}}{${main}}`;
}

function grouped(element: XmlElement): string {
  const [character, side] = [
    property(element, "m:chr") ?? "⏟",
    property(element, "m:pos") === "top" ? "over" : "under",
  ];
  const command = BRACE.test(character) ? `${side}brace` : `${side}set{${mathLatex(character)}}`;
  return `\\${command}{${part(element, "m:e")}}`;
}

function accented(element: XmlElement): string {
  const character = property(element, "m:chr") ?? "\u0302";
  return `${ACCENTS.get(character) ?? `\\overset{${mathLatex(character)}}`}{${part(element, "m:e")}}`;
}

function array(element: XmlElement): string {
  const rows = rowsOf(element);
  return rows.length === 1 && !/(?<!\\)&/.test(rows.join()) ? rows.join() : environment("aligned", rows);
}

const scripted = (element: XmlElement): string => base(element) + scripts(element);

const HANDLERS: ReadonlyMap<string, (element: XmlElement, inArray: boolean) => string> = new Map(
  Object.entries<(element: XmlElement, inArray: boolean) => string>({
    "m:r": run,
    "m:d": delimited,
    "m:f": fraction,
    "m:sSub": scripted,
    "m:sSup": scripted,
    "m:sSubSup": scripted,
    "m:sPre": (element) => joinLatex([`{}${scripts(element)}`, base(element)]),
    "m:nary": (element) => `${mathLatex(property(element, "m:chr") ?? "∫")}${scripts(element)} ${part(element, "m:e")}`,
    "m:rad": (element) => `\\sqrt${part(element, "m:deg").replace(/.+/, "[$&]")}{${part(element, "m:e")}}`,
    "m:func": (element) => joinLatex([asFunction(part(element, "m:fName")), part(element, "m:e")]),
    "m:limLow": (element) => limit(element, "_", "underset"),
    "m:limUpp": (element) => limit(element, "^", "overset"),
    "m:acc": accented,
    "m:bar": (element) => `\\${property(element, "m:pos") === "top" ? "over" : "under"}line{${part(element, "m:e")}}`,
    "m:groupChr": grouped,
    "m:borderBox": (element) => `\\boxed{${part(element, "m:e")}}`,
    "m:phant": (element) =>
      /^(0|off|false)$/.test(property(element, "m:show") ?? "")
        ? `\\phantom{${part(element, "m:e")}}`
        : part(element, "m:e"),
    "m:m": (element) => environment("matrix", rowsOf(element)),
    "m:eqArr": array,
    "w:t": ({ text }) => textLatex(text),
  }),
);

function significant(element: XmlElement | undefined): XmlElement[] {
  return element?.children.filter(({ name }) => !name.endsWith("Pr") && !name.startsWith("w:bookmark")) ?? [];
}

function contents(element: XmlElement | undefined, inArray = false): string {
  const pieces = significant(element).map((inner, index, all) => {
    const latex = (HANDLERS.get(inner.name) ?? contents)(inner, inArray);
    // A prime is a superscript, of which LaTeX allows one.
    return latex.startsWith("'") && all[index - 1]?.name.endsWith("Sup") ? `{}${latex}` : latex;
  });
  return joinLatex(pieces);
}

export function toLatex(omml: XmlElement): string {
  return contents(omml)
    .replace(/\s+/g, " ")
    .replace(/^(\\? )+|(\\? )+$/g, "");
}
