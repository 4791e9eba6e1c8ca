import type { Format } from "./formats.ts";
import type { HouseStyle } from "./house-style.ts";

export interface DraftConfig {
  readonly name: string;
  /** Pinned numbers by id (`id.figure` for a layout's figure). Later drafts inherit them; `null` lets one go. */
  readonly numbers?: Readonly<Record<string, string | null>>;
  /** Printed as written, on the title page and in the header. */
  readonly date?: string;
}

/** A target outside this draft. */
export interface BaselineTarget {
  readonly number: string;
  readonly title?: string;
  readonly kind?: "clause" | "table" | "figure" | "equation";
}

/** Silences the findings of one rule that match all that is given. */
export interface Waiver {
  readonly rule: string;
  readonly reason: string;
  readonly cid?: string | number;
  readonly file?: string;
  /** A part of the message. */
  readonly match?: string;
}

/** How the packets of one link type of pcap and pcapng files hold a layout. */
export interface CaptureConfig {
  /** A LINKTYPE_ number of tcpdump.org. */
  readonly linkType: number;
  /** The id of the frames' layout. */
  readonly layout: string;
  /** The id of a layout of the whole packet, whose last field is the frame as `octets()`. */
  readonly header?: string;
  /** The header's other values, for `encode`. */
  readonly headerValues?: Readonly<Record<string, unknown>>;
  /** Whether frames have their final CRC, or the key of the header's flag that says so. Default: true. */
  readonly crc?: boolean | string;
}

export interface ProjectConfig {
  readonly title: string;
  readonly group?: string;
  /** Markdown for the title page. */
  readonly notice?: string;
  /** Oldest first; the last is the working draft. */
  readonly drafts: readonly DraftConfig[];
  /** Names for changes under several CIDs. Markers cite one as `{cid=@name}`, and definitions as `cid("@name", …)`. */
  readonly changes?: Readonly<Record<string, readonly (string | number)[]>>;
  readonly baseline?: Readonly<Record<string, BaselineTarget>>;
  /** The output folder, from the project folder. Default: `generated`. */
  readonly out?: string;
  /** What `build` writes and `check` expects. Default: md, docx, json. */
  readonly formats?: readonly Format[];
  readonly style?: { readonly [Part in keyof HouseStyle]?: Partial<HouseStyle[Part]> };
  /** A Word file whose styles, headers and page set-up the DOCX takes, from the project folder. */
  readonly template?: string;
  /** The link types that `decode` reads. `encode` writes a layout's first. */
  readonly captures?: readonly CaptureConfig[];
  readonly waivers?: readonly Waiver[];
}

/** Gives `draft.config.ts` its type. The values are checked when the project loads. */
export function project(config: ProjectConfig): ProjectConfig {
  return config;
}
