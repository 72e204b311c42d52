/** The order of the bytes in a number. */
export type ByteOrder = "BIG_ENDIAN" | "LITTLE_ENDIAN";

export const NO_BYTES: Uint8Array = new Uint8Array(0);

const PLATFORM_ORDER: ByteOrder = new Uint8Array(Uint16Array.of(1).buffer)[0] ? "LITTLE_ENDIAN" : "BIG_ENDIAN";

/** Converts numbers of `size` bytes between `order` and the platform's byte order, in place. */
export function reorderBytes(bytes: Uint8Array, size: number, order: ByteOrder): Uint8Array {
  if (order === PLATFORM_ORDER || size === 1) return bytes;
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low]!;
      bytes[low] = bytes[high]!;
      bytes[high] = byte;
    }
  }
  return bytes;
}

export function concatBytes(parts: readonly Uint8Array[], length: number): Uint8Array {
  const whole = new Uint8Array(length);
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
