import { corrupt } from "../errors.js";
import { STEP_BYTES } from "../kernels.js";
import type { Pieces, Setup } from "./scheme.js";

const INPUT_BYTES = 64 * 1024;

/** Runs a kernel on the input at an address. It returns how much it wrote, and reports the rest as step.ts says. */
type Step = (input: number, inputLength: number, wanted: number) => number;

/** Feeds a decompression kernel from pieces of any size, carrying over the bytes that it could not use yet. */
export function kernelDriver({ workspace, context }: Setup) {
  const input = workspace.allocate(INPUT_BYTES);
  const { numConsumed, outputStart, hasEnded, isDamaged } = workspace.kernels;
  return async function* drive(compressed: Pieces, length: number, step: Step): Pieces {
    let [start, end, missing] = [input, input, length];
    for await (const piece of compressed) {
      for (let taken = 0; taken < piece.length; ) {
        workspace.bytes.copyWithin(input, start, end);
        const part = piece.subarray(taken, taken + INPUT_BYTES - (end - start));
        workspace.bytes.set(part, input + end - start);
        [start, end, taken] = [input, input + end - start + part.length, taken + part.length];
        for (let hasAdvanced = true; hasAdvanced; ) {
          const count = Math.min(missing, step(start, end - start, Math.min(missing, STEP_BYTES)));
          const [hasStopped, hasFailed] = [hasEnded.value, isDamaged.value];
          hasAdvanced = numConsumed.value > 0;
          start += numConsumed.value;
          missing -= count;
          if (count > 0) yield workspace.view(outputStart.value, count);
          if (missing === 0 || hasStopped) return;
          if (hasFailed) throw corrupt("the compressed data is damaged: it uses a code before defining it");
        }
        await context.checkpoint();
      }
    }
  };
}
