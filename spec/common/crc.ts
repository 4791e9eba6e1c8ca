/** x⁸ + x² + x + 1, started from all ones and complemented: the CRC of HT-SIG, which later SIG fields reuse. */
export const CRC_8 = { width: 8, poly: 0x07, init: 0xff, xorOut: 0xff } as const;
