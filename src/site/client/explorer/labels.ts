import { type Content, Html } from "../../../write/html/escape.ts";
import type { ExplorerData } from "../../common/explorer-data.ts";

/** Prints the Markdown of a name or a label, which was turned into markup when the site was built. */
export class Labels {
  readonly #markup: ReadonlyMap<string, string>;

  constructor({ labels }: ExplorerData) {
    this.#markup = new Map(labels);
  }

  /** The name of a repeated field ends in its indexes. */
  rich(markdown: string): Content {
    const [, name = "", indexes] = /^(.*?)((?: \[\d+\])*)$/s.exec(markdown) ?? [];
    const markup = this.#markup.get(name);
    return markup === undefined ? markdown : [new Html(markup), indexes];
  }

  plain(markdown: string): string {
    const markup = this.#markup.get(markdown);
    return markup === undefined ? markdown : new DOMParser().parseFromString(markup, "text/html").body.textContent;
  }
}
