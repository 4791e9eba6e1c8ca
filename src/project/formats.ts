import type { ProjectConfig } from "../define/config.ts";

export type Format = NonNullable<ProjectConfig["formats"]>[number];

export const FORMATS = ["md", "docx", "json", "html", "pdf", "submissions"] as const satisfies readonly Format[];

export const isFormat = (name: string): name is Format => FORMATS.some((format) => format === name);
