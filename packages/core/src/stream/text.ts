import { IIOError } from "../errors.js";

/** The UTF-16 code units of a string. */
export function codeUnits(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < units.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

/** Java's modified UTF-8: each UTF-16 code unit is encoded separately, and NUL takes two bytes. */
export function encodeModifiedUtf8(text: string): number[] {
  const bytes: number[] = [];
  for (const unit of codeUnits(text)) {
    if (unit > 0 && unit < 0x80) bytes.push(unit);
    else if (unit < 0x800) bytes.push(0xc0 | (unit >> 6), 0x80 | (unit & 0x3f));
    else bytes.push(0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f));
  }
  return bytes;
}

export function decodeModifiedUtf8(bytes: Uint8Array): string {
  const malformed = () => new IIOError("IO", "the text is not modified UTF-8");
  let text = "";
  for (let i = 0; i < bytes.length; ) {
    const lead = bytes[i++]!;
    if ((lead & 0xc0) === 0x80 || lead >= 0xf0) throw malformed();
    const trailing = lead < 0x80 ? 0 : lead < 0xe0 ? 1 : 2;
    let unit = trailing === 0 ? lead : lead & (0x3f >> trailing);
    for (let n = 0; n < trailing; n++) {
      const byte = bytes[i++] ?? 0;
      if ((byte & 0xc0) !== 0x80) throw malformed();
      unit = (unit << 6) | (byte & 0x3f);
    }
    text += String.fromCharCode(unit);
  }
  return text;
}
