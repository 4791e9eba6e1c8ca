// Writes house.docx, the Word template of this project: node spec/sensorbus/template/make.mjs
// A group would make its own in Word. Only the styles, the page set-up, the header and the footer count.
import { writeFileSync } from "node:fs";
import { Document, Footer, Header, Packer, PageNumber, Paragraph, TextRun } from "docx";

const TEAL = "0F6470";
const MARGIN = 1247;
const A4 = { width: 11906, height: 16838 };

const style = (id, name, run, paragraph) => ({ id, name, basedOn: "Normal", quickFormat: true, run, paragraph });
const line = { style: "single", size: 8, color: TEAL, space: 4 };
const heading = (size, outlineLevel, more) => ({
  run: { size, bold: true, color: TEAL },
  paragraph: { outlineLevel, keepNext: true, spacing: { before: 320, after: 120 }, ...more },
});
const caption = { size: 20, italics: true, color: TEAL };
const margin = (border, ...children) =>
  new Paragraph({
    border,
    tabStops: [{ type: "right", position: A4.width - 2 * MARGIN }],
    children: children.map((run) => new TextRun({ size: 18, color: TEAL, ...run })),
  });

const template = new Document({
  creator: "Link Working Group",
  lastModifiedBy: "Link Working Group",
  styles: {
    default: {
      document: { run: { font: "Arial", size: 22 } },
      title: {
        run: { size: 60, color: TEAL },
        paragraph: { spacing: { before: 3600, after: 240 }, border: { bottom: line } },
      },
      heading1: heading(32, 0),
      heading2: heading(26, 1),
      heading3: heading(22, 2),
    },
    paragraphStyles: [
      { id: "Normal", name: "Normal", quickFormat: true },
      style("BodyText", "Body Text", {}, { spacing: { after: 140, line: 276 } }),
      style("Subtitle", "Subtitle", { size: 30 }, { spacing: { after: 480 } }),
      style("TitlePageText", "Title Page Text", { italics: true }, {}),
      style("TableCaption", "Table Caption", caption, {
        alignment: "center",
        keepNext: true,
        spacing: { before: 200, after: 80 },
      }),
      style("FigureCaption", "Figure Caption", caption, { alignment: "center", spacing: { before: 80, after: 200 } }),
      style(
        "Note",
        "Note",
        { size: 20 },
        { border: { left: { ...line, size: 18 } }, indent: { left: 200 }, spacing: { after: 140 } },
      ),
    ],
  },
  sections: [
    {
      properties: { page: { size: A4, margin: { top: 1531, bottom: 1418, left: MARGIN, right: MARGIN } } },
      headers: {
        default: new Header({
          children: [margin({ bottom: line }, { text: "{title}", bold: true }, { text: "\t{header.right}" })],
        }),
      },
      footers: {
        default: new Footer({
          children: [margin({ top: line }, { text: "{footer.left}\tPage " }, { children: [PageNumber.CURRENT] })],
        }),
      },
      children: [new Paragraph("The text of a template is not used.")],
    },
  ],
});

writeFileSync(new URL("house.docx", import.meta.url), await Packer.toBuffer(template));
