import { IIOError, type ImageReader, type ReadOptions } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expect } from "../expect.js";
import { landmarks, type Random, range } from "../random.js";
import { TestInput } from "../test-streams.js";
import type { ReaderSubject } from "./subject.js";

/** Samples up to this length are cut at every offset. */
const SMALL_SAMPLE_BYTES = 2048;
// Longer ones are cut throughout the header and the trailer, and at random between them.
const HEAD_CUTS = 96;
const TAIL_CUTS = 16;
const RANDOM_CUTS = 16;

function cutsOf(length: number, random: Random): number[] {
  if (length <= SMALL_SAMPLE_BYTES) return range(length);
  return [
    ...range(HEAD_CUTS),
    ...range(RANDOM_CUTS).map(() => random.integer(HEAD_CUTS, length - TAIL_CUTS)),
    ...range(TAIL_CUTS).map((count) => length - count - 1),
  ];
}

/** Damage may be refused, warned of or harmless, but never silent. */
async function expectNoSilentLoss(subject: ReaderSubject, reader: ImageReader, param: ReadOptions): Promise<void> {
  let hasWarned = false;
  reader.removeAllIIOReadWarningListeners();
  reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => (hasWarned ||= !subject.warnings.has(code)) });
  const images = await subject.readAll(reader, param).catch((error) => {
    // PLUGIN is how core reports a codec's crash.
    if (!(error instanceof IIOError) || error.code === "PLUGIN") throw error;
  });
  if (!images || hasWarned) return;
  try {
    subject.expectAll(images);
  } catch (cause) {
    throw new Error(`there is no error and no warning, but ${(cause as Error).message}`, { cause });
  }
}

export const damage: Clauses<ReaderSubject> = {
  async "never passes a truncated file off as whole"(subject, { step, random }) {
    const { bytes } = subject;
    const reader = await subject.open();
    for (const length of cutsOf(bytes.length, random)) {
      const [isPipe, allowPartial] = [random.boolean(), random.integer(0, 3) === 0];
      const label = `cut to ${length} of ${bytes.length} bytes, ${JSON.stringify({ isPipe, allowPartial })}`;
      reader.setInput(new TestInput(bytes.slice(0, length), { isPipe }));
      await step(label, () => expectNoSilentLoss(subject, reader, { allowPartial }));
    }
    reader.setInput(subject.input());
    await step("the whole file afterwards", () => subject.expectRead(reader, 0));
  },

  async "reports a failing source as an IO error"(subject, { step }) {
    let numAccesses = 0;
    await step("undisturbed", async () => (await subject.rig()).run({ gate: () => void numAccesses++ }));
    for (const index of landmarks(numAccesses)) {
      await step(`failing from access ${index} of ${numAccesses} on`, async () => {
        const rig = await subject.rig();
        let count = 0;
        const gate = () => (count++ < index ? undefined : Promise.reject(new Error("the connection was lost")));
        const error = await rig.run({ gate }).then(
          () => null,
          (failure) => failure,
        );
        // A codec that reads ahead may not need the bytes that failed, but it needs the first.
        expect(error ? error.code === "IO" : index > 0, `it gave ${error ?? "an image"}`);
        await rig.expectUsable();
      });
    }
  },
};
