import type { ImageDestination, ImageInputStream, ImageSource } from "@scanline/core";
import { type Endpoint, withEndpoints } from "./endpoints.js";
import { changesGeometry } from "./geometry.js";
import { type Input, metadataOf, openInput, readForwardOnly } from "./input.js";
import { createJob, type Job, warnOfIgnoredOptions } from "./job.js";
import { illegalArgument, inInput } from "./messages.js";
import { streamMetadataFor } from "./metadata.js";
import type { ConvertOptions, ConvertResult } from "./options/types.js";
import { Output, type Step } from "./output.js";
import { ConversionProgress } from "./progress.js";
import { findRange } from "./render.js";
import { type Item, itemsOf, type Selection, selectImages, selectPictures } from "./selection.js";
import { SUFFIX } from "./target.js";

/** How long `join` shows each still of an animation. */
const DEFAULT_DELAY_MS = 100;

/** Runs `work` on an opened input, and closes it. Windows cannot replace a file that is open, and it may be the output. */
async function withInput<T>(
  job: Job,
  endpoint: Endpoint<ImageInputStream>,
  work: (input: Input) => Promise<T>,
): Promise<T> {
  const input = await openInput(job, await endpoint.open());
  try {
    return await work(input);
  } finally {
    input.reader.dispose();
    await endpoint.close();
  }
}

/** The part of the whole job's progress that some images take. */
interface Share {
  readonly progress: ConversionProgress;
  readonly index: number;
  readonly count: number;
}

async function writeItems(output: Output, items: readonly Item[], step: Step, { progress, index, count }: Share) {
  output.announce(items);
  const share = 1 / (count * items.length);
  for (const [position, item] of items.entries()) {
    await output.write(item, { ...step, ...progress.follow(index / count + position * share, share) });
  }
}

/** Frames that each fit a palette may show too many colours once drawn over each other, so they are best left apart. */
async function copiesStoredFrames(input: Input, { items, isCopy }: Selection): Promise<boolean> {
  const { options } = input.job;
  const { subsample = 1, colors, range, bands } = options;
  if (!isCopy || items.length === 1 || changesGeometry(options) || subsample > 1 || colors || range || bands)
    return false;
  return ((await metadataOf(input, 0))?.standard.orientation ?? 1) === 1;
}

/** Masks and overviews are read beside their pictures, or take their orientation from them. */
const isReadInOrder = (items: readonly Item[]): boolean =>
  items.length > 1 && items.every(({ image, parent }) => !parent && !image.mask && image.overviews.length === 0);

/**
 * Converts an image, with its metadata and all the pages or frames that the format holds. It streams, and a file is
 * replaced only once the new one is whole. A string is always a path, and a destination stream stays open.
 * @param destination - Null gives the file as `bytes`.
 */
export function convert(
  source: ImageSource,
  destination: null,
  options: ConvertOptions,
): Promise<ConvertResult & Required<Pick<ConvertResult, "bytes">>>;
/** Converts an image, and writes it to a path or a stream. */
export function convert(
  source: ImageSource,
  destination: ImageDestination | null,
  options?: ConvertOptions,
): Promise<ConvertResult>;
export function convert(source: ImageSource, destination: ImageDestination | null, options?: ConvertOptions) {
  return withEndpoints([source], options, async (endpoints): Promise<ConvertResult> => {
    const [from, to] = [endpoints.input(source), endpoints.output(destination)];
    const job = await createJob(destination, options);
    const { output, range } = await withInput(job, from, async (input) => {
      const selection = await selectImages(input);
      const { items, loss } = selection;
      const isSequence = items.length > 1;
      const composite = !(await copiesStoredFrames(input, selection));
      const streamMetadata =
        job.options.strip && !isSequence ? null : streamMetadataFor(await metadataOf(input), job.options);
      const output = new Output(job, to, { isSequence, streamMetadata });
      const progress = new ConversionProgress(job.options);
      const range = await findRange(items, progress.followScan());
      if (isReadInOrder(items) && input.stream !== source) await readForwardOnly(input);
      await writeItems(output, items, { range, composite }, { progress, index: 0, count: 1 });
      await output.end();
      if (loss) job.warnings.add(...loss);
      warnOfIgnoredOptions(job, new Set([input.format]));
      return { output, range };
    });
    return { ...(await output.commit(destination == null)), ...(range && { range }), warnings: job.warnings.list };
  });
}

