import { check } from "../checks.js";
import { boundText } from "../errors.js";
import type { IIOProgressListener } from "../events.js";
import { resolveLimits } from "../limits.js";
import { checkIIOOptions } from "../param/iio-param.js";
import type { ExtensionSpi, ImageReaderWriterSpi } from "../registry/providers.js";
import { IIORegistry } from "../registry/registry.js";
import { type CodecContext, createContext } from "./context.js";
import type { Listeners } from "./listeners.js";
import { fillMessage, findMessage, type ResourceBundles, WARNINGS_BUNDLE } from "./localization.js";
import type { Operation, OperationDefaults } from "./operation.js";
import { OperationQueue } from "./operation-queue.js";

/** Keys of core's internal members. They are symbols, so that they cannot collide with the members of a plug-in. */
export const CORE = Symbol("core");
export const LISTENERS = Symbol("listeners");

/** Delivers a warning to the listeners. `textIn` gives its text in a locale. */
export type WarningCallback = (code: string, textIn: (locale: string | null) => string) => void;

export interface ProcessorCore {
  readonly queue: OperationQueue;
  registry(): IIORegistry;
  locale(): string | null;
  context(operation: Operation, deliver: WarningCallback): CodecContext;
}

/** What readers and writers have in common: a provider, a locale, limits, abort and disposal. */
export abstract class ImageProcessor<Provider extends ImageReaderWriterSpi<unknown>> {
  protected readonly originatingProvider: Provider | null;
  /** The format's name, for messages. Default: the provider's first. */
  protected formatName: string;
  /** The locales that `setLocale` takes. Default: those of `resourceBundles`. */
  protected availableLocales: readonly string[] | null = null;
  protected locale: string | null = null;
  /** Translations. The bundle `warnings` translates what the codec passes to `warn`, by code. */
  protected resourceBundles: ResourceBundles = {};

  /** @internal */
  protected readonly [CORE]: ProcessorCore = {
    queue: new OperationQueue(() => this.formatName),
    registry: () => this.originatingProvider?.getRegistry() ?? IIORegistry.getDefaultInstance(),
    locale: () => this.locale,
    context: (operation, deliver) =>
      createContext(operation, this[CORE].registry(), (code, message, values) => {
        const textIn = (locale: string | null) =>
          boundText(fillMessage(findMessage(this.resourceBundles, WARNINGS_BUNDLE, code, locale) ?? message, values));
        if (operation.isNewWarning(code, textIn(null))) operation.runUserCode(() => deliver(code, textIn));
      }),
  };

  /** @internal */
  protected abstract readonly [LISTENERS]: { readonly progress: Listeners<IIOProgressListener<unknown>> };

  constructor(originatingProvider: Provider | null = null) {
    this.originatingProvider = originatingProvider;
    this.formatName = originatingProvider?.getFormatNames()[0] ?? "image";
  }

  /** The provider that made this object, or null. */
  getOriginatingProvider(): Provider | null {
    return this.originatingProvider;
  }

  /** What other packages add to this format, such as compressions for TIFF. */
  protected getExtensions(): ExtensionSpi[] {
    return this[CORE].registry().getExtensions(this.formatName);
  }

  /** The locales that warnings can be given in, or null when they are not translated. */
  getAvailableLocales(): string[] | null {
    const bundled = Object.values(this.resourceBundles).flatMap((bundle) => Object.keys(bundle));
    const locales = [...new Set(this.availableLocales ?? bundled)].filter(Boolean);
    return locales.length > 0 ? locales : null;
  }

  /** Sets the locale of the warning listeners that are added from now on, and of `onWarning`. */
  setLocale(locale: string | null): void {
    const match = this.getAvailableLocales()?.find((tag) => tag.toLowerCase() === String(locale).toLowerCase());
    check(locale == null || match, `the locale ${locale} is not available`);
    this.locale = match ?? null;
  }

  /** The locale, or null. */
  getLocale(): string | null {
    return this.locale;
  }

  /** Sets limits and a signal for every later operation, also those that take no param. A param's limits win. */
  setDefaults(defaults: OperationDefaults): void {
    checkIIOOptions(defaults);
    this[CORE].queue.defaults = { signal: defaults.signal, limits: resolveLimits(defaults.limits) };
  }

  /** Stops the current read or write, which then resolves; a read gives the partial image. While idle, does nothing. */
  abort(): void {
    this[CORE].queue.abort();
  }

  /** Whether `abort` was called since the last read or write began. Codecs need not ask: core stops them. */
  protected abortRequested(): boolean {
    return this[CORE].queue.abortRequested;
  }

  /** Makes `abortRequested` false. */
  protected clearAbortRequest(): void {
    this[CORE].queue.abortRequested = false;
  }

  /** Fires `imageStarted`. */
  protected processImageStarted(imageIndex: number): void {
    this[LISTENERS].progress.emit("imageStarted", { imageIndex });
  }

  /** Fires `imageProgress`. */
  protected processImageProgress(percentageDone: number): void {
    this[LISTENERS].progress.emit("imageProgress", { percentageDone });
  }

  /** Fires `imageComplete`. */
  protected processImageComplete(): void {
    this[LISTENERS].progress.emit("imageComplete", {});
  }

  /** Fires `thumbnailStarted`. */
  protected processThumbnailStarted(imageIndex: number, thumbnailIndex: number): void {
    this[LISTENERS].progress.emit("thumbnailStarted", { imageIndex, thumbnailIndex });
  }

  /** Fires `thumbnailProgress`. */
  protected processThumbnailProgress(percentageDone: number): void {
    this[LISTENERS].progress.emit("thumbnailProgress", { percentageDone });
  }

  /** Fires `thumbnailComplete`. */
  protected processThumbnailComplete(): void {
    this[LISTENERS].progress.emit("thumbnailComplete", {});
  }

  /** Goes back to the state after construction: no stream, locale, defaults or listeners. */
  reset(): void {
    this.setLocale(null);
    this.setDefaults({});
    this.clearAbortRequest();
  }

  /** Rejects the operations in progress and frees what they hold. The stream stays open. */
  dispose(): void {
    this[CORE].queue.cancelAll("the operation was cut short by dispose");
  }

  /** Disposes at the end of an `await using` block. */
  async [Symbol.asyncDispose](): Promise<void> {
    this.dispose();
  }
}
