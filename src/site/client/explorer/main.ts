import { EXPLORER_DATA, type ExplorerData } from "../../common/explorer-data.ts";
import { stored } from "../page.ts";
import { Explorer } from "./explorer.ts";

const data = stored<ExplorerData>(EXPLORER_DATA);
if (data) {
  const explorer = new Explorer(data);
  explorer.restore();
  // An anchor, as of the link that skips to the text, is no state.
  addEventListener("hashchange", () => location.hash.includes("=") && explorer.restore());
}
