import { setImmediate } from "node:timers/promises";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Runs synchronous work to its end. A Ctrl-C during it takes effect right after. */
export async function deferringSignals(work: () => void): Promise<void> {
  const release = (): void => {
    for (const signal of SIGNALS) process.off(signal, raiseAgain);
  };
  const raiseAgain = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, raiseAgain);
  try {
    work();
  } finally {
    // A pending signal is delivered when the event loop next polls, which it has done by the second turn.
    await setImmediate();
    await setImmediate();
    release();
  }
}
