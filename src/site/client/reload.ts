// Reloads a served page after each build. The browser brings the reader back to the same place.
import { LIVE_EVENTS } from "../common/live.ts";

const shownBuild = document.currentScript?.dataset.build;
let events: EventSource | undefined;

/** Only while the page is visible: a browser opens few connections to one server, and hidden tabs would use them up. */
function listen(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/${LIVE_EVENTS}`);
  events.addEventListener("message", ({ data }) => data !== shownBuild && location.reload());
}

document.addEventListener("visibilitychange", listen);
listen();
