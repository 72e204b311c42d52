import type { IPTCFields } from "@scanline/core";
import { attributes, elements, removeProperties } from "./properties.js";

const DUBLIN_CORE = "http://purl.org/dc/elements/1.1/";

/** The namespace, usual prefix, name and kind of list of each field, from the IPTC Photo Metadata Standard. */
const PROPERTIES = {
  caption: [DUBLIN_CORE, "dc", "description", "Alt"],
  credit: ["http://ns.adobe.com/photoshop/1.0/", "photoshop", "Credit", ""],
  copyright: [DUBLIN_CORE, "dc", "rights", "Alt"],
  keywords: [DUBLIN_CORE, "dc", "subject", "Bag"],
} as const;

export type IPTCField = keyof typeof PROPERTIES;

export const IPTC_FIELDS: readonly IPTCField[] = ["caption", "credit", "copyright", "keywords"];

const RDF_END = /<\/rdf:RDF\s*>/;
const EMPTY_PACKET =
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"></rdf:RDF></x:xmpmeta>';
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const MAX_CODE_POINT = 0x10ffff;

/** The field's name under its usual prefix, and under the one that this packet binds to its namespace. */
function namesOf(xmp: string, field: IPTCField): string {
  const [namespace, prefix, name] = PROPERTIES[field];
  const bound = new RegExp(`xmlns:([\\w-]{1,64})=["']${namespace}`).exec(xmp)?.[1] ?? prefix;
  return `(?:${prefix}|${bound}):${name}`;
}

const unescapeXml = (text: string): string =>
  text.replace(/<!\[CDATA\[(.*?)(?:]]>|$)|&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gis, (all, data, code, name) =>
    code ? String.fromCodePoint(Math.min(Number(`0${code}`), MAX_CODE_POINT)) : (data ?? ENTITIES[name] ?? all),
  );

/** XML cannot hold most control characters at all. */
const escapeXml = (text: string): string =>
  text.replace(/[^\t\n\r -\uffff]/g, "").replace(/[&<>\r]/g, (character) => `&#${character.charCodeAt(0)};`);

/** The values of a field that are not empty. Of a text in several languages, the default comes first. */
function parseValues(xmp: string, field: IPTCField): string[] {
  const names = namesOf(xmp, field);
  const content = elements(names).exec(xmp)?.[2] ?? attributes(names).exec(xmp)?.[2]?.slice(1, -1) ?? "";
  const items = [...content.matchAll(elements("rdf:li"))];
  const defaults = items.filter(([item]) => /^[^>]*x-default/.test(item));
  const values = (field !== "keywords" && defaults.length > 0 ? defaults : items).map((item) => item[2] ?? "");
  return (content.includes("<rdf:") ? values : [content]).map(unescapeXml).filter((value) => value.trim());
}

/** The frames of an animation share one packet, which would otherwise be searched again for each of them. */
let latest: { xmp: string; values: { [Field in IPTCField]?: readonly string[] } } | undefined;

export function xmpValues(xmp: string, field: IPTCField): readonly string[] {
  if (latest?.xmp !== xmp) latest = { xmp, values: {} };
  latest.values[field] ??= parseValues(xmp, field);
  return latest.values[field];
}

export const valuesOf = (iptc: IPTCFields | undefined, field: IPTCField): string[] =>
  [iptc?.[field] ?? []].flat().filter(Boolean);

/** The packet with exactly these values for a field. Text that is not RDF is returned as it is. */
export function withXmpValues(packet: string | undefined, field: IPTCField, values: readonly string[]): string {
  const xmp = packet || EMPTY_PACKET;
  const rest = removeProperties(xmp, namesOf(xmp, field));
  if (values.length === 0) return rest;
  const [namespace, prefix, name, list] = PROPERTIES[field];
  const language = list === "Alt" ? ' xml:lang="x-default"' : "";
  const items = values.map((value) => `<rdf:li${language}>${escapeXml(value)}</rdf:li>`).join("");
  const content = list ? `<rdf:${list}>${items}</rdf:${list}>` : escapeXml(values[0]!);
  // All descriptions in a packet must be about the same resource.
  const about = /\srdf:about=("[^"<]*"|'[^'<]*')/.exec(xmp)?.[1] ?? '""';
  const property = `<${prefix}:${name}>${content}</${prefix}:${name}>`;
  const description = `<rdf:Description rdf:about=${about} xmlns:${prefix}="${namespace}">${property}</rdf:Description>`;
  return rest.replace(RDF_END, (end) => description + end);
}
