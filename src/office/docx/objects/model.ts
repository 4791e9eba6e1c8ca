import type { XmlElement } from "../../../ooxml/xml.ts";
import type { Archive } from "../../../ooxml/zip.ts";

/** The part of a Word file in which an object stands. */
export interface ObjectSource {
  readonly archive: Archive;
  readonly part: string;
  /** The attributes of the part's root, which declare the namespaces. */
  declarations: XmlElement["attributes"];
  /** A part defines each VML shape type once, where it is first used. By id. */
  readonly shapeTypes: Map<string, XmlElement>;
}

/** Something that Word draws and that is kept as its XML: an OLE object, a shape, a text box, a chart. */
export interface WordObject {
  /** A `w:drawing`, `w:pict`, `w:object`, or the `mc:AlternateContent` around some. */
  readonly element: XmlElement;
  readonly source: ObjectSource;
  /** How far it is raised above the line, in points. An equation object needs it. */
  readonly raised: number;
}

/** In CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}
