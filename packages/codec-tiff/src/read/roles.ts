import type { TIFFMetadata } from "../metadata/format.js";
import type { FileContext } from "../structure/ifd-chain.js";
import { isFullImage } from "../structure/subfile.js";
import type { ImageList, ListedImage } from "./image-list.js";

/** GDAL writes all overviews and then all their masks, and no pyramid has this many levels. */
const MAX_MASK_DISTANCE = 128;

const areaOf = ({ grid }: ListedImage): number => grid.width * grid.height;
const hasSameSize = (a: ListedImage, b: ListedImage): boolean =>
  a.grid.width === b.grid.width && a.grid.height === b.grid.height;

/** Works out which images are overviews or masks, and of which others. TIFF itself does not link them. */
export class Roles {
  readonly #list: ImageList;
  #search: { readonly main: ListedImage | undefined; readonly fullChildren: Map<ListedImage, ListedImage> } | undefined;

  constructor(list: ImageList) {
    this.#list = list;
  }

  async of(context: FileContext, image: ListedImage): Promise<Pick<TIFFMetadata, "role" | "parentIndex">> {
    if (isFullImage(image)) return {};
    const full = await this.#fullImageOf(context, image);
    if (image.isMask) {
      const parent = this.#maskedImage(image) ?? full;
      return parent ? { role: "mask", parentIndex: parent.index } : {};
    }
    const isCopy = full && (areaOf(full) > areaOf(image) || (areaOf(full) === areaOf(image) && isFullImage(full)));
    if (isCopy) return { role: "overview", parentIndex: full.index };
    // It claims to be a reduced copy, but the file has no larger picture: a camera's preview, or a GDAL .ovr file.
    return this.#list.images.length > 1 ? { role: "page" } : {};
  }

  /** The nearest overview or full image before a mask that has its size. */
  #maskedImage(mask: ListedImage): ListedImage | undefined {
    const { images } = this.#list;
    const before = images.slice(Math.max(0, mask.index - MAX_MASK_DISTANCE), mask.index);
    return [
      mask.owner,
      ...before.filter(({ owner, fullIndex }) => owner === mask.owner && fullIndex === mask.fullIndex),
    ].findLast((image) => image && !image.isMask && image.isReduced === mask.isReduced && hasSameSize(image, mask));
  }

  /** Usually the full image comes first. TIFF/EP and DNG start with a thumbnail, and put the full image in its SubIFD. */
  async #fullImageOf(context: FileContext, image: ListedImage): Promise<ListedImage | undefined> {
    if (image.fullIndex !== undefined) return this.#list.images[image.fullIndex];
    this.#search ??= searchAll(await this.#list.findAll(context));
    return this.#search.fullChildren.get(image.owner ?? image) ?? this.#search.main;
  }
}

/** Finds the file's first full image or else its largest, and the first full image among the SubIFDs of each owner. */
function searchAll(images: readonly ListedImage[]) {
  const full = images.filter(isFullImage);
  const pictures = images.filter(({ isMask }) => !isMask);
  const largest = pictures.reduce((best, image) => (areaOf(image) > areaOf(best!) ? image : best), pictures[0]);
  const children = full.toReversed().flatMap((image) => (image.owner ? [[image.owner, image] as const] : []));
  return { main: full[0] ?? largest, fullChildren: new Map(children) };
}
