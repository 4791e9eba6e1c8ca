// A seeded standard of any size, as a draftwright project and as the same text in pandoc's Markdown.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PAGES_PER_FILE = 10;
const FILES_PER_CLAUSE = 20;
const FIELDS = 12;
const WORDS =
  `the a of to in is shall may field frame station channel value subfield bandwidth symbol octet receiver transmitter
  indicates contains element request response when that each is set length interval duration stream mode power and for with`.split(
    /\s+/,
  );

function seededRandom(seed) {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}

/** A piece of text is a pair: as draftwright spells it, and as pandoc does. */
const same = (text) => [text, text];
const joined = (pieces, between) => [0, 1].map((side) => pieces.map((piece) => piece[side]).join(between));
const pipeTable = (rows) =>
  rows
    .map((cells, index) => `| ${cells.join(" | ")} |${index === 0 ? `\n${"|---".repeat(cells.length)}|` : ""}`)
    .join("\n");

class Standard {
  ledger = [];

  constructor(pages) {
    this.pages = pages;
    this.random = seededRandom(pages);
  }

  words(count) {
    return Array.from({ length: count }, () => WORDS[this.random(WORDS.length)]).join(" ");
  }

  comment(status) {
    const cid = this.ledger.length + 1;
    const text = (key, count) => `  ${key}: "${this.words(count)}"\n`;
    const motion = status === "rejected" ? "" : "  motion: 1\n";
    this.ledger.push(
      `- cid: ${cid}\n  draft: D1.0\n${text("comment", 50)}${text("proposed", 20)}  status: ${status}\n${text("resolution", 40)}${motion}`,
    );
    return cid;
  }

  change() {
    const [cid, now] = [this.comment("revised"), `${this.words(2)} new`];
    return [`:del[${this.words(2)}]{cid=${cid}}:ins[${now}]{cid=${cid}}`, `${now}(#${cid})`];
  }

  reference(kind) {
    const page = this.random(this.pages / PAGES_PER_FILE) * PAGES_PER_FILE + 1 + this.random(PAGES_PER_FILE - 1);
    return [`:ref[${kind}${page}]`, `[9.${page}](#${kind}${page}) (${this.words(4)})`];
  }

  paragraph(changed) {
    const inlines = [
      same(`*${this.words(2)}*`),
      this.reference("s"),
      ["N:sub[SS]", "N~SS~"],
      changed ? this.change() : same(`**${this.words(2)}**`),
      same(`\`${this.words(1)}\``),
      this.reference("t"),
    ];
    return joined([same("The"), ...inlines.flatMap((inline) => [same(this.words(17)), inline]), same("applies.")], " ");
  }

  table(page) {
    const rows = Array.from({ length: 11 }, (_, row) => [row, this.words(2), this.random(999), this.words(5)]);
    const [title, table] = [this.words(4), pipeTable([["Value", "Name", "Limit", "Meaning"], ...rows])];
    return [`Table: ${title} {#t${page}}\n\n${table}`, `Table: ${title}\n\n${table}`];
  }

  /** A layout with one changed width, its example, and the three tables that they print. */
  layout(page) {
    const fields = Array.from({ length: FIELDS }, (_, index) => ({
      key: `f${index}`,
      name: this.words(2),
      text: this.words(8),
    }));
    const cid = this.comment("accepted");
    const lines = fields.map(({ key, name, text }, index) => {
      return `    ${key}: uint(${index === 3 ? `cid(${cid}, { was: 3, now: 4 })` : 4}, { name: "${name}", text: "${text}" }),`;
    });
    const input = fields.map(({ key }) => `${key}: ${this.random(8)}`).join(", ");
    const source = `export const l${page} = layout({\n  id: "l${page}",\n  title: "Format ${page}",\n  fields: {\n${lines.join("\n")}\n  },\n});
export const e${page} = example({ id: "e${page}", title: "Example ${page}", of: l${page}, input: { ${input} } });\n`;
    const range = (index) => `B${index * 4}–B${index * 4 + 3}`;
    const tables = [
      [
        ["Bit", "Subfield", "Number of bits", "Description"],
        ...fields.map(({ name, text }, index) => [range(index), name, 4, text]),
      ],
      [fields.map((_, index) => range(index)), fields.map(({ name }) => name), fields.map(() => 4)],
      [["Subfield", "Value", "Bits"], ...fields.map(({ name }) => [name, 5, "1010"])],
    ];
    const embeds = `It has :value[l${page}.bits] bits.\n\n::table[l${page}]\n\n::figure[l${page}]\n\n::example[e${page}]`;
    return {
      source,
      text: [
        embeds,
        `It has 48 bits.\n\n${tables.map((rows) => `Table: Format ${page}\n\n${pipeTable(rows)}`).join("\n\n")}`,
      ],
    };
  }

  /** Ten pages have 25 comments: 15 change the prose, one a definition, and nine are rejected. */
  file(first) {
    const { source, text } = this.layout(first);
    const blocks = first % (PAGES_PER_FILE * FILES_PER_CLAUSE) === 0 ? [same(`# ${this.words(3)} {#c${first}}`)] : [];
    for (let page = first; page < first + PAGES_PER_FILE; page++) {
      blocks.push(same(`## ${this.words(4)} {#s${page}}`), this.paragraph(true), this.paragraph(page % 2 === 0));
      blocks.push(page === first ? text : this.table(page));
      if (page !== first) this.comment("rejected");
    }
    return { source, text: joined(blocks, "\n\n") };
  }
}

const IMPORTS = 'import { cid, example, layout, uint } from "draftwright";\n\n';

/** One file with many small layouts, each with ten changes of its own. */
function crowdedFile(standard, cids) {
  const ids = Array.from({ length: cids / 10 }, (_, index) => `crowd${index}`);
  const field = (index) =>
    `f${index}: uint(cid(${standard.comment("accepted")}, { was: 3, now: 4 }), { name: "F${index}" })`;
  const layouts = ids.map(
    (id) =>
      `export const ${id} = layout({ id: "${id}", title: "${id}", fields: { ${Array.from({ length: 10 }, (_, index) => field(index)).join(", ")} } });\n`,
  );
  return {
    "definitions/crowd.ts": IMPORTS + layouts.join(""),
    "clauses/crowd.md": ids.map((id) => `::table[${id}]\n`).join("\n"),
  };
}

/** Writes `project/` and `pandoc.md` into the folder. `crowd` adds that many CIDs in one definition file. */
export function writeStandard(folder, pages, { crowd = 0 } = {}) {
  const standard = new Standard(pages);
  const config = { title: "Synthetic standard", group: "TGs", drafts: [{ name: "D1.0" }, { name: "D2.0" }] };
  const files = {
    "draft.config.ts": `import { project } from "draftwright";\n\nexport default project(${JSON.stringify(config)});\n`,
  };
  const plain = [];
  for (let first = 0; first < pages; first += PAGES_PER_FILE) {
    const { source, text } = standard.file(first);
    files[`clauses/${first}.md`] = `${text[0]}\n`;
    files[`definitions/${first}.ts`] = IMPORTS + source;
    plain.push(text[1]);
  }
  if (crowd > 0) Object.assign(files, crowdedFile(standard, crowd));
  files["comments/ballot.yaml"] = standard.ledger.join("");
  for (const [path, text] of Object.entries({ ...files, "../pandoc.md": `${plain.join("\n\n")}\n` })) {
    mkdirSync(dirname(join(folder, "project", path)), { recursive: true });
    writeFileSync(join(folder, "project", path), text);
  }
  return { project: join(folder, "project"), pandoc: join(folder, "pandoc.md"), cids: standard.ledger.length };
}
