// The script of every page. All that it adds is a comfort: the pages read well without it.
import { followMovedAnchor, keepPlaceOnSwitch, markPlaceInPane } from "./anchors.ts";
import { startBallot } from "./ballot.ts";
import { reachScrollers, searchOnSlash } from "./keyboard.ts";
import { startPreviews } from "./previews.ts";
import { highlightQuery, startSearch } from "./search.ts";

const part = document.querySelector<HTMLElement>("[data-part]");
if (part?.dataset.part === "ballot") startBallot(part);
if (part?.dataset.part === "search") startSearch(part);

followMovedAnchor();
markPlaceInPane();
keepPlaceOnSwitch();
startPreviews();
highlightQuery();
reachScrollers();
searchOnSlash();
