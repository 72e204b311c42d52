// RFC 1321. Extended XMP is named by this digest, which browsers do not offer.

const BLOCK_BYTES = 64;
const ROTATIONS = [7, 12, 17, 22, 5, 9, 14, 20, 4, 11, 16, 23, 6, 10, 15, 21];

function pad(bytes: Uint8Array): DataView {
  const padded = new Uint8Array(Math.ceil((bytes.length + 9) / BLOCK_BYTES) * BLOCK_BYTES);
  padded.set(bytes);
  padded[bytes.length] = 0x80;
  const view = new DataView(padded.buffer);
  view.setBigUint64(padded.length - 8, BigInt(bytes.length * 8), true);
  return view;
}

function mix(round: number, b: number, c: number, d: number): number {
  if (round === 0) return (b & c) | (~b & d);
  if (round === 1) return (b & d) | (c & ~d);
  return round === 2 ? b ^ c ^ d : c ^ (b | ~d);
}

/** As 32 hexadecimal digits in upper case. */
export function md5(bytes: Uint8Array): string {
  const sines = Int32Array.from({ length: 64 }, (_, i) => Math.abs(Math.sin(i + 1)) * 2 ** 32);
  const words = sines.map((_, i) => [i, 5 * i + 1, 3 * i + 5, 7 * i][i >> 4]! % 16);
  const message = pad(bytes);
  const state = Int32Array.of(0x67452301, 0xefcdab89, 0x98badcfe, 0x10325476);
  for (let start = 0; start < message.byteLength; start += BLOCK_BYTES) {
    let [a = 0, b = 0, c = 0, d = 0] = state;
    for (let i = 0; i < 64; i++) {
      const sum = a + mix(i >> 4, b, c, d) + sines[i]! + message.getInt32(start + words[i]! * 4, true);
      const rotation = ROTATIONS[(i >> 4) * 4 + (i % 4)]!;
      [a, d, c, b] = [d, c, b, (b + ((sum << rotation) | (sum >>> (32 - rotation)))) | 0];
    }
    state.set([state[0]! + a, state[1]! + b, state[2]! + c, state[3]! + d]);
  }
  const digest = Array.from({ length: 16 }, (_, i) => (state[i >> 2]! >>> ((i % 4) * 8)) & 0xff);
  return digest.map((byte) => byte.toString(16).padStart(2, "0").toUpperCase()).join("");
}
