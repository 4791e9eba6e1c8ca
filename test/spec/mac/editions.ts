import { fileURLToPath } from "node:url";
import { createEdition } from "../../../src/edition/edition.ts";
import { openProject } from "../../../src/project/load.ts";

export const root = fileURLToPath(new URL("../../../spec/mac", import.meta.url));
const project = openProject(root);

export const working = createEdition(project);
export const balloted = createEdition(project, { draft: "D1.0" });
export const proposed = createEdition(project, { with: [5] });

export const layoutOf = (id: string, edition = working) => edition.definitions.all.get(id).definition;
