import { changesOf } from "../../../changes/sites.ts";
import { bareCid } from "../../../define/cid-form.ts";
import { toJson } from "../../../define/json.ts";
import { changeKey, cidsText } from "../../../document/changes.ts";
import { plainId } from "../../../document/figure-ids.ts";
import type { Cids } from "../../../document/nodes.ts";
import type { ModuleSource } from "../../../project/modules/modules.ts";
import { counted } from "../../../support/counted.ts";
import { naturalOrder } from "../../../support/natural-order.ts";
import { attributes, type Content, Html, html } from "../../../write/html/escape.ts";
import { shortened } from "../../common/ballot-table.ts";
import { dataScript } from "../../common/data.ts";
import { EXPLORER_DATA, type ExplorerData } from "../../common/explorer-data.ts";
import { EXPLORERS, explorerPath } from "../../common/paths.ts";
import { sitePage } from "../frame.ts";
import { PageLinks } from "../links.ts";
import { markdownLabel, markdownPlain } from "../markdown.ts";
import type { Explorable, Website } from "../model.ts";
import { fieldNotes, layoutsIn, richLabels } from "./fields.ts";
import { isZod, modulePath, packagesOf, withImports } from "./modules.ts";

export const EXPLORER_SCRIPT = "assets/explorer.js";
const LONGEST_COMMENT = 90;

const callsIn = (sources: readonly ModuleSource[]): Cids[] =>
  changesOf(sources.flatMap(({ sites }) => sites.filter(({ kind }) => kind === "call")));

function explorerData(
  links: PageLinks,
  explored: Explorable,
  file: string,
  sources: readonly ModuleSource[],
): ExplorerData {
  const { website } = links;
  const layouts = layoutsIn(website, explored, sources);
  return {
    id: explored.id,
    file,
    imports: Object.fromEntries(sources.map((source) => [source.file, Object.fromEntries(source.imports)])),
    changesOn: callsIn(sources).filter(website.edition.selection.isOn).map(changeKey),
    examples: (website.examples().get(explored.id) ?? []).map(({ id, input }) => ({ id, input: toJson(input) })),
    style: website.project.style,
    fields: fieldNotes(links, layouts),
    labels: richLabels(links, layouts),
  };
}

function exampleMenu(links: PageLinks, { id }: Explorable): Content {
  const options = (links.website.examples().get(id) ?? []).map(
    (example) => html`<option value="${example.id}">${markdownPlain(links, example.title)}</option>`,
  );
  const own = html`<option value="" hidden>Your own values</option>`;
  return (
    options.length > 0 && html`<label class="start">Example<select name="example">${options}${own}</select></label>`
  );
}

/** Of the changes that can alter its bits. A CID that only rewords a field has no switch. */
function changeSwitches(links: PageLinks, explored: Explorable, sources: readonly ModuleSource[]): Content {
  const { website } = links;
  const shaping = new Set([explored, ...layoutsIn(website, explored, sources)].flatMap(({ id }) => website.cidsOf(id)));
  const altersBits = (cid: string): boolean => shaping.has(cid) && website.impactOf(cid).wire !== false;
  const changes = callsIn(sources).filter((cids) => cids.some(altersBits));
  const switches = changes
    .sort((a, b) => naturalOrder(changeKey(a), changeKey(b)))
    .map((cids) => {
      const comment = shortened(website.project.comments.get(bareCid(cids[0] ?? ""))?.comment ?? "", LONGEST_COMMENT);
      const own = attributes({ value: changeKey(cids), checked: website.edition.selection.isOn(cids) });
      return html`<label><input type="checkbox"${own}><span>${cidsText(cids)} <small>${comment}</small></span></label>`;
    });
  return (
    switches.length > 0 && html`<details class="changes"><summary>Switch CIDs on and off</summary>${switches}</details>`
  );
}

