import { concatBytes, viewOf } from "@scanline/core/support";
import { D50, SRGB_COLORANTS } from "../colorimetry.js";
import { Header, TAG_ENTRY_SIZE } from "../profile.js";

const VERSION_2_4 = 0x02400000;
/** The function type, as the high half of a word, and its parameters g, a, b, c and d (ICC.1 section 10.18). */
const SRGB_CURVE = [3, 2.4, 1 / 1.055, 0.055 / 1.055, 1 / 12.92, 0.04045];

const ascii = (text: string): Uint8Array => Uint8Array.from(text, (char) => char.charCodeAt(0));

function tagOf(type: string, numbers: readonly number[]): Uint8Array {
  const data = new Uint8Array(4 + 4 * numbers.length);
  for (const [i, number] of numbers.entries()) viewOf(data).setInt32(4 + 4 * i, Math.round(number * 0x10000));
  return concatBytes([ascii(type), data]);
}

/**
 * sRGB as a version 2 profile. Little CMS's own has version 4, which forces black point compensation on for the
 * perceptual intent, whatever the source.
 */
export function createSRGBProfile(): Uint8Array {
  const tags = SRGB_COLORANTS.flatMap((colorant, i) => [
    { signature: `${"rgb"[i]}XYZ`, data: tagOf("XYZ ", colorant) },
    { signature: `${"rgb"[i]}TRC`, data: tagOf("para", SRGB_CURVE) },
  ]).concat({ signature: "wtpt", data: tagOf("XYZ ", D50) });
  const head = new Uint8Array(Header.TAG_TABLE + tags.length * TAG_ENTRY_SIZE);
  const view = viewOf(head);
  let size = head.length;
  for (const [i, { signature, data }] of tags.entries()) {
    const entry = Header.TAG_TABLE + i * TAG_ENTRY_SIZE;
    head.set(ascii(signature), entry);
    view.setUint32(entry + 4, size);
    view.setUint32(entry + 8, data.length);
    size += data.length;
  }
  view.setUint32(Header.SIZE, size);
  view.setUint32(Header.VERSION, VERSION_2_4);
  head.set(ascii("mntr"), Header.CLASS);
  head.set(ascii("RGB "), Header.DATA_SPACE);
  head.set(ascii("XYZ "), Header.CONNECTION_SPACE);
  head.set(ascii("acsp"), Header.SIGNATURE);
  view.setUint32(Header.TAG_COUNT, tags.length);
  return concatBytes([head, ...tags.map(({ data }) => data)]);
}
