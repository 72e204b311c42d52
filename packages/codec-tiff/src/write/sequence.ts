import type { EncodeJob, IIOMetadata, SequenceEncoder, WriteContext } from "@scanline/core";
import { PageFieldCorrector } from "../edit/page-field-corrector.js";
import { TIFF_METADATA, type TIFFMetadata } from "../metadata/format.js";
import { dependsOnOtherPages } from "../metadata/page-fields.js";
import { layoutOf } from "../metadata/stream.js";
import { subfileOf, withSubfile } from "../structure/subfile.js";
import { type PagePlan, planPage } from "./page-plan.js";
import { addSubIfd, insertPage, refusePyramid } from "./page-writer.js";
import { readingBack, TiffFile } from "./tiff-file.js";

/** An image that has been written. */
interface Written {
  readonly width: number;
  readonly height: number;
  readonly isReduced: boolean;
  readonly parentIndex: number | undefined;
  /** For an overview or a mask, the full image that it belongs to. */
  readonly page: Written | undefined;
}

/** Unless stream metadata says otherwise, a file has the byte order that its first image's opaque fields are in. */
export function newFile(streamMetadata: IIOMetadata | null, first: IIOMetadata | null): TiffFile {
  const littleEndian = first?.as(TIFF_METADATA).native.byteOrder !== "BIG_ENDIAN";
  return new TiffFile(layoutOf(streamMetadata, { littleEndian, bigTiff: false }), [], false);
}

/** GDAL attaches a mask to an overview only when the mask is marked as reduced too. */
function matchingParent(plan: PagePlan, parent: Written | undefined): PagePlan {
  const { job, layers } = plan;
  const [first] = layers;
  if (!subfileOf(first.fields).isMask || parent?.width !== job.width || parent.height !== job.height) return plan;
  return { job, layers: [{ ...first, fields: withSubfile(first.fields, { isReduced: parent.isReduced }) }] };
}

/** Writes images in turn, and puts each overview and mask where other programs will connect it to its parent. */
export class TiffSequence implements SequenceEncoder {
  readonly #streamMetadata: IIOMetadata | null;
  #file: TiffFile;
  /** By their index in the sequence, which is what `parentIndex` counts. */
  readonly #written: Written[] = [];
  /** The image that each IFD of the main chain belongs to. */
  readonly #chain: Written[] = [];
  /** The first overview or mask that came before its parent, by the parent's index. */
  readonly #waiting = new Map<number, Written>();
  #hasSubIfds = false;
  #isPyramid = false;
  #needsCorrecting = false;

  constructor(streamMetadata: IIOMetadata | null) {
    this.#streamMetadata = streamMetadata;
    this.#file = newFile(streamMetadata, null);
  }

  async encode(job: EncodeJob): Promise<void> {
    if (this.#isPyramid) refusePyramid();
    if (this.#written.length === 0) this.#file = newFile(this.#streamMetadata, job.metadata);
    const { parentIndex, isSubIfd }: Partial<TIFFMetadata> = job.metadata?.as(TIFF_METADATA).native ?? {};
    const parent = this.#written[parentIndex ?? -1];
    const plan = matchingParent(planPage(job), parent);
    const { fields } = plan.layers[0];
    const { isReduced } = subfileOf(fields);
    const image = { width: job.width, height: job.height, isReduced, parentIndex, page: parent?.page ?? parent };
    if (image.page && (isSubIfd ?? this.#needsSubIfd(image.page))) {
      await addSubIfd(this.#file, this.#chain.indexOf(image.page), plan);
      this.#hasSubIfds = true;
    } else await this.#addToChain(image, plan);
    if (parentIndex !== undefined && !parent && !this.#waiting.has(parentIndex)) this.#waiting.set(parentIndex, image);
    this.#written.push(image);
    this.#isPyramid = Boolean(job.param.pyramid);
    this.#needsCorrecting ||= !this.#isPyramid && dependsOnOtherPages(fields);
  }

  async end(context: WriteContext): Promise<void> {
    const file = this.#file;
    if (file.links.length === 0) await file.replaceChain(context.output, file.layout, []);
    if (this.#needsCorrecting) await new PageFieldCorrector().correct(readingBack(context), file);
  }

  /** In the main chain, an overview or a mask belongs to the last page before it. */
  #needsSubIfd(page: Written): boolean {
    const last = this.#chain.at(-1)!;
    return this.#hasSubIfds || (last.page ?? last) !== page;
  }

  /** A full image goes before a thumbnail of it that came first, since most programs show only the first image. */
  async #addToChain(image: Written, plan: PagePlan): Promise<void> {
    const thumbnail = this.#waiting.get(this.#written.length);
    const index = thumbnail ? this.#chain.indexOf(thumbnail) : this.#chain.length;
    await insertPage(this.#file, index, plan);
    this.#chain.splice(index, 0, ...plan.layers.map(() => image));
  }
}
