import type { ImageReader } from "@scanline/core";

/** A page or a frame, and what belongs to it, by their indices in the file. */
interface Entry {
  readonly index: number;
  readonly overviews: number[];
  hasMask: boolean;
}

export function unlessDamage(error: { code?: unknown }): null {
  if (error.code === "CORRUPT" || error.code === "EOF") return null;
  throw error;
}

const unlessPastEnd = (error: { code?: unknown }): null =>
  error.code === "INDEX_OUT_OF_BOUNDS" ? null : unlessDamage(error);

/** Groups a file's images by their roles. It reads only as far as it is asked, since a file may have thousands. */
export class Contents {
  readonly #reader: ImageReader;
  readonly #entries: Entry[] = [];
  #numListed = 0;
  #isComplete = false;

  constructor(reader: ImageReader) {
    this.#reader = reader;
  }

  async at(position: number): Promise<Entry | undefined> {
    // A page's overviews and masks end where the next page starts.
    while (!this.#isComplete && this.#entries.length <= position + 1) await this.#listNext();
    return this.#entries[position];
  }

  async count(): Promise<number> {
    await this.at(Infinity);
    return Math.max(1, this.#entries.length);
  }

  async #listNext(): Promise<void> {
    const index = this.#numListed;
    if ((await this.#reader.getWidth(index).catch(unlessPastEnd)) === null) {
      this.#isComplete = true;
      return;
    }
    const { role, parentIndex } = (await this.#reader.getImageMetadata(index).catch(unlessDamage))?.standard ?? {};
    // A task that is being cancelled may have got here first.
    if (index !== this.#numListed) return;
    this.#numListed++;
    const parent = this.#entries.find((entry) => entry.index === parentIndex) ?? this.#entries.at(-1);
    if (role === "overview") parent?.overviews.push(index);
    else if (role !== "mask") this.#entries.push({ index, overviews: [], hasMask: false });
    else if (parent) parent.hasMask = true;
  }
}
