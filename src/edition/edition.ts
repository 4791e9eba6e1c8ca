import { toJson } from "../define/api.ts";
import type { Definition, ExampleDefinition } from "../define/model.ts";
import { messageOf, type Place, refuse } from "../document/findings.ts";
import type { Cids } from "../document/nodes.ts";
import type { Project } from "../project/model.ts";
import { Definitions } from "../project/modules/definitions.ts";
import { TimedOut } from "../project/modules/supervisor.ts";
import { memoize, once } from "../support/memoize.ts";
import type { Edition, EditionOptions, Selection, Vector } from "./model.ts";
import { select, switchChange, switchCids } from "./selection.ts";

/** By definition, so that editions which share an example run it once. */
const vectors = new WeakMap<ExampleDefinition, Vector>();

function runExample({ modules }: Project, example: ExampleDefinition, at: Place): Vector {
  const { id, title, of, input } = example;
  const vector = { id, title, of: of.id, input: toJson(input), at };
  try {
    return { ...vector, run: modules.supervisor.runExample(example, at, () => of.run(input)) };
  } catch (thrown) {
    if (thrown instanceof TimedOut) throw thrown;
    return { ...vector, error: messageOf(thrown) };
  }
}

function editionOf(project: Project, selection: Selection, evaluate: () => Definitions): Edition {
  const definitions = once(evaluate);
  const vector = (id: string): Vector | undefined => {
    const placed = definitions().get(id);
    if (placed?.definition.kind !== "example") return undefined;
    const { definition, at } = placed;
    return memoize(vectors, definition, () => runExample(project, definition, at));
  };
  const allVectors = once(() => [...definitions().all.keys()].flatMap((id) => vector(id) ?? []));
  const derived = (cids: Cids, other: Selection): Edition =>
    editionOf(project, other, () => definitions().switched(cids, other.isOn));
  const attachments = new Map<unknown, unknown>();
  const edition: Edition = {
    project,
    selection,
    get definitions() {
      return definitions();
    },
    get vectors() {
      return allVectors();
    },
    vector,
    get<D extends Definition>({ id, kind }: D): D {
      const found = definitions().get(id)?.definition;
      return found?.kind === kind ? (found as D) : refuse("unknown-id", `${selection.label} has no ${kind} "${id}".`);
    },
    switched: (cids, on) => derived(cids, switchCids(project, selection, cids, on)),
    switchedChange: (cids, on) => derived(cids, switchChange(selection, cids, on)),
    attached: <T>(type: new (edition: Edition) => T): T => memoize(attachments, type, () => new type(edition)) as T,
  };
  return edition;
}

export function createEdition(project: Project, options: EditionOptions = {}): Edition {
  return rerun({ project, selection: select(project, options) });
}

/** The same edition with every file run afresh. */
export function rerun({ project, selection }: Pick<Edition, "project" | "selection">): Edition {
  return editionOf(project, selection, () => new Definitions(project.modules, selection.isOn));
}
