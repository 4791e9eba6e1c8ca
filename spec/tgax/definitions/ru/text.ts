// How RUs and subcarriers are written, in the draft and in refusals.
import type { Ru, RuSize } from "./tone-plan.ts";

export const signed = (value: number): string => String(value).replace("-", "−");

export const sizeText = (size: RuSize): string => (size === 1992 ? "2×996" : String(size));

export const ruText = ({ size, index }: Omit<Ru, "runs">): string => `${sizeText(size)}-tone RU ${index}`;

export const tonesText = ({ runs }: Pick<Ru, "runs">): string =>
  `[${runs.map((run) => run.map(signed).join(":")).join(", ")}]`;

export const yesOrNo = (flag: boolean): string => (flag ? "Yes" : "No");
