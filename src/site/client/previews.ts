// Shows the target of a reference, or the comment of a tag, while the pointer or the focus rests on it.
import { cidPreview, type PreviewData } from "../common/data.ts";
import { previewData } from "../common/paths.ts";
import { loadData, nearest, root } from "./page.ts";

const DELAY_MILLISECONDS = 250;
const GAP = 8;

const pageOf = ({ pathname }: { pathname: string }): string | undefined =>
  /\/(?:draft|changes)\/([^/]+?)(?:\.html)?$/.exec(pathname)?.[1];

async function previewOf(link: HTMLAnchorElement): Promise<DocumentFragment | undefined> {
  const { target, cid = "" } = link.dataset;
  const page = pageOf(target === undefined ? location : link);
  const previews = page === undefined ? undefined : await loadData<PreviewData>(previewData(page));
  const markup = previews?.find(([key]) => key === (target ?? cidPreview(cid)))?.[1];
  if (markup === undefined) return undefined;
  const { content } = Object.assign(document.createElement("template"), { innerHTML: markup });
  for (const image of content.querySelectorAll("img")) image.setAttribute("src", root + image.getAttribute("src"));
  return content;
}

/** Under the link if there is room, else above it, and always inside the window. */
function place(box: HTMLElement, link: Element): void {
  const { left, top, bottom } = link.getBoundingClientRect();
  const fitsBelow = bottom + GAP + box.offsetHeight < innerHeight || top < box.offsetHeight + GAP;
  const x = Math.max(GAP, Math.min(left, document.documentElement.clientWidth - box.offsetWidth - GAP));
  box.style.translate = `${x + scrollX}px ${scrollY + (fitsBelow ? bottom + GAP : top - GAP - box.offsetHeight)}px`;
}

export function startPreviews(): void {
  const box = Object.assign(document.createElement("div"), { className: "preview", role: "tooltip", hidden: true });
  document.body.append(box);
  let wanted: HTMLAnchorElement | undefined;
  let timer = 0;
  const update = async (): Promise<void> => {
    const link = wanted;
    const content = link && (await previewOf(link));
    if (link !== wanted) return;
    box.replaceChildren(content ?? "");
    box.hidden = !content;
    if (link) place(box, link);
  };
  const want = (link: HTMLAnchorElement | undefined, delay: number): void => {
    if (link === wanted) return;
    wanted = link;
    clearTimeout(timer);
    timer = window.setTimeout(update, delay);
  };
  const point = (event: Event): void => {
    if (!nearest(event, ".preview")) want(nearest(event, "a[data-target], a[data-cid]"), DELAY_MILLISECONDS);
  };
  document.addEventListener("pointerover", (event) => event.pointerType === "mouse" && point(event));
  // A tap focuses a link too, but only to follow it.
  document.addEventListener("focusin", (event) =>
    nearest(event, ":focus-visible") ? point(event) : want(undefined, 0),
  );
  document.addEventListener("click", (event) => nearest(event, "a") && want(undefined, 0));
  document.addEventListener("keydown", ({ key }) => key === "Escape" && want(undefined, 0));
}