/**
 * Makes one file of the pages or frames of several. It takes the options of {@link convert}, which apply to each input.
 * @param destination - Null gives the file as `bytes`.
 */
export function join(
  sources: readonly ImageSource[],
  destination: null,
  options: ConvertOptions,
): Promise<ConvertResult & Required<Pick<ConvertResult, "bytes">>>;
/** Makes one file of the pages or frames of several, and writes it to a path or a stream. */
export function join(
  sources: readonly ImageSource[],
  destination: ImageDestination | null,
  options?: ConvertOptions,
): Promise<ConvertResult>;
export function join(sources: readonly ImageSource[], destination: ImageDestination | null, options?: ConvertOptions) {
  const list: readonly ImageSource[] = Array.isArray(sources) ? sources : [];
  return withEndpoints(list, options, async (endpoints): Promise<ConvertResult> => {
    if (list.length === 0) throw illegalArgument("join takes an array of one or more sources");
    const [inputs, to] = [list.map((source) => endpoints.input(source)), endpoints.output(destination)];
    const job = await createJob(destination, options);
    const { format, capabilities } = job.target;
    if (!capabilities.sequence) throw illegalArgument(`${format} holds only one image, so none can be joined in it`);
    if (job.options.pyramid) throw illegalArgument("`pyramid` holds only one image, so none can be joined in it");
    const output = new Output(job, to, {
      isSequence: true,
      streamMetadata: null,
      isJoined: true,
      defaultDelay: DEFAULT_DELAY_MS,
    });
    const progress = new ConversionProgress(job.options);
    const formats = new Set<string>();
    for (const [index, from] of inputs.entries()) {
      await withInput(job, from, async (input) => {
        formats.add(input.format);
        const items = (await selectPictures(input)).flatMap((image) => itemsOf(input, image));
        const range = await findRange(items, progress.followScan(index / inputs.length, 1 / inputs.length));
        await writeItems(output, items, { range }, { progress, index, count: inputs.length });
      }).catch((error) => Promise.reject(inInput(error, index + 1)));
    }
    await output.end();
    warnOfIgnoredOptions(job, formats);
    return { ...(await output.commit(destination == null)), warnings: job.warnings.list };
  });
}

type Numbering = (number: number) => ImageDestination | null;

/** `page.png` gives `page-1.png`, `page-2.png` and so on. */
function numbering(destination: string | URL | Numbering | null): Numbering {
  if (typeof destination === "function") return destination;
  if (destination == null) return () => null;
  const numbered = (path: string, number: number) => {
    const suffix = SUFFIX.exec(path)?.[0] ?? "";
    return `${path.slice(0, path.length - suffix.length)}-${number}${suffix}`;
  };
  if (typeof destination === "string") return (number) => numbered(destination, number);
  if (typeof destination.pathname !== "string")
    throw illegalArgument("`split` writes several files, so it needs a path to number");
  return (number) => Object.assign(new URL(destination), { pathname: numbered(destination.pathname, number) });
}

/**
 * Writes a file for each page or frame. It takes the options of {@link convert}.
 * @param destination - A path or file URL to number from 1, so that `page.png` gives `page-1.png`; a function from the
 *   number to a destination, with the option `format`; or null for `bytes`.
 * @returns A result for each file. A warning is listed with the first file that it applies to.
 */
export function split(
  source: ImageSource,
  destination: string | URL | ((number: number) => ImageDestination | null) | null,
  options?: ConvertOptions,
): Promise<ConvertResult[]> {
  return withEndpoints([source], options, async (endpoints) => {
    const [from, destinationOf] = [endpoints.input(source), numbering(destination)];
    const job = await createJob(destination, options);
    return withInput(job, from, async (input) => {
      const files = (await selectPictures(input)).map((image) => itemsOf(input, image));
      const allItems = files.flat();
      const progress = new ConversionProgress(job.options);
      const range = await findRange(allItems, progress.followScan());
      if (isReadInOrder(allItems) && input.stream !== source) await readForwardOnly(input);
      warnOfIgnoredOptions(job, new Set([input.format]));
      const results: ConvertResult[] = [];
      for (const [index, items] of files.entries()) {
        const file = destinationOf(index + 1);
        const output = new Output(job, endpoints.output(file), { isSequence: items.length > 1, streamMetadata: null });
        await writeItems(output, items, { range }, { progress, index, count: files.length });
        await output.end();
        results.push({ ...(await output.commit(file == null)), warnings: job.warnings.list.splice(0) });
      }
      return results;
    });
  });
}
