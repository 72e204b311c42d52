// T.81 table B.1: the byte that follows 0xFF.
export const MARKER_PREFIX = 0xff;
export const SOF0 = 0xc0;
export const SOF1 = 0xc1;
export const SOF2 = 0xc2;
export const DHT = 0xc4;
export const RST0 = 0xd0;
export const SOI = 0xd8;
export const EOI = 0xd9;
export const SOS = 0xda;
export const DQT = 0xdb;
export const DRI = 0xdd;
export const APP0 = 0xe0;
export const APP15 = 0xef;
export const COM = 0xfe;

export const NUM_RESTART_MARKERS = 8;
/** A segment's length has 16 bits, and counts itself. */
export const MAX_SEGMENT_BYTES = 0xffff - 2;

export const isRestart = (marker: number): boolean => marker >= RST0 && marker < RST0 + NUM_RESTART_MARKERS;

export const holdsMetadata = (marker: number): boolean => (marker >= APP0 && marker <= APP15) || marker === COM;

/** A marker, and the bytes that follow its length. */
export interface JPEGSegment {
  /** The byte after 0xFF: 0xE0 for APP0. */
  readonly marker: number;
  readonly data: Uint8Array;
}
