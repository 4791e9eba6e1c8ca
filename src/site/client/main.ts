// The script of every page. All that it adds is a comfort: the pages read well without it.

import { followMovedAnchor, markPlaceInPane, offerLinks } from "./anchors.ts";
import { startBallot } from "./ballot.ts";
import { searchOnSlash, skipInPlace } from "./keyboard.ts";
import { goToPlace, keepPlaceOnSwitch } from "./place.ts";
import { startPreviews } from "./previews.ts";
import { highlightQuery, startSearch } from "./search.ts";
import { stepThroughChanges } from "./stepping.ts";
import { startMargin } from "./voting/margin.ts";
import { startOwnBallot } from "./voting/own-ballot.ts";
import { fitWideBlocks } from "./wide.ts";

const part = document.querySelector<HTMLElement>("[data-part]");
if (part?.dataset.part === "ballot") startBallot(part);
if (part?.dataset.part === "search") startSearch(part);
if (part?.dataset.part === "own-ballot") startOwnBallot(part);
const write = document.querySelector<HTMLElement>(".write");
if (write) startMargin(write);

offerLinks();
// The browser first scrolls to the fragment, and pictures and fonts must have taken their room.
addEventListener("load", () => {
  goToPlace();
  stepThroughChanges();
});
followMovedAnchor();
markPlaceInPane();
keepPlaceOnSwitch();
startPreviews();
highlightQuery();
fitWideBlocks();
searchOnSlash();
skipInPlace();
