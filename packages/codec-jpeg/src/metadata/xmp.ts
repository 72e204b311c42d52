// XMP Specification part 3, section 1.1.3. What does not fit one segment is "extended XMP", in segments that each hold
// its digest, its length and their own offset.
import { concatBytes } from "@scanline/core/support";
import { ascii, decodeText, encodeText, split, startsWith, uint32, uint32At } from "../bytes.js";
import type { JPEGSegment } from "../markers.js";
import { md5 } from "./md5.js";
import { Signature, type Warn, warnOfDamage } from "./signature.js";
import type { JPEGMetadata } from "./types.js";

export const XMP = new Signature(1, "http://ns.adobe.com/xap/1.0/\0");
export const EXTENDED_XMP = new Signature(1, "http://ns.adobe.com/xmp/extension/\0");

const GUID_BYTES = 32;
const LENGTH_OFFSET = GUID_BYTES;
const POSITION_OFFSET = GUID_BYTES + 4;
const PART_OFFSET = GUID_BYTES + 8;
const LINK_VALUE = /HasExtendedXMP\s{0,16}(?:=\s{0,16}["']|>)([0-9A-Fa-f]{32})/;
const LINK = /\s[\w.-]{1,64}:HasExtendedXMP=["']\w{32}["']|<([\w.-]{1,64}:HasExtendedXMP)>\w{32}<\/\1>/;
const RDF_END = "</rdf:RDF>";

/** A packet that says only where the rest is. */
const linkTo = (guid: string): string =>
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
  `<rdf:Description rdf:about="" xmlns:xmpNote="http://ns.adobe.com/xmp/note/" xmpNote:HasExtendedXMP="${guid}"/>` +
  `${RDF_END}</x:xmpmeta>`;

function joinParts(segments: readonly JPEGSegment[], guid: string): string | undefined {
  const name = ascii(guid);
  const parts = EXTENDED_XMP.bodiesIn(segments).filter((body) => startsWith(body, name));
  parts.sort((a, b) => uint32At(a, POSITION_OFFSET) - uint32At(b, POSITION_OFFSET));
  const whole = concatBytes(parts.map((part) => part.subarray(PART_OFFSET)));
  return parts[0] && whole.length === uint32At(parts[0], LENGTH_OFFSET) ? decodeText(whole) : undefined;
}

export function parseXmp(segments: readonly JPEGSegment[], warn: Warn): JPEGMetadata {
  const [body] = XMP.bodiesIn(segments);
  const xmp = body && decodeText(body);
  const guid = xmp?.match(LINK_VALUE)?.[1];
  // Editors often drop the extension and leave the link.
  if (!guid || !segments.some((segment) => EXTENDED_XMP.matches(segment))) return { xmp };
  const text = joinParts(segments, guid) ?? warnOfDamage(warn, "extended XMP");
  if (text === undefined) return { xmp };
  return xmp === linkTo(guid) ? { xmp: text } : { xmp, extendedXmp: { guid, text } };
}

/** One packet with the properties of both parts, as other formats hold it. */
export function wholeXmp({ xmp, extendedXmp }: JPEGMetadata): string | undefined {
  if (!xmp || !extendedXmp) return xmp;
  const { text } = extendedXmp;
  const [start, end] = [text.indexOf("<rdf:Description"), text.lastIndexOf(RDF_END)];
  if (start < 0 || end < 0) return xmp;
  return xmp.replace(LINK, "").replace(RDF_END, () => text.slice(start, end) + RDF_END);
}

function withExtension(packet: Uint8Array, guid: string, extension: Uint8Array): JPEGSegment[] {
  const size = EXTENDED_XMP.capacity - PART_OFFSET;
  const parts = split(extension, size).map((part, i) =>
    EXTENDED_XMP.segment(ascii(guid), uint32(extension.length), uint32(i * size), part),
  );
  return [XMP.segment(packet), ...parts];
}

export function xmpSegments(metadata: JPEGMetadata): JPEGSegment[] {
  const { xmp, extendedXmp } = metadata;
  if (!xmp) return [];
  const packet = encodeText(xmp);
  if (packet.length <= XMP.capacity) {
    return extendedXmp ? withExtension(packet, extendedXmp.guid, encodeText(extendedXmp.text)) : [XMP.segment(packet)];
  }
  const whole = encodeText(wholeXmp(metadata)!);
  const guid = md5(whole);
  return withExtension(encodeText(linkTo(guid)), guid, whole);
}
