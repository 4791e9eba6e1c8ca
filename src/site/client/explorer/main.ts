import { EXPLORER_DATA, type ExplorerData } from "../../common/explorer-data.ts";
import { stored } from "../page.ts";
import { Explorer } from "./explorer.ts";

const data = stored<ExplorerData>(EXPLORER_DATA);
if (data) {
  const explorer = new Explorer(data);
  explorer.restore();
  addEventListener("popstate", () => explorer.restore());
}
