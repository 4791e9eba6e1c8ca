// What all scripts of the site need of the page that they run in.
import { memoize } from "../../support/memoize.ts";
import { type Content, fragment, html } from "../../write/html/escape.ts";
import { STORE } from "../common/data.ts";
import { HOME, textPath } from "../common/paths.ts";

export const root = document.body.dataset.root ?? "";

export const targetHref = (id: string, page: string, query = ""): string =>
  root + (page ? textPath("draft", page) : HOME) + query + fragment(id);

/** An element that the page is built with. */
export function element<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return found;
}

export function nearest<Found extends Element = HTMLElement>({ target }: Event, selector: string): Found | undefined {
  return (target instanceof Element && target.closest<Found>(selector)) || undefined;
}

export function fill(container: Element, content: Content): void {
  container.innerHTML = html`${content}`.markup;
}

/** What a data script has left under this key. */
export function stored<Data>(key: string): Data | undefined {
  return Reflect.get(globalThis, STORE)?.[key];
}

const requests = new Map<string, Promise<unknown>>();

/** Undefined if the file is missing. */
export async function loadData<Data>(path: string): Promise<Data | undefined> {
  const request = (): Promise<unknown> =>
    new Promise((settle) => {
      document.head.append(
        Object.assign(document.createElement("script"), { src: root + path, onload: settle, onerror: settle }),
      );
    });
  await memoize(requests, path, request);
  return stored(path);
}

export const missingData = (path: string): string => `The file ${path} is missing from this copy of the site.`;
