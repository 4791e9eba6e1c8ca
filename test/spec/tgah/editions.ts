import { fileURLToPath } from "node:url";
import { createEdition } from "../../../src/edition/edition.ts";
import { openProject } from "../../../src/project/load.ts";

const root = fileURLToPath(new URL("../../../spec/tgah", import.meta.url));
export const project = openProject(root);

export const working = createEdition(project);
export const balloted = createEdition(project, { draft: "D0.1" });
export const published = createEdition(project, { with: [872, 873] });
