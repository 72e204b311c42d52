export const PARTIAL_CONTENT = 206;
export const RANGE_NOT_SATISFIABLE = 416;

/** What a response's headers say of the file. Across origins a browser may hide all but `Last-Modified`. */
export interface ResponseFacts {
  /** Where the body starts in the file. */
  readonly start?: number;
  /** Where the body ends in the file. */
  readonly end?: number;
  /** The size of the whole file. */
  readonly size?: number;
  /** The body is compressed for the journey, so that ranges count other bytes than the file's. */
  readonly isEncoded: boolean;
  readonly etag?: string;
  readonly lastModified?: string;
}

/** RFC 9110, 14.4. */
const CONTENT_RANGE = /^bytes[ =]+(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/i;

const numberOf = (digits: string | null | undefined) => (digits && /^\d+$/.test(digits) ? Number(digits) : undefined);

export function factsOf({ status, headers, type }: Response): ResponseFacts {
  const isEncoded = /^(x-)?(gzip|deflate|br|zstd|compress)\b/i.test(headers.get("content-encoding") ?? "");
  const common = {
    isEncoded,
    // A proxy that compresses makes a strong tag weak.
    etag: headers.get("etag")?.replace(/^W\//, ""),
    lastModified: headers.get("last-modified") ?? undefined,
  };
  if (status === PARTIAL_CONTENT || status === RANGE_NOT_SATISFIABLE) {
    const [, first, last, size] = CONTENT_RANGE.exec(headers.get("content-range") ?? "") ?? [];
    return { ...common, start: numberOf(first), end: last ? Number(last) + 1 : undefined, size: numberOf(size) };
  }
  // Across origins the encoding is hidden, and the length may be that of the compressed body.
  const size = isEncoded || type === "cors" ? undefined : numberOf(headers.get("content-length"));
  return { ...common, start: 0, end: size, size };
}

/** Whether two responses are of the same file, or undefined when they have no validator in common. */
export function isSameVersion(a: ResponseFacts, b: ResponseFacts): boolean | undefined {
  if (a.etag && b.etag) return a.etag === b.etag;
  return a.lastModified && b.lastModified ? a.lastModified === b.lastModified : undefined;
}
