import { openBox } from "./boxes.js";
import type { Coding } from "./coding.js";
import type { Item } from "./item.js";
import type { Contents } from "./meta-box.js";

// Which of a file's items are pictures of their own, and what the others are to those.

const ALPHA = /(auxiliary:alpha|(hevc|avc):2015:auxid:1)$/;
/** Plain names for the types of auxiliary image. */
const AUXILIARY_NAMES: readonly (readonly [name: string, type: RegExp])[] = [
  ["a depth map", /(auxiliary:depth|2015:auxid:2)$/],
  ["a gain map", /gainmap/i],
  ["a portrait matte", /matte$/i],
  ["an auxiliary image", /^/],
];

const auxiliaryType = (item: Item): string => openBox(item.properties, "auxC")?.skip(4).string() ?? "";

const isReadable = (item: Item, coding: Coding): boolean => [coding.itemType, "grid", "iden"].includes(item.type);

/** A `tmap` item (ISO 21496-1) derives an HDR picture from a base image and a gain map, which it lists in that order. */
const withoutToneMap = (item: Item): Item => (item.type === "tmap" ? (item.targets("dimg")[0] ?? item) : item);

const servesAnother = (item: Item): boolean =>
  item.targets("thmb").length + item.targets("auxl").length > 0 ||
  item.referrers("dimg").some((derived) => withoutToneMap(derived) !== item);

/** The primary image, and then the other pictures in file order. */
export function listImages({ primary, items, alternatives }: Contents, coding: Coding): Item[] {
  const first = withoutToneMap(primary);
  const others = new Set(items.filter((item) => isReadable(item, coding) && !item.isHidden && !servesAnother(item)));
  for (const group of alternatives) {
    const shown = group.includes(first) ? first : group.find((item) => others.has(item));
    for (const item of group) if (item !== shown) others.delete(item);
  }
  others.delete(first);
  return [first, ...others];
}

export const alphaOf = (item: Item): Item | undefined =>
  item.referrers("auxl").find((auxiliary) => ALPHA.test(auxiliaryType(auxiliary)));

export const thumbnailsOf = (item: Item, coding: Coding): Item[] =>
  [...new Set(item.referrers("thmb"))].filter((thumbnail) => isReadable(thumbnail, coding));

/** The names of what belongs to an image and is not part of its pixels. */
export function attachmentsOf(item: Item): string[] {
  const types = item.referrers("auxl").map(auxiliaryType);
  const names = types
    .filter((type) => !ALPHA.test(type))
    .map((type) => AUXILIARY_NAMES.find(([, kind]) => kind.test(type))![0]);
  if (item.referrers("dimg").some(({ type }) => type === "tmap")) names.push("a gain map");
  return [...new Set(names)];
}
