// Pictures and objects as Word writes them.
import { strToU8, zipSync } from "fflate";
import { wordParts } from "./word-fixture.ts";

const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006";

/** A frame of two inches by one with an ellipse in it, after [MS-EMF] 2.3.4.2, 2.3.5.5 and 2.3.4.1. */
export function emf(inset = 10) {
  const header = [1, 88, 0, 0, 191, 95, 0, 0, 5080, 2540, 0x464d4520, 0x10000, 132, 3, 1, 0, 0, 0, 960, 960, 254, 254];
  return Buffer.from(Int32Array.of(...header, 42, 24, inset, inset, 180, 85, 14, 20, 0, 16, 20).buffer);
}

export const SHAPE_TYPE = '<v:shapetype id="_x0000_t75" coordsize="21600,21600" o:spt="75" filled="f" stroked="f"/>';

/** Only the first object of a file defines the shape type. */
export const oleObject = (program: string, data: string, { first = false, format = "" } = {}) =>
  `<w:r>${format}<w:object>${first ? SHAPE_TYPE : ""}<v:shape id="_x0000_i1025" type="#_x0000_t75" style="width:144pt;height:72pt" o:ole=""><v:imagedata r:id="media/a.emf" o:title=""/></v:shape>` +
  `<o:OLEObject Type="Embed" ProgID="${program}" ShapeID="_x0000_i1025" DrawAspect="Content" ObjectID="_1" r:id="${data}"/></w:object></w:r>`;

const drawing = (uri: string, content: string) =>
  `<w:drawing><wp:inline><wp:extent cx="1828800" cy="914400"/><wp:docPr id="1" name="Drawing"/><a:graphic><a:graphicData uri="${uri}">${content}</a:graphicData></a:graphic></wp:inline></w:drawing>`;
const FRAME = '<a:xfrm><a:off x="0" y="0"/><a:ext cx="1828800" cy="914400"/></a:xfrm><a:prstGeom prst="rect"/>';

/** Two inches by one. `blip` is the attribute that names its file. */
export const drawnPicture = (blip: string, crop = "") =>
  `<w:r>${drawing(
    `${DRAWING}/picture`,
    `<pic:pic xmlns:pic="${DRAWING}/picture"><pic:nvPicPr><pic:cNvPr id="0" name="p"/><pic:cNvPicPr/></pic:nvPicPr><pic:blipFill><a:blip ${blip}/>${crop}</pic:blipFill><pic:spPr>${FRAME}</pic:spPr></pic:pic>`,
  )}</w:r>`;

export const chart = `<w:r>${drawing(`${DRAWING}/chart`, `<c:chart xmlns:c="${DRAWING}/chart" r:id="charts/chart1.xml"/>`)}</w:r>`;

export const textBox = (blocks: string) =>
  `<w:r><mc:AlternateContent><mc:Choice Requires="wps">${drawing(
    "http://schemas.microsoft.com/office/word/2010/wordprocessingShape",
    `<wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr>${FRAME}</wps:spPr><wps:txbx><w:txbxContent>${blocks}</w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp>`,
  )}</mc:Choice><mc:Fallback><w:pict><v:rect id="Box 1" style="width:144pt;height:72pt"><v:textbox><w:txbxContent>${blocks}</w:txbxContent></v:textbox></v:rect></w:pict></mc:Fallback></mc:AlternateContent></w:r>`;

const relationship = (id: string, type: string, target = id, more = "") =>
  `<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"${more}/>`;

/** A Word file with the parts that these objects name, and the relationship `far` to a picture outside it. */
export function fileWithObjects(body: string[]) {
  const parts = wordParts(body, { media: { "media/a.emf": emf() } });
  const edit = (name: string, added: string) => {
    parts[name] = strToU8(
      Buffer.from(parts[name])
        .toString()
        .replace(/<\/\w+>$/, `${added}$&`),
    );
  };
  const types = {
    emf: "image/x-emf",
    bin: "application/vnd.openxmlformats-officedocument.oleObject",
    xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    xml: "application/vnd.openxmlformats-officedocument.drawingml.chart+xml",
  };
  edit(
    "[Content_Types].xml",
    Object.entries(types)
      .map(([ending, type]) => `<Default Extension="${ending}" ContentType="${type}"/>`)
      .join(""),
  );
  edit(
    "word/_rels/document.xml.rels",
    relationship("embeddings/a.bin", "oleObject") +
      relationship("embeddings/b.bin", "oleObject") +
      relationship("charts/chart1.xml", "chart") +
      relationship("far", "image", "file:///Z:/pictures/far.png", ' TargetMode="External"'),
  );
  const xml = Buffer.from(parts["word/_rels/document.xml.rels"]).toString();
  // An id may hold no slash.
  const withValidIds = (text: string) =>
    strToU8(text.replace(/(?<=\b(?:Id|r:id|r:embed)=")[^"]*/g, (id) => id.replace("/", "-")));
  return zipSync({
    ...parts,
    "word/_rels/document.xml.rels": withValidIds(xml),
    "word/document.xml": withValidIds(Buffer.from(parts["word/document.xml"]).toString()),
    "word/embeddings/a.bin": strToU8("first object"),
    "word/embeddings/b.bin": strToU8("second object"),
    "word/embeddings/data.xlsx": strToU8("chart data"),
    "word/charts/chart1.xml": strToU8(
      `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:r="${RELATIONSHIPS}"><c:chart><c:plotArea><c:pieChart/></c:plotArea></c:chart><c:externalData r:id="data"/></c:chartSpace>`,
    ),
    "word/charts/_rels/chart1.xml.rels": strToU8(
      `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${relationship("data", "package", "../embeddings/data.xlsx")}</Relationships>`,
    ),
  });
}
