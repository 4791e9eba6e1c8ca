/** What `build` can write. The compiler then asks for each one's maker in `tasks/output/formats.ts`. */
export const FORMATS = ["md", "docx", "json", "html", "pdf", "submissions", "c", "python", "wireshark"] as const;

export type Format = (typeof FORMATS)[number];

export const DEFAULT_FORMATS: readonly Format[] = ["md", "docx", "json"];

export const isFormat = (name: string): name is Format => FORMATS.some((format) => format === name);
