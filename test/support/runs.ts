/** `LONG=50 npm test` runs fifty times as many cases of every property, and `SEED` picks other ones. */
export const LONG = Number(process.env.LONG ?? 1);

/** The `numRuns` of a property that tries `quick` cases in an ordinary run. */
export const runs = (quick: number) => Math.ceil(quick * LONG);
