// Reloads a served page after each build. The same words stay in view, wherever the edit has moved them.

import { LIVE_EVENTS } from "../common/live.ts";
import { currentPlace } from "./place.ts";

const shownBuild = document.currentScript?.dataset.build;
let events: EventSource | undefined;

function reload(): void {
  const place = currentPlace();
  if (place.startsWith("?")) history.replaceState(null, "", place);
  // The browser would scroll back to the old offset, after the page has found its place.
  history.scrollRestoration = place.startsWith("?") ? "manual" : "auto";
  location.reload();
}

/** Only while the page is visible: a browser opens few connections to one server, and hidden tabs would use them up. */
function listen(): void {
  events?.close();
  if (document.hidden) return;
  events = new EventSource(`/${LIVE_EVENTS}`);
  events.addEventListener("message", ({ data }) => data !== shownBuild && reload());
}

document.addEventListener("visibilitychange", listen);
listen();
