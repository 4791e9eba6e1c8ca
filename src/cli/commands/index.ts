import type { Register } from "../context.ts";
import { initCommand } from "./init.ts";

export const commands: readonly Register[] = [initCommand];
