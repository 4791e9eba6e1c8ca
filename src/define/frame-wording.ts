/** The part of the wording that frames need, in Markdown. */
export interface FrameWording {
  readonly bigEndian: string;
  readonly littleEndian: string;
  readonly quicVarint: string;
  readonly leb128Varint: string;
  readonly extensible: string;
  readonly presentIfRoom: string;
  readonly oneOf: string;
  readonly usedOtherwise: string;
  /** From `{code}`, for bits that a receiver keeps; and from `{min}` and `{max}`, for a scale with special values. */
  readonly reservedIgnored: string;
  readonly reservedOthers: string;
  /** The value column of an example, from `{code}` and the `{value}` that it stands for. */
  readonly sentFor: string;
  /** From `{condition}`. */
  readonly presentWhen: string;
  readonly arbitraryWhen: string;
  readonly usedIf: string;
  /** What `{field}` stands for below: from `{name}`, and from the name of the `{outer}` field that holds it. */
  readonly subfield: string;
  readonly subfieldOf: string;
  /** Conditions, from `{field}` with `{codes}`, `{min}`, `{max}` or `{bit}`. */
  readonly is: string;
  readonly isNot: string;
  readonly isBetween: string;
  readonly isAtLeast: string;
  readonly isAtMost: string;
  readonly isPresent: string;
  readonly bitIsSet: string;
  /** From `{first}` and `{second}`. */
  readonly bothHold: string;
  readonly eitherHolds: string;
  readonly listedCodes: string;
  readonly eitherCode: string;
  readonly sumOf: string;
  readonly productOf: string;
  /** A choice in a condition, from `{code}` and `{label}`. */
  readonly labelledCode: string;
  /** Amounts, from `{field}`. */
  readonly valueIn: string;
  readonly indicatedBy: string;
  readonly bitsSetIn: string;
  /** From `{amount}`. */
  readonly bracketed: string;
  readonly entriesGivenBy: string;
  readonly octetsGivenBy: string;
  /** From `{min}` and `{max}`. */
  readonly entriesAtLeast: string;
  readonly entriesBetween: string;
  readonly widthRange: string;
  /** What `{fields}` stands for below, from the names of the `{first}` and the `{last}`. */
  readonly followingFields: string;
  readonly oneField: string;
  readonly fieldRange: string;
  /** From `{fields}`, and the `{bits}` in one unit. */
  readonly lengthInOctets: string;
  readonly lengthInBits: string;
  readonly lengthInUnits: string;
  readonly checksumOver: string;
  readonly checksumWithPseudoHeader: string;
  /** From `{name}`. */
  readonly countOf: string;
  /** From `{fill}` and `{bits}`. */
  readonly paddedTo: string;
  /** From the `{name}` and the `{code}` of one, and then from all `{identifiers}`. */
  readonly identifier: string;
  readonly identifiedBy: string;
  /** A box in a row of 32 bits that does not show its size, from `{name}` and `{width}`. */
  readonly nameWithWidth: string;
  /** Under an octets figure, from `{letter}` and `{name}`. */
  readonly entriesLetter: string;
  /** A list in an octets figure, from `{width}` and `{count}`; the first is for entries of one octet. */
  readonly entryCount: string;
  readonly repeatedOctets: string;
}
