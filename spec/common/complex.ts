/** A complex value as [I, Q]. */
export type Point = readonly [number, number];

export const ZERO: Point = [0, 0];
export const ONE: Point = [1, 0];
export const MINUS_ONE: Point = [-1, 0];
export const J: Point = [0, 1];

// Adding 0 turns −0 into 0, so that equal points compare as equal.
export function multiply([a, b]: Point, [c, d]: Point): Point {
  return [a * c - b * d + 0, a * d + b * c + 0];
}

export function scale(point: Point, factor: number): Point {
  return multiply(point, [factor, 0]);
}

export function conjugate([i, q]: Point): Point {
  return [i, 0 - q];
}
