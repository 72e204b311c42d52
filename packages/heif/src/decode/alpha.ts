import type { Rectangle } from "@scanline/core";
import type { Picture } from "../coding.js";
import type { Description } from "../description.js";
import { intersect, type Layout, type Tile } from "../layout.js";
import { lumaRange } from "./matrix.js";
import type { TileDecoder } from "./tile-decoder.js";

/** For a tile, the samples of its own area at the image's depth. */
type Samples = Uint8Array | Uint16Array;

/** An alpha tile, with the area of the image that it covers. */
interface Patch extends Rectangle {
  readonly tile: Tile;
}

/** The alpha of an image, whose tiles and size need not be those of its colours. Each tile is decoded when first needed. */
export class AlphaSource {
  readonly #description: Description;
  readonly #alpha: Layout;
  readonly #decoder: TileDecoder;
  /** The patches in rows, so that finding those under an area does not take a look at each one. */
  readonly #rows: readonly (readonly Patch[])[];
  #held = new Map<Patch, Samples>();
  #buffer = new Uint16Array();

  constructor(description: Description, alpha: Layout, decoder: TileDecoder) {
    this.#description = description;
    this.#alpha = alpha;
    this.#decoder = decoder;
    const { width, height } = description.layout;
    const rows = new Map<string, Patch[]>();
    for (const tile of alpha.tiles) {
      const [x, right] = [tile.x, tile.x + tile.width].map((at) => Math.ceil((at * width) / alpha.width));
      const [y, bottom] = [tile.y, tile.y + tile.height].map((at) => Math.ceil((at * height) / alpha.height));
      const row = rows.get(`${y} ${bottom}`) ?? [];
      row.push({ tile, x: x!, y: y!, width: right! - x!, height: bottom! - y! });
      rows.set(`${y} ${bottom}`, row);
    }
    this.#rows = [...rows.values()];
  }

  /** Decodes the tiles under an area, and lets go of the others. */
  async prepare(area: Rectangle): Promise<void> {
    const held = new Map<Patch, Samples>();
    const rows = this.#rows.filter(([first]) => first!.y < area.y + area.height && first!.y + first!.height > area.y);
    for (const patch of rows.flat()) {
      if (!intersect(patch, area)) continue;
      held.set(patch, this.#held.get(patch) ?? this.#copy(await this.#decoder.decode(patch.tile), patch.tile));
    }
    this.#held = held;
  }

  /** The samples of part of the prepared area. They last until the next call. */
  samples(area: Rectangle): Uint16Array {
    const length = area.width * area.height;
    if (this.#buffer.length < length) this.#buffer = new Uint16Array(length);
    for (const [patch, samples] of this.#held) {
      const part = intersect(patch, area);
      if (part) this.#place(samples, patch.tile, part, area);
    }
    return this.#buffer.subarray(0, length);
  }

  /** Alpha of another size is scaled by repeating or dropping samples, as libheif does. */
  #place(samples: Samples, tile: Tile, part: Rectangle, area: Rectangle): void {
    const [image, alpha, buffer] = [this.#description.layout, this.#alpha, this.#buffer];
    for (let y = part.y; y < part.y + part.height; y++) {
      const from = (Math.floor((y * alpha.height) / image.height) - tile.y) * tile.width - tile.x;
      const to = (y - area.y) * area.width - area.x;
      const end = part.x + part.width;
      if (alpha.width === image.width) buffer.set(samples.subarray(from + part.x, from + end), to + part.x);
      else
        for (let x = part.x; x < end; x++)
          buffer[to + x] = samples[from + Math.floor((x * alpha.width) / image.width)]!;
    }
  }

  /** Takes a tile out of the decoder's memory, at full range and at the image's depth. */
  #copy({ planes, color }: Picture, { sourceX, sourceY, width, height }: Tile): Samples {
    const { coding, type } = this.#description;
    const { data, stride, bitDepth } = planes[0]!;
    const { zero, span } = lumaRange(bitDepth, coding.rendersLike === "libheif" || color.isFullRange);
    const max = 2 ** type.bitDepth - 1;
    const toLevel = (_: unknown, sample: number) => Math.round(Math.max(0, Math.min(1, (sample - zero) / span)) * max);
    const levels = Uint16Array.from({ length: 2 ** bitDepth }, toLevel);
    const samples = new (type.bitDepth > 8 ? Uint16Array : Uint8Array)(width * height);
    for (let y = 0; y < height; y++) {
      const start = data.byteOffset + (sourceY + y) * stride;
      const row =
        bitDepth > 8
          ? new Uint16Array(data.buffer, start + 2 * sourceX, width)
          : new Uint8Array(data.buffer, start + sourceX, width);
      for (let x = 0; x < width; x++) samples[y * width + x] = levels[row[x]!]!;
    }
    return samples;
  }
}
