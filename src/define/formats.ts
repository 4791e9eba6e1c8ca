/** The languages of generated code. */
const CODE_FORMATS = ["c", "python", "wireshark"] as const;

/** What `build` can write. The compiler then asks for each one's maker in `tasks/output/formats.ts`. */
export const FORMATS = ["md", "docx", "json", "html", "pdf", "submissions", ...CODE_FORMATS] as const;

export type Format = (typeof FORMATS)[number];

export const DEFAULT_FORMATS: readonly Format[] = ["md", "docx", "json"];

export const isFormat = (name: string): name is Format => FORMATS.some((format) => format === name);

export const isCodeFormat = (name: string): boolean => CODE_FORMATS.some((format) => format === name);
