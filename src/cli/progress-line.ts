import type { Progress } from "../support/progress.ts";
import type { Terminal } from "./terminal.ts";

const BAR_WIDTH = 24;
const QUIET_MILLISECONDS = 150;
const ERASE_LINE = "\r\x1b[K";

/** One line that redraws itself, shown only to a person and only once the work has taken a moment. */
export function progressLine(terminal: Terminal): { show: Progress; clear: () => void } {
  let drawnAt = Date.now();
  let drawn = false;
  return {
    show(step, done, total) {
      if (!terminal.interactive || Date.now() - drawnAt < QUIET_MILLISECONDS) return;
      const filled = Math.min(BAR_WIDTH, Math.round((BAR_WIDTH * done) / Math.max(total, 1)));
      terminal.err(`${ERASE_LINE}[${"#".repeat(filled).padEnd(BAR_WIDTH)}] ${step}`);
      drawnAt = Date.now();
      drawn = true;
    },
    clear() {
      if (drawn) terminal.err(ERASE_LINE);
      drawn = false;
    },
  };
}
