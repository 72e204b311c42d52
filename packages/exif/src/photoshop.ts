// Photoshop's image resource blocks, which JPEG keeps in APP13 and TIFF in tag 34377.
import { concatBytes, viewOf } from "@scanline/core/support";

export const IPTC_RESOURCE = 0x0404;

/** "8BIM". */
const SIGNATURE = 0x3842494d;
/** A signature, an id, an empty name and a size. */
const MIN_HEADER_BYTES = 12;
const NAME_OFFSET = 6;

export interface Resource {
  readonly id: number;
  readonly data: Uint8Array;
  /** The signature, id and name, as stored. */
  readonly start: Uint8Array;
}

const even = (length: number): number => length + (length % 2);

/** The resources up to the first damaged one. Empty when the bytes are something else. */
export function parseResources(bytes: Uint8Array): Resource[] {
  const view = viewOf(bytes);
  const resources: Resource[] = [];
  for (let at = 0; at + MIN_HEADER_BYTES <= bytes.length && view.getUint32(at) === SIGNATURE; ) {
    const dataAt = at + NAME_OFFSET + even(1 + bytes[at + NAME_OFFSET]!) + 4;
    const size = dataAt <= bytes.length ? view.getUint32(dataAt - 4) : 0;
    if (dataAt + size > bytes.length) break;
    const data = bytes.subarray(dataAt, dataAt + size);
    resources.push({ id: view.getUint16(at + 4), data, start: bytes.subarray(at, dataAt - 4) });
    at = dataAt + even(size);
  }
  return resources;
}

export function serializeResources(resources: readonly Resource[]): Uint8Array | undefined {
  const parts = resources.flatMap(({ start, data }) => {
    const size = new Uint8Array(4);
    viewOf(size).setUint32(0, data.length);
    return [start, size, data, new Uint8Array(data.length % 2)];
  });
  return parts.length > 0 ? concatBytes(parts) : undefined;
}

/** Photoshop's image resources with only those whose id passes a test. Undefined when none is left. */
export const filterResources = (
  resources: Uint8Array | undefined,
  keeps: (id: number) => boolean,
): Uint8Array | undefined => resources && serializeResources(parseResources(resources).filter(({ id }) => keeps(id)));
