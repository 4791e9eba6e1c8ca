// Runs the project's own files in the browser, with some changes on, to get the layout or codec that is explored.

import { authoringApi, isDefinition } from "../../../define/api.ts";
import type { LayoutDescriptor } from "../../../define/descriptor/types.ts";
import type { Fields } from "../../../define/form/schema-shape.ts";
import { schemaShape } from "../../../define/form/schema-shape.ts";
import type { Shape } from "../../../define/form/shape.ts";
import type { CodecDefinition, Json, LayoutDefinition } from "../../../define/model.ts";
import { changeKey } from "../../../document/changes.ts";
import { symbolPositionText } from "../../../edition/print/positions.ts";
import type { ModuleBody } from "../../../project/modules/modules.ts";
import { type ExplorerData, moduleKey } from "../../common/explorer-data.ts";
import { stored } from "../page.ts";
import { besideShape, layoutShape } from "./layout-shape.ts";

export interface Subject {
  readonly runnable: LayoutDefinition | CodecDefinition;
  readonly input: Shape;
  /** What its decoder takes. Undefined if it has none. */
  readonly received: Shape | undefined;
  /** What the decoder is to be told of this input, where the codec says so. */
  known?(input: Json | undefined): Json | undefined;
  /** Of a run of bits: `B15–B18` in a layout. A codec's stream holds many layouts, each with its own B0. */
  position(start: number, width: number): string;
}

function runFiles({ file, imports }: ExplorerData, api: object): object {
  const instances = new Map<string, { exports: object }>();
  const load = (name: string): object => {
    const known = instances.get(name);
    if (known) return known.exports;
    const instance = { exports: {} };
    const body = stored<ModuleBody>(moduleKey(name));
    if (!body) throw new Error(`This copy of the site lacks the code of ${name}.`);
    instances.set(name, instance);
    body(instance, instance.exports, (asked) =>
      asked === "draftwright" ? api : load(imports[name]?.[asked] ?? asked),
    );
    return instance.exports;
  };
  return load(file);
}

export function subjectOf(data: ExplorerData, changesOn: ReadonlySet<string>): Subject {
  const api = authoringApi((cids) => changesOn.has(changeKey(cids)));
  const layouts = new Map<string, LayoutDescriptor>();
  const layout: typeof api.layout = (options) => {
    const made = api.layout(options);
    layouts.set(made.id, made.descriptor);
    return made;
  };
  const fields: Fields = (path) => {
    const [id = "", key] = path.split(".");
    const descriptor = layouts.get(id);
    const shape = descriptor && layoutShape(descriptor);
    return shape?.kind === "group" ? shape.members({}).find((member) => member.key === key) : undefined;
  };
  const exported = Object.values(runFiles(data, { ...api, layout })).flat(Number.POSITIVE_INFINITY);
  const runnable = exported.filter(isDefinition).find(({ id }) => id === data.id);
  if (runnable?.kind === "layout") {
    return {
      runnable,
      input: layoutShape(runnable.descriptor),
      received: besideShape(runnable.descriptor),
      position: (start, width) => symbolPositionText({ start, width }, runnable, data.style),
    };
  }
  if (runnable?.kind !== "codec") throw new Error(`With these CIDs there is no "${data.id}".`);
  const { input, received } = runnable.schemas;
  return {
    runnable,
    input: schemaShape(input, fields),
    received: runnable.decodes ? schemaShape(received, fields) : undefined,
    known: runnable.known,
    position: (start, width) => (width > 1 ? `bits ${start}–${start + width - 1}` : `bit ${start}`),
  };
}
