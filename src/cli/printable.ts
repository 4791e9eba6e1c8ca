/** Keeps users' text from steering the terminal: control characters but line ends and tabs show as `\x1b`. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`);
}
