import { messageOf, refuse } from "../../document/findings.ts";

/** What we use of pdf.js, whose own declarations in unpdf do not resolve under Node's rules. */
export interface Pdf {
  numPages: number;
  getDestinations(): Promise<Record<string, unknown[]>>;
  getPageIndex(reference: unknown): Promise<number>;
  getPage(number: number): Promise<Page>;
  destroy(): Promise<void>;
}

interface Page {
  getViewport(options: { scale: number }): {
    height: number;
    convertToViewportPoint(x: number, y: number): [number, number];
  };
  getTextContent(): Promise<{ items: TextItem[] }>;
  cleanup(): void;
}

interface TextItem {
  str: string;
  transform: [number, number, number, number, number, number];
  width: number;
  height: number;
}

/** `file` names the PDF in a refusal. */
export async function withPdf<Result>(
  bytes: Uint8Array,
  file: string | undefined,
  read: (pdf: Pdf) => Promise<Result>,
): Promise<Result> {
  const { getDocumentProxy } = await import("unpdf");
  try {
    // A copy, as pdf.js takes the buffer over.
    const pdf: Pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 });
    return await read(pdf).finally(() => pdf.destroy());
  } catch (thrown) {
    if (!(thrown instanceof Error) || !thrown.name.endsWith("Exception")) throw thrown;
    const locked = thrown.name === "PasswordException";
    const message = locked
      ? "This PDF needs a password. Save a copy without one."
      : `This file is not a PDF, or is damaged: ${messageOf(thrown)}`;
    return refuse("pdf", message, file);
  }
}
