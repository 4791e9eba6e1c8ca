import fc from "fast-check";
import { afterAll, vi } from "vitest";
import { cleanUpFile } from "./cleanup.ts";
import { LONG, runs } from "./runs.ts";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 80211), numRuns: runs(100) });
if (LONG > 1) vi.setConfig({ testTimeout: 0 });
afterAll(cleanUpFile);
