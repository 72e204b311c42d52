// pako's port of zlib's own interface, which unlike its wrapper stops when the output is full. It ships no types.

declare module "pako/lib/zlib/inflate.js" {
  export interface ZStream {
    input?: Uint8Array;
    next_in: number;
    avail_in: number;
    total_in: number;
    output: Uint8Array;
    next_out: number;
    avail_out: number;
    msg?: string;
  }
  const zlib: {
    inflateInit2(stream: ZStream, windowBits: number): number;
    inflate(stream: ZStream, flush: number): number;
  };
  export default zlib;
}

declare module "pako/lib/zlib/crc32.js" {
  export default function crc32(previous: number, bytes: Uint8Array, length: number, offset: number): number;
}
