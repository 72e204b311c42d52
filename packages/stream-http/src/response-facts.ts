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
  /** The body has a `Content-Encoding`, so ranges would count compressed bytes and not the file's. */
  readonly isEncoded: boolean;
  /** Whether the server says that it accepts Range requests. */
  readonly acceptsRanges: boolean;
  /** Without its `W/`, which a proxy that compresses adds to a strong tag. */
  readonly etag?: string;
  /** A weak tag may stay the same when the bytes change (RFC 9110, 8.8.1). */
  readonly isEtagWeak: boolean;
  readonly lastModified?: string;
  /** The file was modified in the second of the response, so it could change again under that date (8.8.2.2). */
  readonly isDateWeak: boolean;
}

/** RFC 9110, 14.4. */
const CONTENT_RANGE = /^bytes[ =]+(?:(\d+)-(\d+)|\*)\/(?:(\d+)|\*)$/i;

const numberOf = (digits: string | null | undefined) => (digits && /^\d+$/.test(digits) ? Number(digits) : undefined);

export function factsOf({ status, headers, type }: Response): ResponseFacts {
  const isEncoded = /^(x-)?(gzip|deflate|br|zstd|compress)\b/i.test(headers.get("content-encoding") ?? "");
  const etag = headers.get("etag");
  const lastModified = headers.get("last-modified") ?? undefined;
  const common = {
    isEncoded,
    acceptsRanges: /\bbytes\b/i.test(headers.get("accept-ranges") ?? ""),
    etag: etag?.replace(/^W\//, ""),
    isEtagWeak: etag?.startsWith("W/") === true,
    lastModified,
    isDateWeak: Date.parse(headers.get("date") ?? "") <= Date.parse(lastModified ?? ""),
  };
  if (status === PARTIAL_CONTENT || status === RANGE_NOT_SATISFIABLE) {
    const [, first, last, size] = CONTENT_RANGE.exec(headers.get("content-range") ?? "") ?? [];
    return { ...common, start: numberOf(first), end: last ? Number(last) + 1 : undefined, size: numberOf(size) };
  }
  // Across origins the encoding is hidden, and the length may be that of the compressed body.
  const size = isEncoded || type === "cors" ? undefined : numberOf(headers.get("content-length"));
  return { ...common, start: 0, end: size, size };
}

/**
 * Whether the server has marked its validator as weak, and gives no strong date in its place. Such a response must not
 * be combined with another (RFC 9110, 15.3.7.3).
 */
export const isWeaklyValidated = (facts: ResponseFacts): boolean =>
  facts.isEtagWeak && (!facts.lastModified || facts.isDateWeak);

/** Whether two responses are of the same file, or undefined when their validators cannot tell. */
export function isSameVersion(a: ResponseFacts, b: ResponseFacts): boolean | undefined {
  if (a.etag && b.etag) {
    if (a.etag !== b.etag) return false;
    if (!a.isEtagWeak && !b.isEtagWeak) return true;
  }
  if (!a.lastModified || !b.lastModified) return undefined;
  if (a.lastModified !== b.lastModified) return false;
  return isWeaklyValidated(a) || isWeaklyValidated(b) ? undefined : true;
}
