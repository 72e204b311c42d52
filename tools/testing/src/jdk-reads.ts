import { readFileSync } from "node:fs";
import {
  BufferedImage,
  type Dimension,
  type ImageIOInstance,
  type ImageReader,
  type ReadOptions,
} from "@scanline/core";
import { expect, it } from "vitest";
import { visibleRGBA8 } from "./pictures.js";
import { describeShared, readVectors, sha256, sharedPath, VECTOR_ERRORS } from "./shared.js";

interface ReadCase {
  readonly file: string;
  readonly param: Omit<ReadOptions, "destination"> & { readonly destination?: Dimension };
}

interface ParamCase extends ReadCase {
  readonly result: { readonly error?: string };
}

interface EventCase extends ReadCase, Dimension {
  readonly emptyPasses: readonly number[];
  readonly events: readonly object[];
}

async function read(io: ImageIOInstance, { file, param }: ReadCase, listen?: (reader: ImageReader) => void) {
  const reader = await io.createImageReader(await io.createImageInputStream(readFileSync(sharedPath("jdk", file))));
  const type = await reader.getRawImageType(0);
  listen?.(reader);
  return reader.read(0, {
    ...param,
    destination: param.destination && new BufferedImage({ ...param.destination, type }),
  });
}

function describeCases<Case extends ReadCase>(name: string, suffix: string, replay: (vector: Case) => Promise<void>) {
  describeShared(`the JDK's ${name} vectors for ${suffix}`, () => {
    it("replay", async () => {
      const vectors = readVectors<Case>(name).filter(({ file }) => file.endsWith(suffix));
      expect(vectors.length).toBeGreaterThan(0);
      for (const vector of vectors) await replay(vector);
    });
  });
}

const nameOf = ({ file, param }: ReadCase): string => `${file} ${JSON.stringify(param)}`;

/** Regions, subsampling, bands, passes and destinations, on the files that end in `suffix`. */
export function describeReadParamVectors(suffix: string, io: ImageIOInstance): void {
  describeCases<ParamCase>("read-params", suffix, async (vector) => {
    const outcome = await read(io, vector).then(
      (image) => ({ width: image.width, height: image.height, rgba8: sha256(visibleRGBA8(image)) }),
      (error) => ({ error: error.code ?? error }),
    );
    const { error } = vector.result;
    expect(outcome, nameOf(vector)).toEqual(error ? { error: VECTOR_ERRORS[error] } : vector.result);
  });
}

function recordEvents(reader: ImageReader, { width, height, emptyPasses }: EventCase, events: object[]): void {
  const updated = new Uint8Array(width * height);
  let isEmpty = false;
  reader.addIIOReadProgressListener({
    imageStarted: ({ imageIndex }) => events.push({ event: "imageStarted", imageIndex }),
    imageComplete: () => events.push({ event: "imageComplete" }),
  });
  reader.addIIOReadUpdateListener({
    passStarted({ pass, minPass, maxPass, minX, minY, periodX, periodY }) {
      updated.fill(0);
      isEmpty = emptyPasses.includes(pass);
      if (!isEmpty) events.push({ event: "passStarted", pass, minPass, maxPass, minX, minY, periodX, periodY });
    },
    imageUpdate(update) {
      for (let j = 0; j < update.height; j++) {
        const start = (update.minY + j * update.periodY) * width + update.minX;
        for (let i = 0; i < update.width; i++) updated[start + i * update.periodX] = 1;
      }
    },
    passComplete() {
      const count = updated.reduce((sum, flag) => sum + flag, 0);
      if (!isEmpty) events.push({ event: "passComplete", updated: { count, sha256: sha256(updated) } });
    },
  });
}

/** Passes and updates, on the files that end in `suffix`. */
export function describeEventVectors(suffix: string, io: ImageIOInstance): void {
  describeCases<EventCase>("events", suffix, async (vector) => {
    const events: object[] = [];
    await read(io, vector, (reader) => recordEvents(reader, vector, events));
    expect(events, nameOf(vector)).toEqual(vector.events);
  });
}
