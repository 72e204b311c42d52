import { check, isObject } from "../checks.js";
import { suggestion } from "../param/closest-name.js";

/** The newest plug-in interface that this core implements. Older ones keep loading. */
export const SPI_VERSION = 2;

export const CATEGORIES = [
  "reader",
  "writer",
  "transcoder",
  "input-stream",
  "output-stream",
  "event-adapter",
  "color",
  "extension",
] as const;

/** The kinds of provider. */
export type ProviderCategory = (typeof CATEGORIES)[number];

/** Describes what a provider handles. Look-ups use only this, so a plug-in's code is not loaded until it is needed. */
export interface ProviderInfo {
  readonly description?: string;
  /** A codec's formats; for a transcoder, those it converts to; for an extension, those it extends. */
  readonly formatNames?: readonly string[];
  readonly suffixes?: readonly string[];
  readonly mimeTypes?: readonly string[];
  /** How a reader's files start: hex, with `??` for any byte. */
  readonly signatures?: readonly string[];
  /** Set this if signatures cannot identify the format. When no other reader matches, core calls the static `canDecodeInput(input)`. */
  readonly probe?: boolean;
  /** For a writer: whether viewers of its format rotate the picture as the orientation in its metadata says. */
  readonly honorsOrientation?: boolean;
  /** The formats that a transcoder converts from. */
  readonly sourceFormatNames?: readonly string[];
  /** What a stream provider opens: `path`, `url:SCHEME`, `file-handle`, `blob`, `response`, `web-stream`, `node-stream` or `object`. */
  readonly accepts?: readonly string[];
  /** Where a stream provider keeps the bytes of a source that cannot seek. */
  readonly cache?: "memory" | "file";
  /** The name of an event adapter, a colour engine or an extension. */
  readonly name?: string;
  /** For an extension: data for the codec that it extends. That codec defines what it must contain. */
  readonly data?: unknown;
  /** A provider with a higher priority is tried first, unless `setOrdering` says otherwise. Default: 0. */
  readonly priority?: number;
}

/** A provider in the `scanline` field of a package.json. */
export interface ProviderEntry extends ProviderInfo {
  readonly category: ProviderCategory;
  /** The module, relative to the package. */
  readonly entry: string;
  /** Default: the default export. */
  readonly export?: string;
}

/** The fields of a package.json that describe a plug-in. */
export interface PluginPackage {
  readonly name: string;
  readonly version?: string;
  readonly scanline: unknown;
}

const LISTS = ["formatNames", "suffixes", "mimeTypes", "signatures", "sourceFormatNames", "accepts"] as const;
const SIGNATURE = /^([0-9a-f]{2}|\?\?)+$/i;

const REQUIRED: Record<ProviderCategory, keyof ProviderInfo> = {
  reader: "formatNames",
  writer: "formatNames",
  transcoder: "formatNames",
  "input-stream": "accepts",
  "output-stream": "accepts",
  "event-adapter": "name",
  color: "name",
  extension: "formatNames",
};

export function checkProviderInfo(category: ProviderCategory, info: ProviderInfo): void {
  check(isObject(info as unknown), "a provider must be described by an object");
  for (const key of LISTS) {
    const list = info[key] ?? [];
    check(Array.isArray(list) && list.every((item) => typeof item === "string"), `${key} must be an array of strings`);
  }
  const required = info[REQUIRED[category]];
  check(
    (typeof required === "string" || Array.isArray(required)) && required.length > 0,
    `a ${category} must have ${REQUIRED[category]}`,
  );
  for (const signature of info.signatures ?? [])
    check(SIGNATURE.test(signature), `the signature "${signature}" is not hex bytes`);
  check(info.priority === undefined || Number.isFinite(info.priority), "priority must be a number");
}

/** The providers that a `scanline` field declares. Throws with the reason when it cannot be used. */
export function parseManifest(manifest: unknown): ProviderEntry[] {
  check(isObject(manifest), 'the "scanline" field must be an object');
  const { spi, preset, providers = preset ? [] : undefined } = manifest;
  if (!preset || spi !== undefined) {
    check(typeof spi === "number" && Number.isInteger(spi) && spi >= 1, '"spi" must be an integer of at least 1');
    check(spi <= SPI_VERSION, `it needs SPI version ${spi} and this core has ${SPI_VERSION}: upgrade @scanline/core`);
  }
  check(Array.isArray(providers), '"providers" must be an array');
  for (const provider of providers as ProviderEntry[]) {
    check(CATEGORIES.includes(provider?.category), `a provider's category must be one of ${CATEGORIES.join(", ")}`);
    check(typeof provider.entry === "string", `a ${provider.category} must have an entry`);
    checkProviderInfo(provider.category, provider);
  }
  return providers;
}

const MANIFEST_KEYS = ["spi", "preset", "providers"];
const PROVIDER_KEYS = [
  ...LISTS,
  ..."category entry export description probe honorsOrientation cache name data priority".split(" "),
];
const SOURCE_KIND = /^(path|url:[a-z][a-z\d+.-]*|file-handle|blob|response|web-stream|node-stream|object)$/;

const unknownKeys = (object: object, keys: readonly string[]): string[] =>
  Object.keys(object)
    .filter((key) => !keys.includes(key))
    .map((key) => `its manifest has the unknown key "${key}"${suggestion(key, keys)}`);

/** Lists the unknown keys and malformed `accepts` in a `scanline` field. They do not stop the plug-in from loading. */
export function findManifestMistakes(manifest: unknown): string[] {
  const { providers } = Object(manifest);
  return [
    ...unknownKeys(isObject(manifest) ? manifest : {}, MANIFEST_KEYS),
    ...(Array.isArray(providers) ? providers.filter(isObject) : []).flatMap((provider) => [
      ...unknownKeys(provider, PROVIDER_KEYS),
      ...(Array.isArray(provider.accepts) ? provider.accepts : [])
        .filter((kind) => !SOURCE_KIND.test(kind))
        .map((kind) => `"${kind}" in accepts is no kind of source, such as path, blob or url:s3`),
    ]),
  ];
}
