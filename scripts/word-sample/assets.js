// The sample's pictures and objects, as Word would store them.
import { writeXlsx } from "../../dist/office/sheets/xlsx-write.js";
import { officeType } from "../../dist/ooxml/content-types.js";
import { namespaceAttributes } from "../../dist/ooxml/namespaces.js";
import { linkTo, Package } from "../../dist/ooxml/package.js";

const MAIN = "word/document.xml";
const SHAPES = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape";
const OTHERS = `xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office" xmlns:wps="${SHAPES}"`;

/** A frame of two inches by one, after [MS-EMF]: a header, one record that draws within a box, and the end. */
function emf(record) {
  const header = [1, 88, 0, 0, 191, 95, 0, 0, 5080, 2540, 0x464d4520, 0x10000, 132, 3, 1, 0, 0, 0, 960, 960, 254, 254];
  return Buffer.from(Int32Array.of(...header, record, 24, 10, 10, 180, 85, 14, 20, 0, 16, 20).buffer);
}

const [ELLIPSE, RECTANGLE] = [42, 43];

/** `objectXml` is given a function that adds a part and returns its id. */
function objectFile(objectXml) {
  const file = new Package();
  const xml = objectXml((type, name, contentType, bytes) => {
    file.add(name, contentType, bytes);
    return file.relate(MAIN, linkTo(type, name));
  });
  const body = `<w:body><w:p><w:r>${xml}</w:r></w:p></w:body>`;
  file.add(
    MAIN,
    officeType("wordprocessingml.document.main"),
    `<w:document${namespaceAttributes} ${OTHERS}>${body}</w:document>`,
  );
  file.relate("", linkTo("officeDocument", MAIN));
  return file.zip();
}

function sheet(add) {
  const cells = writeXlsx([{ heading: "Rate", width: 10 }], [[6], [54]]);
  const data = add(
    "package",
    "word/embeddings/sheet.xlsx",
    officeType("spreadsheetml.sheet").replace("+xml", ""),
    cells,
  );
  const preview = add("image", "word/media/sheet.emf", "image/x-emf", emf(RECTANGLE));
  return (
    '<w:object><v:shapetype id="_x0000_t75" coordsize="21600,21600" o:spt="75" o:preferrelative="t" filled="f" stroked="f"/>' +
    `<v:shape id="_x0000_i1025" type="#_x0000_t75" style="width:144pt;height:72pt" o:ole=""><v:imagedata r:id="${preview}" o:title=""/></v:shape>` +
    `<o:OLEObject Type="Embed" ProgID="Excel.Sheet.12" ShapeID="_x0000_i1025" DrawAspect="Content" ObjectID="_1" r:id="${data}"/></w:object>`
  );
}

function textBox(words) {
  const size = 'cx="1828800" cy="457200"';
  return (
    `<w:drawing><wp:inline><wp:extent ${size}/><wp:docPr id="1" name="Text box"/><a:graphic><a:graphicData uri="${SHAPES}"><wps:wsp><wps:cNvSpPr txBox="1"/>` +
    `<wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext ${size}/></a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom><a:ln><a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln></wps:spPr>` +
    `<wps:txbx><w:txbxContent><w:p><w:r><w:t>${words}</w:t></w:r></w:p></w:txbxContent></wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing>`
  );
}

export const assets = {
  "blocks.svg":
    '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="50"><rect x="1" y="1" width="198" height="48" fill="none" stroke="black"/><text x="100" y="30" text-anchor="middle">Encoder</text></svg>',
  "ellipse.emf": emf(ELLIPSE),
  "sheet.docx": objectFile(sheet),
  "old-box.docx": objectFile(() => textBox("One antenna")),
  "new-box.docx": objectFile(() => textBox("Two antennas")),
};
