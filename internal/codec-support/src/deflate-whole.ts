import type { Workspace } from "@scanline/core/support";
import { joinBytes } from "./bytes.js";
import { DEFAULT_LEVEL, type DeflateKernels, Deflater, depthOf, type Search } from "./deflater.js";

export interface WholeOptions {
  readonly level?: number | undefined;
  readonly pixelBytes?: number | undefined;
  readonly rowBytes?: number | undefined;
  readonly onStep?: ((numDone: number) => void | Promise<void>) | undefined;
}

/** A few milliseconds' work at the default level. */
const BAND_BYTES = 256 * 1024;
/** An estimate looks at one stretch in so many, each of whole rows if they are short. */
const STRETCH_STEP = 16;
const STRETCH_BYTES = { least: 512, most: 8192 };
/** Runs are found several times faster than matches, which up to the default level is worth this much in size. */
const MAX_RUNS_LOSS = 1.05;
/** Single bytes of few values, such as a palette's indices, have many more matches than an estimate finds. */
const MIN_NOISE_BITS = 2.2;
/** Busy rows hold many short matches, which take long to sift for little gain. */
const MAX_CHEAP_BITS = 1;
const BUSY_DEPTH_SHARE = 1 / 4;

function chooseSearch(kernels: DeflateKernels, band: number, length: number, options: WholeOptions): Search {
  const { level = DEFAULT_LEVEL, pixelBytes = 1, rowBytes } = options;
  if (level === 0) return "none";
  const matches = { depth: depthOf(level), pixelBytes, stride: rowBytes ?? pixelBytes };
  if (rowBytes === undefined) return matches;
  const stretch = Math.min(rowBytes * Math.ceil(STRETCH_BYTES.least / rowBytes), STRETCH_BYTES.most);
  const numStretches = Math.floor(length / stretch);
  if (numStretches < STRETCH_STEP) return matches;
  const bits = (runsOnly: boolean) => kernels.estimateBits(band, numStretches, stretch, STRETCH_STEP, runsOnly);
  const [byMatches, byRuns] = [bits(false), bits(true)];
  const isNoise = pixelBytes > 1 || byRuns >= MIN_NOISE_BITS;
  if (isNoise && byRuns <= byMatches * (level > DEFAULT_LEVEL ? 1 : MAX_RUNS_LOSS)) return "runs";
  return byMatches > MAX_CHEAP_BITS ? { ...matches, depth: Math.ceil(matches.depth * BUSY_DEPTH_SHARE) } : matches;
}

/** Makes one zlib stream of bytes that are in memory. See `DeflateOptions` of the deflate package. */
export async function deflateWhole(
  workspace: Workspace<DeflateKernels>,
  data: Uint8Array,
  options: WholeOptions = {},
): Promise<Uint8Array> {
  const deflater = new Deflater(workspace, Math.min(BAND_BYTES, data.length), data.length);
  const pieces: Uint8Array[] = [];
  let at = 0;
  do {
    const band = data.subarray(at, at + BAND_BYTES);
    workspace.bytes.set(band, deflater.band);
    const search = chooseSearch(workspace.kernels, deflater.band, band.length, options);
    const piece = await deflater.deflate(band.length, search, (numDone) => options.onStep?.(at + numDone));
    if (piece) pieces.push(piece.slice());
    at += band.length;
  } while (at < data.length);
  return joinBytes(pieces);
}
