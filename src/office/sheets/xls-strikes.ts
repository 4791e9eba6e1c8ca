// SheetJS reads no fonts from an .xls file, so what is struck through is read here from its records ([MS-XLS]).

import { addTo } from "../../support/collections.ts";

/** Whether a cell's text is struck through from this character on. */
export interface StrikeRun {
  readonly start: number;
  readonly struck: boolean;
}

/** The runs of each cell that has a struck one, by `cellKey`. */
export type Strikes = ReadonlyMap<string, readonly StrikeRun[]>;

export const cellKey = (row: number, column: number): string => `${row}:${column}`;

interface BiffRecord {
  readonly type: number;
  /** Its data, and then that of its Continue records. */
  readonly pieces: [Buffer, ...Buffer[]];
}

const RECORD = {
  begin: 0x809,
  end: 0x0a,
  continued: 0x3c,
  font: 0x31,
  style: 0xe0,
  sheet: 0x85,
  strings: 0xfc,
  stringCell: 0xfd,
  numberCells: 0xbd,
};
/** Formula, Number, Label, BoolErr and RK. Like a string cell, each starts with its row, column and style. */
const OTHER_CELLS = [0x06, 0x203, 0x204, 0x205, 0x27e];
const BIFF8 = 0x600;
const STRIKE_OUT = 0x08;
const STRING_FLAG = { wide: 0x01, phonetic: 0x04, rich: 0x08 };

/** Those of the workbook or sheet that begins at the offset, without those of the charts in it. */
function recordsAt(stream: Buffer, start: number): BiffRecord[] {
  const records: BiffRecord[] = [];
  let depth = 0;
  for (let at = start; at + 4 <= stream.length; ) {
    const [type, length] = [stream.readUInt16LE(at), stream.readUInt16LE(at + 2)];
    const data = stream.subarray(at + 4, at + 4 + length);
    at += 4 + length;
    if (type === RECORD.begin) depth++;
    if (type === RECORD.end && --depth <= 0) break;
    if (depth !== 1) continue;
    if (type === RECORD.continued) records.at(-1)?.pieces.push(data);
    else records.push({ type, pieces: [data] });
  }
  return records;
}

/** By the index of each shared string that has fonts of its own. */
function stringRuns({ pieces }: BiffRecord, isStruck: (font: number) => boolean): Map<number, StrikeRun[]> {
  const data = Buffer.concat(pieces);
  const runs = new Map<number, StrikeRun[]>();
  const lengths = pieces.map(({ length }) => length).reverse();
  let [at, pieceEnd] = [8, 0];
  const next = (octets: number): number => {
    at += octets;
    return data.readUIntLE(at - octets, octets);
  };
  const nextPiece = (): void => {
    pieceEnd += lengths.pop() ?? Number.POSITIVE_INFINITY;
  };
  for (let index = 0; index < data.readUInt32LE(4) && at < data.length; index++) {
    while (pieceEnd <= at) nextPiece();
    const [length, flags] = [next(2), next(1)];
    const runCount = flags & STRING_FLAG.rich ? next(2) : 0;
    const phoneticOctets = flags & STRING_FLAG.phonetic ? next(4) : 0;
    let [left, width] = [length, flags & STRING_FLAG.wide ? 2 : 1];
    // Characters that go on in the next piece say again there how wide they are.
    while (at + left * width > pieceEnd) {
      [left, at] = [left - (pieceEnd - at) / width, pieceEnd];
      nextPiece();
      width = next(1) & STRING_FLAG.wide ? 2 : 1;
    }
    at += left * width;
    for (let run = 0; run < runCount; run++) addTo(runs, index, { start: next(2), struck: isStruck(next(2)) });
    at += phoneticOctets;
  }
  return runs;
}

function sheetStrikes(
  records: readonly BiffRecord[],
  struckStyles: readonly boolean[],
  strings: ReadonlyMap<number, readonly StrikeRun[]>,
): Strikes {
  const strikes = new Map<string, StrikeRun[]>();
  for (const { type, pieces } of records) {
    const [data] = pieces;
    // In a row of numbers, each has two octets for its style and four for its value.
    const note = (index: number, own: readonly StrikeRun[] = []): void => {
      const runs = [{ start: 0, struck: struckStyles[data.readUInt16LE(4 + 6 * index)] === true }, ...own];
      if (runs.some(({ struck }) => struck))
        strikes.set(cellKey(data.readUInt16LE(0), data.readUInt16LE(2) + index), runs);
    };
    if (type === RECORD.stringCell) note(0, strings.get(data.readUInt32LE(6)));
    else if (type === RECORD.numberCells) for (let index = 0; 6 * index + 12 <= data.length; index++) note(index);
    else if (OTHER_CELLS.includes(type)) note(0);
  }
  return strikes;
}

/** For each sheet, in SheetJS's order; none in files older than Excel 97. Throws a `RangeError` if a record is cut off. */
export function readStrikes(stream: Buffer): Strikes[] {
  const workbook = recordsAt(stream, 0);
  const dataOf = (wanted: number): Buffer[] =>
    workbook.flatMap(({ type, pieces }) => (type === wanted ? pieces[0] : []));
  if (dataOf(RECORD.begin)[0]?.readUInt16LE(0) !== BIFF8) return [];
  const fonts = dataOf(RECORD.font).map((font) => (font.readUInt16LE(2) & STRIKE_OUT) !== 0);
  if (!fonts.includes(true)) return [];
  // No font has the index 4.
  const isStruck = (font: number): boolean => fonts[font < 4 ? font : font - 1] === true;
  const styles = dataOf(RECORD.style).map((style) => isStruck(style.readUInt16LE(0)));
  const table = workbook.find(({ type }) => type === RECORD.strings);
  const strings = table ? stringRuns(table, isStruck) : new Map();
  const starts = dataOf(RECORD.sheet).map((sheet) => sheet.readUInt32LE(0));
  return starts.sort((a, b) => a - b).map((start) => sheetStrikes(recordsAt(stream, start), styles, strings));
}
