// Tables, equations and code that are wider than the column.

/** A wider block would need smaller type than a browser prints, so its words may break as well. */
const WIDEST_EMS = 75;

/** Such a block is a stop for the Tab key, and shows on which side there is more, only while it must be scrolled. */
function showOverflow(scroller: Element): void {
  const { scrollLeft, scrollWidth, clientWidth } = scroller;
  if (scrollWidth > clientWidth) scroller.setAttribute("tabindex", "0");
  else scroller.removeAttribute("tabindex");
  scroller.classList.toggle("more-left", scrollLeft > 1);
  scroller.classList.toggle("more-right", scrollWidth - clientWidth - scrollLeft > 1);
}

/** Paper cannot scroll. The print styles shrink the type of a block until its narrowest form, in ems, fits. */
function measureForPaper(scrollers: readonly HTMLElement[]): void {
  for (const { classList } of scrollers) classList.add("measured");
  const widths = scrollers.map(
    (scroller) => scroller.scrollWidth / Number.parseFloat(getComputedStyle(scroller).fontSize),
  );
  for (const [index, ems] of widths.entries()) {
    const scroller = scrollers[index];
    scroller?.classList.remove("measured");
    scroller?.classList.toggle("cramped", ems > WIDEST_EMS);
    scroller?.style.setProperty("--ems", String(ems));
  }
}

export function fitWideBlocks(): void {
  const scrollers = [...document.querySelectorAll<HTMLElement>(".scroll")];
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) showOverflow(target);
  });
  for (const scroller of scrollers) {
    observer.observe(scroller);
    scroller.addEventListener("scroll", () => showOverflow(scroller), { passive: true });
  }
  addEventListener("beforeprint", () => measureForPaper(scrollers.filter((scroller) => scroller.matches(".text div"))));
}
