/** Wireshark's own limit. A greater length is damage, and is never allocated. */
export const MAX_PACKET_OCTETS = 262_144;

/** What a capture file says of the packets of one interface. */
export interface Link {
  /** A LINKTYPE_ number of tcpdump.org. */
  readonly linkType: number;
  /** Whether the packets end with their frame check sequence, where the file says so. */
  readonly hasFcs?: boolean;
}

export interface Packet extends Link {
  readonly octets: Uint8Array;
  /** Its length on the medium, which is greater if the capture has cut it short. */
  readonly originalLength: number;
}

/** The file itself is damaged, so that the next packet cannot be found. */
export class DamagedCapture extends Error {
  constructor(offset: number, cause: string) {
    super(`At octet ${offset} of the file: ${cause}`);
    this.name = "DamagedCapture";
  }
}
