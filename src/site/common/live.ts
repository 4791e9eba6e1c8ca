/** Where `serve` announces its builds, and the script that listens. No file of a site has either path. */
export const LIVE_EVENTS = "live/events";
export const LIVE_SCRIPT = "live/reload.js";
