import { type Cid, cidFunction } from "./cid.ts";
import * as shared from "./exports.ts";

export { isDefinition } from "./definition.ts";
export { toJson } from "./json.ts";
export { Refusal } from "./refusal.ts";

type AuthoringApi = typeof shared & { readonly cid: Cid };

// A plain object copies much faster than a module's namespace.
const functions = { ...shared };

/** All that "draftwright" exports, with `cid` bound to one edition. `isOn` gets CIDs in their normal form. */
export function authoringApi(isOn: (cids: string[]) => boolean): AuthoringApi {
  return { ...functions, cid: cidFunction(isOn) };
}
