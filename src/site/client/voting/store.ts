// A voter's comments in the browser's storage. Each has a key of its own, so that two tabs lose none of each other's.
import { once } from "../../../support/memoize.ts";
import { STORAGE_PAGE } from "../../common/paths.ts";
import { root } from "../page.ts";
import { type StorageRequest, storedValues } from "./storage-entries.ts";

export const FORM_KEYS = ["clause", "page", "line", "category", "comment", "proposed", "mustSatisfy"] as const;

/** What the voter left out is empty. `id` is the time of writing, and `anchor` the id of the clause. */
export type OwnComment = Readonly<Record<(typeof FORM_KEYS)[number] | "id" | "draft" | "anchor" | "quote", string>>;

export interface OwnBallot {
  readonly name: string;
  readonly comments: readonly OwnComment[];
}

export const NOT_KEPT =
  "This browser does not let the site keep your comments. Allow it to store data, or copy them elsewhere.";

const NAME_KEY = "name";
const PATIENCE_MILLISECONDS = 10_000;

const storageFrame = once(
  () =>
    new Promise<Window | null>((loaded) => {
      const frame = Object.assign(document.createElement("iframe"), { hidden: true, src: root + STORAGE_PAGE });
      frame.addEventListener("load", () => loaded(frame.contentWindow));
      document.body.append(frame);
    }),
);

async function send(request: StorageRequest): Promise<Record<string, string> | undefined> {
  if (location.protocol !== "file:") return storedValues(request);
  const [frame, { port1, port2 }] = [await storageFrame(), new MessageChannel()];
  return new Promise((answer) => {
    port1.onmessage = ({ data }) => answer(data);
    setTimeout(answer, PATIENCE_MILLISECONDS);
    frame?.postMessage(request, "*", [port2]);
  });
}

/** Each gives the ballot as it then stands, or undefined if it could not be kept. */
async function ballotAfter(put?: StorageRequest["put"]): Promise<OwnBallot | undefined> {
  const values = await send({ prefix: `draftwright\n${document.body.dataset.project}\n`, put });
  if (!values) return undefined;
  const { [NAME_KEY]: name = "", ...written } = values;
  return {
    name,
    comments: Object.entries(written)
      .sort()
      .map(([, json]) => JSON.parse(json)),
  };
}

export const readBallot = (): Promise<OwnBallot | undefined> => ballotAfter();

export const keepName = (name: string): Promise<OwnBallot | undefined> => ballotAfter([NAME_KEY, name]);

/** A comment with no words is taken out. */
export function keepComment(comment: OwnComment): Promise<OwnBallot | undefined> {
  return ballotAfter([comment.id, (comment.comment + comment.proposed).trim() ? JSON.stringify(comment) : null]);
}
