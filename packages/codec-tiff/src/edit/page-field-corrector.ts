import { isDamage, viewOf } from "@scanline/core/support";
import { type Directory, type Entry, type Field, numbersOf, parseBytes, parseFromStream } from "@scanline/exif";
import { correctPageFields, PAGE_TAGS } from "../metadata/page-fields.js";
import { STACK_KIND_BYTES, stackKindOf } from "../metadata/stack-descriptions.js";
import { type Page, readCodingFields, readEntries, readPage, subIfdsField } from "../structure/ifd-chain.js";
import { Tag } from "../tags.js";
import type { EditContext, TiffFile } from "../write/tiff-file.js";
import { replaceIfd } from "./replace-ifd.js";

/** What has been read of one IFD. */
interface Summary {
  readonly fields: Directory;
  readonly pageNumber: Entry | undefined;
  readonly description: Entry | undefined;
}

const SHORT_BYTES = 2;

/** Corrects the page numbers and stack descriptions of a file whose pages have changed. */
export class PageFieldCorrector {
  /** By position. An IFD is replaced by a copy elsewhere, so each is read only once. */
  readonly #summaries = new Map<number, Summary>();
  /** By the position of the text, which pages may share. Undefined for an ordinary description. */
  readonly #descriptions = new Map<number, Field | undefined>();

  async correct(context: EditContext, file: TiffFile): Promise<void> {
    const summaries: Summary[] = [];
    for (const { position } of file.links) summaries.push(await this.#summaryAt(context, file, position));
    const corrected = correctPageFields(
      summaries.map(({ fields }) => fields),
      context.warn,
    );
    for (const [index, summary] of summaries.entries()) {
      if (corrected[index] !== summary.fields) await this.#store(context, file, index, summary, corrected[index]!);
    }
  }

  async #store(
    context: EditContext,
    file: TiffFile,
    index: number,
    summary: Summary,
    fields: Directory,
  ): Promise<void> {
    const { pageNumber, description } = summary;
    const tags = Object.keys(fields)
      .map(Number)
      .filter((tag) => !fields[tag] || fields[tag] !== summary.fields[tag]);
    const isPairOfShorts = pageNumber?.count === 2 && pageNumber.valueSize === SHORT_BYTES;
    if (tags.length === 1 && tags[0] === Tag.PageNumber && fields[Tag.PageNumber] && isPairOfShorts) {
      // Every page's number changes with an insertion. Copying all of their IFDs each time would bloat the file.
      const bytes = new Uint8Array(2 * SHORT_BYTES);
      for (const [i, value] of numbersOf(fields[Tag.PageNumber]).entries())
        viewOf(bytes).setUint16(i * SHORT_BYTES, value, file.layout.littleEndian);
      await context.output.writeAt(pageNumber.position, bytes);
      this.#summaries.set(file.positionOf(index), { ...summary, fields });
      return;
    }
    const changed = Object.fromEntries(tags.map((tag) => [tag, fields[tag]]));
    await replaceIfd(context, file, index, { fieldsFor: () => changed, keeps: (tag) => !tags.includes(tag) });
    // In a new file no other page shares the old text, which programs that search the bytes would still find.
    if (!file.isEdited && description && tags.includes(Tag.ImageDescription))
      await context.output.writeAt(description.position, new Uint8Array(description.count));
  }

  async #summaryAt(context: EditContext, file: TiffFile, position: number): Promise<Summary> {
    const known = this.#summaries.get(position);
    if (known) return known;
    const page = await readPage(context, file.layout, position);
    const { entries } = page.ifd;
    const summary = {
      fields: await this.#readFields(context, page),
      pageNumber: entries.get(Tag.PageNumber),
      description: entries.get(Tag.ImageDescription),
    };
    this.#summaries.set(position, summary);
    return summary;
  }

  /** A damaged page is left as it is, since an edit of another page must not fail on it. */
  async #readFields(context: EditContext, page: Page): Promise<Directory> {
    try {
      const fields = await readCodingFields(context, page, (tag) => PAGE_TAGS.includes(tag));
      const description = await this.#readDescription(context, page);
      return {
        ...fields,
        ...(description && { [Tag.ImageDescription]: description }),
        ...(page.ifd.entries.has(Tag.SubIFDs) && subIfdsField([], page.layout)),
      };
    } catch (error) {
      if (isDamage(error)) return {};
      throw error;
    }
  }

  async #readDescription(context: EditContext, page: Page): Promise<Field | undefined> {
    const entry = page.ifd.entries.get(Tag.ImageDescription);
    if (!entry || this.#descriptions.has(entry.position)) return entry && this.#descriptions.get(entry.position);
    const start = await parseFromStream(
      parseBytes(entry, page.layout, 0, Math.min(entry.count, STACK_KIND_BYTES)),
      context.input,
    );
    const checkBytes = (total: number) => context.checkLimit("maxMetadataBytes", total, "the description");
    const fields = stackKindOf(new TextDecoder().decode(start))
      ? await readEntries(context, page, [entry], { checkBytes })
      : {};
    this.#descriptions.set(entry.position, fields[Tag.ImageDescription]);
    return fields[Tag.ImageDescription];
  }
}
