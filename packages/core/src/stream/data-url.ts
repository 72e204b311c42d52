import { illegalArgument } from "../errors.js";
import { codeUnits } from "./text.js";

/** The bytes of a `data:` URL (RFC 2397). `fetch` is not used, since a page's `connect-src` policy may forbid it. */
export function bytesOfDataUrl(href: string): Uint8Array {
  try {
    const [, mediaType, data] = /^data:([^,]*),([^#]*)/.exec(href)!;
    const text = data!.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return new Uint8Array(codeUnits(/; *base64 *$/i.test(mediaType!) ? atob(text) : text));
  } catch {
    throw illegalArgument("the data: URL has no comma, or its base64 is malformed");
  }
}
