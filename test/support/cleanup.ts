// Test files share their modules, so a helper's own `afterAll` would serve only the first file that imports it.
const pending: (() => unknown)[] = [];

/** Runs `cleanUp` once the current test file has ended. */
export function afterFile(cleanUp: () => unknown) {
  pending.push(cleanUp);
}

export async function cleanUpFile() {
  for (const cleanUp of pending.splice(0).reverse()) await cleanUp();
}
