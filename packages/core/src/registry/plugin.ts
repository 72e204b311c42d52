import { type PluginPackage, type ProviderCategory, type ProviderEntry, parseManifest } from "./manifest.js";
import {
  ColorSpi,
  EventAdapterSpi,
  ExtensionSpi,
  type IIOServiceProvider,
  ImageInputStreamSpi,
  ImageOutputStreamSpi,
  ImageReaderSpi,
  ImageTranscoderSpi,
  ImageWriterSpi,
} from "./providers.js";

/** A plug-in package's manifest, with a function that loads its code. */
export interface Plugin extends PluginPackage {
  /** Only the manifest's providers of this category are registered. */
  readonly only?: ProviderCategory | undefined;
  /** Returns the class or function that a provider's `entry` and `export` name. */
  load(provider: ProviderEntry): unknown;
}

/** A plug-in that was skipped, has a mistake in its manifest, or has a provider that cannot be loaded. */
export interface PluginProblem {
  /** The package's name. */
  readonly name: string;
  readonly reason: string;
}

/**
 * Makes the value that a plug-in package exports by default, for `ImageIO.use`.
 * @param manifest - The package's package.json, or its `name`, `version` and `scanline`.
 * @param exports - The providers' classes and functions, under the names that the manifest gives in `export`.
 * @param only - Offers the providers of one category alone, so that a bundle can leave out the code of the others.
 */
export function definePlugin(
  manifest: PluginPackage,
  exports: Readonly<Record<string, unknown>>,
  only?: ProviderCategory,
): Plugin {
  const { name, version, scanline } = manifest;
  return { name, version, scanline, only, load: (provider) => exports[provider.export ?? "default"] };
}

const PROVIDER_CLASSES = {
  reader: ImageReaderSpi,
  writer: ImageWriterSpi,
  transcoder: ImageTranscoderSpi,
  "input-stream": ImageInputStreamSpi,
  "output-stream": ImageOutputStreamSpi,
  "event-adapter": EventAdapterSpi,
  color: ColorSpi,
  extension: ExtensionSpi,
};

export function providersOf(plugin: Plugin): IIOServiceProvider[] {
  const origin = { name: plugin.name, version: plugin.version };
  // `load` checks what the entry exports, so no type is assumed here.
  return parseManifest(plugin.scanline)
    .filter(({ category }) => category === (plugin.only ?? category))
    .map((entry) => new PROVIDER_CLASSES[entry.category](entry, () => plugin.load(entry) as never, origin));
}