function workbench(links: PageLinks, explored: Explorable, sources: readonly ModuleSource[]): Html {
  return html`
    <noscript><p>The bit explorer needs JavaScript. The draft prints the same fields and examples without it.</p></noscript>
    <div class="explorer needs-script">
      <section class="inputs" aria-label="Values">
        ${exampleMenu(links, explored)}
        <form class="values" autocomplete="off"></form>
        <details class="json">
          <summary>As JSON</summary><textarea name="json" aria-label="The values as JSON" rows="10" spellcheck="false"></textarea>
        </details>
        ${changeSwitches(links, explored, sources)}
        <div class="foot"><div class="glance" aria-hidden="true"></div><button type="button" class="undo">Undo</button></div>
      </section>
      <section class="outputs" aria-label="Bits">
        <div class="state" role="status"></div>
        <form class="values received"></form>
        <div class="streams"></div>
        <div class="results"></div>
        <aside class="field-note" aria-label="The chosen bit"></aside>
      </section>
    </div>`;
}

export function explorerPage(website: Website, explored: Explorable): string {
  const links = new PageLinks(website, explorerPath(explored.id));
  const file = website.edition.definitions.get(explored.id)?.file ?? "";
  const sources = withImports(website.project.modules, [file]);
  const packages = packagesOf(sources);
  const foreign = packages.filter((name) => !isZod(name));
  const excuse = `It cannot run in a browser, as it imports ${foreign.join(", ")}.`;
  const runnable = (): Html => html`
    ${workbench(links, explored, sources)}
    <script>${new Html(dataScript(EXPLORER_DATA, explorerData(links, explored, file, sources)))}</script>`;
  const main = html`
    <div class="column broad">
      <h1>${markdownLabel(links, explored.title)}</h1>
      <p class="aside">${links.toTarget(explored.id, html`The ${explored.kind} <code>${explored.id}</code>`)}</p>
      ${foreign.length === 0 ? runnable() : html`<p class="notice">${excuse}</p>`}
    </div>`;
  const scripts = [...[...packages, ...sources.map((source) => source.file)].map(modulePath), EXPLORER_SCRIPT];
  const title = markdownPlain(links, explored.title);
  return sitePage(links, { title, section: "Bits", scripts: foreign.length === 0 ? scripts : [] }, main);
}

export function explorerIndex(website: Website): string {
  const links = new PageLinks(website, EXPLORERS);
  const printed = [...website.draft.targets.keys()].map(plainId);
  const all = [...new Set([...printed, ...website.explorables().keys()])].flatMap(
    (id) => website.explorables().get(id) ?? [],
  );
  const row = (explored: Explorable): Html => {
    const [first, ...others] = new Set(explored.kind === "layout" ? explored.variants.map(({ width }) => width) : []);
    return html`
      <tr>
        <th scope="row"><a href="${explorerPath(explored.id)}">${markdownLabel(links, explored.title)}</a></th>
        <td>${first === undefined || others.length > 0 ? "variable" : counted(first, "bit")}</td>
        <td class="count">${website.examples().get(explored.id)?.length}</td>
      </tr>`;
  };
  const list = (title: string, kind: Explorable["kind"]): Content => {
    const rows = all.filter((explored) => explored.kind === kind).map(row);
    const head = html`<thead><tr><th>Title</th><th>Length</th><th class="count">Examples</th></tr></thead>`;
    return (
      rows.length > 0 && html`<h2>${title}</h2><table class="list catalogue">${head}<tbody>${rows}</tbody></table>`
    );
  };
  const lead =
    "Each of these runs the draft’s own definition in your browser. Change a value, flip a bit or paste hex.";
  const main = html`
    <div class="column">
      <h1>Bit explorer</h1>
      <p>${all.length > 0 ? lead : "This draft defines no layout and no codec."}</p>
      ${list("Encoders", "codec")}${list("Fields and frames", "layout")}
    </div>`;
  return sitePage(links, { title: "Bit explorer", section: "Bits" }, main);
}
