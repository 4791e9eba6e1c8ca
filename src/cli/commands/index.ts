import type { Register } from "../context.ts";
import { buildCommand } from "./build.ts";
import { initCommand } from "./init.ts";

export const commands: readonly Register[] = [initCommand, buildCommand];
