// Prints the counts of a Vitest JSON report, and fails on a test that failed or did not run.
import { readFileSync } from "node:fs";

const report = JSON.parse(readFileSync(process.argv[2], "utf8"));
const unloaded = report.testResults.filter((file) => file.status === "failed" && file.assertionResults.length === 0);
const failed = report.numFailedTests + unloaded.length;
const skipped = report.numTotalTests - report.numPassedTests - report.numFailedTests;
console.log(`${report.numPassedTests} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = report.success && failed + skipped === 0 ? 0 : 1;
