// All that keeps users' text from turning into markup, script or a path. It runs in a browser too.

/** Finished markup. Any other value in a template is text. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

export type Content = Html | string | number | false | undefined | readonly Content[];

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const UNSAFE = /[&<>"\uFFFE\uFFFF]|[^\P{Cc}\t\n\r]/gu;

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (content === false || content === undefined) return "";
  if (typeof content !== "object") return String(content).replace(UNSAFE, (found) => ENTITIES[found] ?? "\uFFFD");
  let markup = "";
  for (const part of content) markup += markupOf(part);
  return markup;
}

const unindented = new WeakMap<TemplateStringsArray, string[]>();

/** Escapes every value. A line end in the template, with the indentation after it, is only the code's layout. */
export function html(template: TemplateStringsArray, ...values: Content[]): Html {
  let parts = unindented.get(template);
  if (!parts) {
    parts = template.map((part) => part.replace(/\n */g, ""));
    unindented.set(template, parts);
  }
  let markup = "";
  for (let index = 0; index < parts.length; index++) markup += parts[index] + markupOf(values[index]);
  return new Html(markup);
}

/** Each with a space before it. `true` gives the bare name; `false` and `undefined` give nothing. */
export function attributes(values: Readonly<Record<string, string | number | boolean | undefined>>): Html {
  let markup = "";
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && value !== false) markup += value === true ? ` ${name}` : ` ${name}="${markupOf(value)}"`;
  }
  return new Html(markup);
}

export function joined(parts: readonly Content[], separator: Content): Html {
  return html`${parts.map((part, index) => (index === 0 ? part : [separator, part]))}`;
}

export const fragment = (id: string): string => `#${encodeURIComponent(id)}`;

/** A value as JavaScript that may also stand in a script element. */
export const scriptData = (value: unknown): string => JSON.stringify(value).replaceAll("<", "\\u003c");

const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;
const PLAIN_NAME = /^[a-z0-9][a-z0-9-]{0,63}$/;

function checksum(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(text)) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(36);
}

/**
 * A file name that every system and host takes, and that differs for two names even where case is ignored.
 * It depends on the name alone, so an address stays the same from build to build.
 */
export function fileName(name: string): string {
  if (PLAIN_NAME.test(name) && !DEVICE.test(name)) return name;
  const words = name.toLowerCase().match(/[a-z0-9]+/g) ?? ["page"];
  return `${words.join("-").slice(0, 50)}_${checksum(name)}`;
}
