import { check } from "../checks.js";
import { IIOError } from "../errors.js";
import type { ImageReader } from "../read/image-reader.js";
import { type ImageInputStream, isImageInputStream } from "../stream/input-stream.js";
import type { ImageWriter } from "../write/image-writer.js";
import {
  adviseInstalling,
  adviseRegistering,
  describeStart,
  formatHint,
  HINT_LENGTH,
  type PackageAdvice,
  READ_ONLY_FORMAT,
} from "./hints.js";
import type { ImageReaderSpi, ImageTranscoder, ImageWriterSpi } from "./providers.js";
import type { IIORegistry } from "./registry.js";

export type CodecCategory = "reader" | "writer";
export type CodecKey = "formatNames" | "suffixes" | "mimeTypes";

const overlap = (a: readonly string[] = [], b: readonly string[] = []): boolean =>
  a.some((one) => b.some((other) => one.toLowerCase() === other.toLowerCase()));

const isPluginFailure = (error: unknown): boolean => error instanceof IIOError && error.code === "PLUGIN";

export const createReader = (provider: ImageReaderSpi) => provider.createReaderInstance();
export const createWriter = (provider: ImageWriterSpi) => provider.createWriterInstance();

/** Instantiates providers in order, up to `limit`. A broken one is skipped: the registry has its reason. */
export async function instantiate<Provider, T>(
  providers: Provider[],
  create: (provider: Provider) => Promise<T>,
  limit?: number,
) {
  const instances: T[] = [];
  for (const provider of providers) {
    if (instances.length === limit) break;
    try {
      instances.push(await create(provider));
    } catch (error) {
      if (!isPluginFailure(error)) throw error;
    }
  }
  return instances;
}

export async function providersBy<Category extends CodecCategory>(
  registry: IIORegistry,
  category: Category,
  key: CodecKey,
  value: string,
) {
  check(typeof value === "string", "a format name, suffix or MIME type must be a string");
  // Accept the dot that `path.extname` leaves, and the parameters of a Content-Type header.
  const wanted = [value.replace(/^\.|;.*$/g, "").trim()];
  return registry.getServiceProviders(
    category,
    ({ info }) => overlap(info[key], wanted) || (key === "formatNames" && overlap(info.mimeTypes, wanted)),
  );
}

export async function listAll(registry: IIORegistry, category: CodecCategory, key: CodecKey): Promise<string[]> {
  const providers = await registry.getServiceProviders(category);
  return [...new Set(providers.flatMap(({ info }) => info[key] ?? []))];
}

/** The readers for the file at the stream's position. Readers with a probe are asked only if no signature decides. */
export async function sniff(registry: IIORegistry, input: ImageInputStream): Promise<ImageReaderSpi[]> {
  check(isImageInputStream(input), "the input must be a stream from ImageIO.createImageInputStream");
  const providers = await registry.getServiceProviders("reader");
  const length = Math.max(0, ...providers.map((provider) => provider.signatureLength));
  const start = await input.readAt(input.getStreamPosition(), length);
  const candidates = providers.filter((provider) => provider.matchesSignature(start));
  const certain = candidates.filter(({ info }) => !info.probe);
  if (certain.length > 0) return certain;
  const answers = await instantiate(candidates, async (provider) =>
    (await provider.canDecodeInput(input)) ? [provider] : [],
  );
  return answers.flat();
}

/** How to word the advice to add a package to this registry. */
export async function packageAdvice(registry: IIORegistry): Promise<PackageAdvice> {
  const providers = await Promise.all(registry.getCategories().map((name) => registry.getServiceProviders(name)));
  return providers.flat().length > 0 ? adviseInstalling : adviseRegistering;
}

async function unknownFormat(registry: IIORegistry, category: CodecCategory, reason: string): Promise<IIOError> {
  const providers = await registry.getServiceProviders(category);
  const installed = [...new Set(providers.map((provider) => provider.getFormatNames()[0]))].join(", ") || "none";
  const skipped = (await registry.getProblems()).map(({ name, reason }) => `; skipped ${name}: ${reason}`).join("");
  return new IIOError("UNKNOWN_FORMAT", `${reason} (installed ${category}s: ${installed}${skipped})`);
}

/** Instantiates the first provider that works. Throws the first one's failure, or `whenNone` if there is no provider. */
async function first<Provider extends ImageReaderSpi | ImageWriterSpi, T>(
  providers: Provider[],
  create: (provider: Provider) => Promise<T>,
  whenNone: () => Promise<IIOError>,
): Promise<T> {
  const [instance] = await instantiate(providers, create, 1);
  if (instance) return instance;
  throw providers[0]?.getFailure() ?? (await whenNone());
}

export async function requireReaderFor(registry: IIORegistry, input: ImageInputStream): Promise<ImageReader> {
  return first(await sniff(registry, input), createReader, async () => {
    const start = await input.readAt(input.getStreamPosition(), HINT_LENGTH);
    const installed = await listAll(registry, "reader", "formatNames");
    return unknownFormat(registry, "reader", describeStart(start, installed, await packageAdvice(registry)));
  });
}

const missing = (registry: IIORegistry, category: CodecCategory, formatName: string) => async () => {
  const isRead = (await providersBy(registry, "reader", "formatNames", formatName)).length > 0;
  const isReadOnly = isRead || (category === "writer" && READ_ONLY_FORMAT.test(formatName));
  const hint = isReadOnly
    ? "its plug-in only reads, or was registered as readOnly"
    : formatHint(formatName, await packageAdvice(registry));
  return unknownFormat(registry, category, `there is no ${category} for ${JSON.stringify(formatName)}: ${hint}`);
};

export async function requireReader(registry: IIORegistry, formatName: string): Promise<ImageReader> {
  return first(
    await providersBy(registry, "reader", "formatNames", formatName),
    createReader,
    missing(registry, "reader", formatName),
  );
}

export async function requireWriter(registry: IIORegistry, formatName: string): Promise<ImageWriter> {
  return first(
    await providersBy(registry, "writer", "formatNames", formatName),
    createWriter,
    missing(registry, "writer", formatName),
  );
}

/** The registered transcoders from some formats to a writer's, and last the writer itself. */
export async function transcodersBetween(registry: IIORegistry, sourceFormats: readonly string[], writer: ImageWriter) {
  const targetFormats = writer.getOriginatingProvider()?.getFormatNames();
  const providers = await registry.getServiceProviders(
    "transcoder",
    ({ info }) =>
      overlap(info.formatNames, targetFormats) && overlap(info.sourceFormatNames ?? sourceFormats, sourceFormats),
  );
  return [
    ...(await instantiate(providers, (provider) => provider.createTranscoderInstance())),
    writer,
  ] as ImageTranscoder[];
}
