import { bytesOf } from "../checks.js";
import { illegalState } from "../errors.js";
import { boundsOf, contains, intersect, isEmpty, type Rectangle } from "../geometry.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import { checkInside, createRaster, type Raster } from "../image/raster.js";
import type { RenderedImage } from "../image/rendered-image.js";
import type { SampleArray } from "../image/samples.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { ReadOptions } from "../param/read-param.js";
import type { Operation } from "../pipeline/operation.js";
import { narrowMapping } from "../pipeline/regions.js";
import { readImage } from "./eager-reads.js";
import { destinationSize, metadataFor, planImage, type ReadPlan } from "./read-plan.js";
import type { ReadCall, ReadSession } from "./read-session.js";
import { RowStream } from "./row-stream.js";

export async function readLazily(call: ReadCall, imageIndex: number): Promise<RenderedImage> {
  if (call.options.destination) return readImage(call, imageIndex);
  const plan = await planImage(call, await call.session.image(call, imageIndex));
  return new LazyImage(call, plan, imageIndex, await metadataFor(call, plan));
}

/** Decodes on demand. Pulled from top to bottom, it decodes each row once and holds only a band of them. */
class LazyImage implements RenderedImage {
  readonly width: number;
  readonly height: number;
  readonly type: ImageTypeSpecifier;
  readonly metadata: IIOMetadata | null;
  readonly #session: ReadSession;
  readonly #options: ReadOptions;
  readonly #plan: ReadPlan;
  readonly #imageIndex: number;
  #stream: RowStream | undefined;
  #previous: Rectangle | undefined;

  constructor({ session, options }: ReadCall, plan: ReadPlan, imageIndex: number, metadata: IIOMetadata | null) {
    ({ width: this.width, height: this.height } = destinationSize(plan.mapping));
    this.type = plan.type;
    this.metadata = metadata;
    this.#session = session;
    this.#options = options;
    this.#plan = plan;
    this.#imageIndex = imageIndex;
  }

  getData(rectangle: Rectangle = boundsOf(this), buffer?: SampleArray): Promise<Raster> {
    return this.#session.host.queue.runAbortable(this.#options, async (pull) => {
      checkInside(boundsOf(this), rectangle);
      const target = createRaster(this.type, rectangle, pull.limits, buffer);
      const { destRegion } = this.#plan.mapping;
      if (buffer && !contains(destRegion, rectangle)) bytesOf(target.data).fill(0);
      const wanted = intersect(destRegion, rectangle);
      if (!isEmpty(wanted)) await this.#fill(target, wanted, pull);
      return target;
    });
  }

  async #fill(target: Raster, wanted: Rectangle, pull: Operation): Promise<void> {
    pull.begin();
    const stream = await this.#streamFor(wanted);
    this.#previous = wanted;
    try {
      await stream.fill(target, wanted, pull);
    } catch (error) {
      await stream.close(error);
      pull.cancel(error);
      throw error;
    }
  }

  async #streamFor(wanted: Rectangle): Promise<RowStream> {
    const current = this.#stream;
    if (current && contains(current.area, wanted) && current.canReach(wanted.y)) {
      if (!this.#plan.stored.randomAccess || !current.mustSkipTo(wanted.y)) return current;
    }
    await current?.close(illegalState("the decode was abandoned"));
    const session = this.#session;
    const operation = session.host.queue.detach(this.#options);
    session.suspended.add(operation);
    operation.onEnd(() => session.suspended.delete(operation));
    const plan = { ...this.#plan, mapping: narrowMapping(this.#plan.mapping, this.#areaFor(wanted))! };
    this.#stream = new RowStream({ session, operation, options: this.#options }, plan, this.#imageIndex);
    return this.#stream;
  }

  /**
   * The area that a new decode covers. Usually that is every row from the wanted ones down. In a tiled image it is only
   * the wanted columns, and only the wanted rows unless the caller seems to be working downwards.
   */
  #areaFor(wanted: Rectangle): Rectangle {
    const { stored, mapping } = this.#plan;
    const height = this.height - wanted.y;
    if (!stored.tiling || !stored.randomAccess) return { x: 0, y: wanted.y, width: this.width, height };
    const previous = this.#previous;
    const continues = previous?.x === wanted.x && previous.y + previous.height === wanted.y;
    return continues || wanted.width === mapping.destRegion.width ? { ...wanted, height } : wanted;
  }
}
