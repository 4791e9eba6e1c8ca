import { refuse } from "./findings.ts";

export const MEGABYTE = 1_000_000;

export function checkSize(path: string, size: number, limit = Number.POSITIVE_INFINITY): void {
  if (size > limit) refuse("limit", `The file has ${size} bytes; the limit is ${limit / MEGABYTE} MB.`, path);
}
