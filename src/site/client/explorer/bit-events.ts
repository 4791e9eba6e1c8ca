// The pointer and the keys on a stream's bits.
import { element, nearest } from "../page.ts";

const ARROWS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -8, ArrowDown: 8 };
/** The pointer must rest this long, so that it can cross other bits on its way to a link in the note. */
const REST_MILLISECONDS = 120;

type OnBit = (path: string, bit: number) => void;

export const pathAt = (event: Event): string => nearest(event, "[data-path]")?.dataset.path ?? "";

/** A stream is one stop for the Tab key, and the arrow keys move within it. */
function focusBit(path: string, bit: number, options?: FocusOptions): HTMLElement | undefined {
  const frame = element(`[data-path="${CSS.escape(path)}"]`);
  const cell = frame.querySelector<HTMLElement>(`[data-bit="${bit}"]`);
  if (!cell) return undefined;
  frame.querySelector('[data-bit][tabindex="0"]')?.setAttribute("tabindex", "-1");
  cell.tabIndex = 0;
  cell.focus(options);
  return cell;
}

export function watchBits(container: HTMLElement, { flip, point }: { flip: OnBit; point: OnBit }): void {
  let timer = 0;
  const pointAt = (event: Event): void => {
    // A field's name or value stands for its first bit.
    const { bit, start } = nearest(event, "[data-bit], [data-start]")?.dataset ?? {};
    if (bit ?? start) point(pathAt(event), Number(bit ?? start));
  };
  document.addEventListener("pointerover", (event) => {
    clearTimeout(timer);
    timer = window.setTimeout(pointAt, REST_MILLISECONDS, event);
  });
  container.addEventListener("focusin", pointAt);
  container.addEventListener("click", (event) => {
    const cell = nearest(event, "[data-bit]");
    if (!cell) return;
    const [path, bit, { top }] = [pathAt(event), Number(cell.dataset.bit), cell.getBoundingClientRect()];
    flip(path, bit);
    // The bit stays under the pointer, though a message may have come or gone above it.
    scrollBy(0, (focusBit(path, bit, { preventScroll: true })?.getBoundingClientRect().top ?? top) - top);
  });
  container.addEventListener("keydown", (event) => {
    const [cell, step] = [nearest(event, "[data-bit]"), ARROWS[event.key]];
    if (!cell || step === undefined || event.altKey) return;
    event.preventDefault();
    focusBit(pathAt(event), Number(cell.dataset.bit) + step);
  });
}
