// @scanline/deflate's inflater, built into this module so that a tile lands where the predictor reads it.
import { setInput } from "../../deflate/assembly/input";
import { getOutput } from "../../deflate/assembly/output";
import { Status } from "../../deflate/assembly/status";
import { inflate, start } from "../../deflate/assembly/stream";

/** The inflater keeps the address of a bit in 32 bits, and may count a little past its input. */
const MAX_INPUT_END: usize = 1 << 28;

/** True when a zlib stream filled the target exactly, and its checksum is right. The target needs 258 bytes to spare. */
export function inflateExactly(source: usize, sourceLength: usize, target: usize, length: usize): bool {
  if (source + sourceLength > MAX_INPUT_END) return false;
  // A full output would stop it before the checksum.
  start(false, target, target + length + 1);
  setInput(source, source + sourceLength);
  return inflate() === Status.Ended && getOutput() === target + length;
}
