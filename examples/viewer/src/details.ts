import type { IIOMetadata, ImageTypeSpecifier, MetadataNode, StandardMetadata } from "@scanline/core";
import type { CollectedWarning } from "@scanline/event-adapters";
import { byId, element, formatBytes } from "./dom.js";
import type { ImageFile, Page } from "./image-file.js";
import type { Range } from "./renderer.js";

type Row = readonly [name: string, value: string | false | undefined];

/** A file can hold any number of warnings and fields. */
const MAX_ITEMS = 200;

const terms = (rows: readonly Row[]): HTMLElement[] =>
  rows.slice(0, MAX_ITEMS).flatMap(([name, value]) => (value ? [element("dt", name), element("dd", value)] : []));

function showFacts(rows: readonly Row[]): void {
  byId("facts").replaceChildren(...terms(rows));
}

export async function describe(
  { reader }: ImageFile,
  { index, width, height }: Page,
  reading: string | false,
  type?: ImageTypeSpecifier,
  range?: Range,
): Promise<void> {
  const tileSize = async () => `${await reader.getTileWidth(index)} × ${await reader.getTileHeight(index)}`;
  showFacts([
    ["Format", (await reader.getFormatName()).toUpperCase()],
    ["Size", `${width} × ${height}`],
    ["Pixels", type !== undefined && String(type)],
    ["Black to white", range?.map((value) => Number(value.toPrecision(6))).join(" to ")],
    ["Tiles", (await reader.isImageTiled(index)) && (await tileSize())],
    ["Reading", reading],
  ]);
}

export function addWarning({ code, warning }: CollectedWarning): void {
  const list = byId("warnings");
  const item = element("li", element("code", code), warning);
  const isRepeat = [...list.children].some((other) => other.isEqualNode(item));
  if (!isRepeat && list.childElementCount < MAX_ITEMS) list.append(item);
}

export function clearDetails(): void {
  for (const id of ["facts", "warnings"]) byId(id).replaceChildren();
  byId("metadata").replaceChildren(element("p", "Not read yet"));
}

export function showMetadata(metadata: IIOMetadata | null): void {
  const summary = terms(metadata ? standardRows(metadata.standard) : []);
  const tree = metadata?.getAsTree();
  const parts = [
    ...(summary.length > 0 ? [element("dl", ...summary)] : []),
    ...(tree?.children?.length ? [branch({ ...tree, name: `All ${tree.name.toUpperCase()} fields` })] : []),
  ];
  byId("metadata").replaceChildren(...(parts.length > 0 ? parts : [element("p", "None")]));
}

function standardRows({ resolution, orientation, iccProfile, exif, xmp, text = [], delayMs }: StandardMetadata): Row[] {
  return [
    ...text.map(({ keyword, value }): Row => [keyword, value]),
    ["Resolution", resolution && `${Math.round(resolution.x)} × ${Math.round(resolution.y)} ppi`],
    ["Orientation", orientation?.toString()],
    ["Delay", delayMs !== undefined && `${Math.round(delayMs)} ms`],
    ["ICC profile", iccProfile && formatBytes(iccProfile.length)],
    ["Exif", exif && formatBytes(exif.length)],
    ["XMP", xmp && formatBytes(xmp.length)],
  ];
}

/** A branch makes its contents when it is first opened. */
function branch({ name, children = [], list }: MetadataNode): HTMLElement {
  const details = element("details", element("summary", name));
  const fill = () => {
    const shown = children.slice(0, MAX_ITEMS).map((child, i) => (list ? { ...child, name: String(i) } : child));
    const leaves = shown.filter((child) => !child.children).map(({ name, value }): Row => [name, textOf(value)]);
    const more: Row = ["…", children.length > MAX_ITEMS && `${children.length - MAX_ITEMS} more`];
    const branches = shown.filter((child) => child.children).map(branch);
    details.append(element("dl", ...terms(leaves), ...terms([more])), ...branches);
  };
  details.addEventListener("toggle", fill, { once: true });
  return details;
}

const textOf = (value: unknown): string => (ArrayBuffer.isView(value) ? formatBytes(value.byteLength) : String(value));
