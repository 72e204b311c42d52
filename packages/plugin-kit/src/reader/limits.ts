import type { ImageReader } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expect } from "../expect.js";
import { range } from "../random.js";
import { TestInput } from "../test-streams.js";
import { spyOnDecodes } from "./spy.js";
import type { ReaderSubject } from "./subject.js";

const MIB = 2 ** 20;
const LIMITS = { maxImageBytes: MIB, maxMetadataBytes: MIB };
/** Far enough above the limits that buffers, kernels and garbage cannot reach it. */
const MAX_GROWTH_BYTES = 64 * MIB;

const HEADER_BYTES = 64;
/** The bytes that one mutation changes: part of one field, or of a width and a height of 16 or 32 bits. */
const PATTERNS = [[0], [0, 2], [0, 4]];
/** As the high byte of both sides, this claims 150 megapixels, which few formats forbid and most machines survive. */
const LARGE_BYTE = 0x30;
/** To keep the check quick, an image that stays small is decoded only for one changed byte in a sample of this size. */
const SMALL_SAMPLE_BYTES = 2048;

const ADVICE = "call checkLimit before allocating by a number from the file";

/** Only Node, Deno and Bun tell. Elsewhere the check sees just the allocations that fail. */
function bytesInArrayBuffers(): number {
  const { process } = globalThis as { process?: { memoryUsage?(): { arrayBuffers?: number } } };
  return process?.memoryUsage?.().arrayBuffers ?? 0;
}

/** Core wraps what a codec throws. The words are those of V8, SpiderMonkey and JavaScriptCore. */
const isFailedAllocation = (error: unknown): boolean =>
  /allocat|array (buffer )?length|out of memory/i.test(String((error as Error | undefined)?.cause ?? ""));

/** Core refuses to allocate a large image itself, so only a small region lets the codec show what it would take. */
async function readCorner(subject: ReaderSubject, reader: ImageReader, numChanged: number): Promise<void> {
  const numPixels = (await reader.getWidth(0)) * (await reader.getHeight(0));
  if (numPixels < LIMITS.maxImageBytes && (numChanged > 1 || subject.bytes.length > SMALL_SAMPLE_BYTES)) return;
  await reader.read(0, subject.param({ sourceRegion: { x: 0, y: 0, width: 1, height: 1 }, limits: LIMITS }));
}

export const limits: Clauses<ReaderSubject> = {
  async "checks the limits before it allocates"(subject, { step }) {
    const reader = await subject.open();
    reader.setDefaults({ limits: LIMITS });
    let [before, growth] = [0, 0];
    const measure = () => {
      growth = Math.max(growth, bytesInArrayBuffers() - before);
    };
    spyOnDecodes(reader, (job, decode) => {
      // Measured at once too, since a long decode may give the garbage collector time to hide the allocation.
      const done = Promise.resolve(decode(job));
      measure();
      return done.finally(measure);
    });
    for (const start of range(Math.min(HEADER_BYTES, subject.bytes.length))) {
      for (const offsets of PATTERNS.map((pattern) => pattern.map((distance) => start + distance))) {
        const bytes = subject.bytes.slice();
        for (const offset of offsets) bytes[offset] = LARGE_BYTE;
        reader.setInput(new TestInput(bytes));
        await step(`with 0x${LARGE_BYTE.toString(16)} in byte ${offsets.join(" and ")}`, async () => {
          [before, growth] = [bytesInArrayBuffers(), 0];
          const error: unknown = await readCorner(subject, reader, offsets.length).catch((failure) => failure);
          measure();
          expect(!isFailedAllocation(error), `a limit check is missing: ${error}; ${ADVICE}`);
          const taken = `it took ${Math.round(growth / MIB)} MiB under limits of 1 MiB`;
          expect(growth <= MAX_GROWTH_BYTES, `a limit check is missing: ${taken}; ${ADVICE}`);
        });
      }
    }
  },
};
