import type { HouseStyle } from "../define/house-style.ts";
import { stringifySource } from "../document/dialect/stringify.ts";
import type { SourceBlock } from "../document/source-nodes.ts";
import { type SourceNode, walkSource } from "../document/walk-source.ts";
import { convertBlocks } from "./convert/blocks.ts";
import type { Context } from "./convert/context.ts";
import type { ClauseUnit } from "./files.ts";
import type { Chosen } from "./layouts/choose.ts";
import { definitionsSource } from "./layouts/source.ts";
import { type LayoutSpec, layoutSpec, textsOf } from "./layouts/spec.ts";
import type { Notes, Part } from "./outline/model.ts";
import type { Noted } from "./places.ts";

/** A clause file or a definitions file, converted but not yet printed. */
interface Source {
  readonly path: string;
  readonly nodes: readonly SourceNode[];
  /** Of a clause file. */
  readonly blocks?: readonly SourceBlock[];
  readonly noted: readonly Noted[];
  print(): string;
}

interface Conversion {
  readonly shared: Pick<Context, "targets" | "assets" | "cids" | "quoted" | "fontMarksCode" | "looks">;
  readonly style: HouseStyle;
  readonly notes: Notes;
  /** By the part that gives the layout its fields. */
  readonly layouts: ReadonlyMap<Part, Chosen>;
}

/** A clause file, and the file of its layouts if it has any. */
export function convertUnit(
  { path, name, sections }: ClauseUnit,
  { shared, style, notes, layouts }: Conversion,
): Source[] {
  const definitionsPath = `definitions/${name}.ts`;
  const [inClause, inDefinitions]: [Noted[], Noted[]] = [[], []];
  const specs: LayoutSpec[] = [];
  const blocks = sections.flatMap(({ heading, parts }): SourceBlock[] => {
    const contextFor = (file: string, id: string, noted: Noted[], after: string): Context => ({
      ...shared,
      ...(file === definitionsPath && { looks: undefined }),
      file,
      name: id,
      depth: 0,
      note: (note) => noted.push({ note, heading, after }),
      blocks: convertBlocks,
    });
    const context = contextFor(path, heading?.id ?? name, inClause, heading ? `{#${heading.id}` : "");
    for (const part of parts) {
      for (const note of notes.get(part) ?? []) context.note(note);
      const chosen = layouts.get(part);
      if (chosen)
        specs.push(
          layoutSpec(chosen, contextFor(definitionsPath, chosen.id, inDefinitions, `id: "${chosen.id}"`), style),
        );
    }
    return convertBlocks(parts, context);
  });
  const clause: Source = { path, nodes: blocks, blocks, noted: inClause, print: () => stringifySource(blocks) };
  if (specs.length === 0) return [clause];
  return [
    clause,
    {
      path: definitionsPath,
      nodes: specs.flatMap(textsOf),
      noted: inDefinitions,
      print: () => definitionsSource(specs),
    },
  ];
}

/** Where no reference quotes a title, the house style says so once. Returns whether there was any reference. */
export function dropShort(sources: readonly Source[]): boolean {
  let any = false;
  for (const { nodes } of sources) {
    walkSource(nodes, (node) => {
      if (node.type !== "ref" || !node.short) return;
      node.short = false;
      any = true;
    });
  }
  return any;
}
