import { discoverPlugins, oncePerInstall } from "#discovery";
import { check, checkOneOf, isObject } from "../checks.js";
import { illegalState, messageOf } from "../errors.js";
import { CATEGORIES, findManifestMistakes, type ProviderCategory } from "./manifest.js";
import { type Plugin, type PluginProblem, providersOf } from "./plugin.js";
import { type ExtensionSpi, IIOServiceProvider, type ProvidersByCategory } from "./providers.js";

/** Where discovery starts. */
export interface DiscoveryOptions {
  /** A folder or file, as a path or a file URL; the nearest package.json at or above it counts. Default: the application's. */
  readonly root?: string | URL;
}

/** The providers that an `ImageIO` can use, and their order. */
export class IIORegistry {
  static #default: IIORegistry | undefined;

  /** The registry of the exported `ImageIO`. */
  static getDefaultInstance(): IIORegistry {
    IIORegistry.#default ??= oncePerInstall("registry", () => new IIORegistry(true));
    return IIORegistry.#default;
  }

  #providers: IIOServiceProvider[] = [];
  readonly #discovered = new WeakSet<IIOServiceProvider>();
  /** For each provider, those that must come before it. */
  readonly #predecessors = new Map<IIOServiceProvider, Set<IIOServiceProvider>>();
  readonly #ordered = new Map<ProviderCategory, IIOServiceProvider[]>();
  readonly #problems = new Map<string, string>();
  #discovery: boolean | DiscoveryOptions;
  #hasDiscovered = false;

  /** @param discovery - Whether, or from where, installed plug-ins are found on first use. */
  constructor(discovery: boolean | DiscoveryOptions = false) {
    this.#discovery = discovery;
  }

  /** Turns discovery on or off, or names its root. It is too late once a look-up has run it. */
  setDiscovery(discovery: boolean | DiscoveryOptions): void {
    if (this.#hasDiscovered) throw illegalState("discovery has already run");
    this.#discovery = discovery;
  }

  /** Finds the plug-ins that a package depends on. Packages that are registered already are left as they are. */
  async scanForPlugins({ root }: DiscoveryOptions = {}): Promise<void> {
    this.#discoverOnce();
    this.#scan(root);
  }

  /** Registers a plug-in's providers, ahead of discovered ones and in place of any from a package of its name. */
  registerPlugin(plugin: Plugin): void {
    check(
      isObject(plugin as unknown) && typeof plugin.load === "function",
      "a plug-in is the default export of its package",
    );
    for (const provider of this.#providers.filter(({ origin }) => origin?.name === plugin.name)) {
      this.deregisterServiceProvider(provider);
    }
    this.#addPlugin(plugin);
  }

  /** Adds a provider. Returns false when it was there already. */
  registerServiceProvider(provider: IIOServiceProvider): boolean {
    check(
      provider instanceof IIOServiceProvider,
      "a provider must be an IIOServiceProvider, such as an ImageReaderSpi",
    );
    if (this.contains(provider)) return false;
    this.#providers.push(provider);
    this.#ordered.clear();
    provider.onRegistration(this);
    return true;
  }

  /** Removes a provider. Returns false when it was not there. */
  deregisterServiceProvider(provider: IIOServiceProvider): boolean {
    if (!this.contains(provider)) return false;
    this.#providers = this.#providers.filter((other) => other !== provider);
    this.#predecessors.delete(provider);
    for (const predecessors of this.#predecessors.values()) predecessors.delete(provider);
    this.#ordered.clear();
    provider.onDeregistration(this);
    return true;
  }

  /** Whether a provider is registered. */
  contains(provider: IIOServiceProvider): boolean {
    return this.#providers.includes(provider);
  }

  /** The kinds of provider. */
  getCategories(): ProviderCategory[] {
    return [...CATEGORIES];
  }

  /** A category's providers, the preferred first. Loads none of their code. */
  async getServiceProviders<Category extends ProviderCategory>(
    category: Category,
    filter?: ((provider: ProvidersByCategory[Category]) => boolean) | boolean,
  ): Promise<ProvidersByCategory[Category][]> {
    checkOneOf("category", category, CATEGORIES);
    this.#discoverOnce();
    const ordered = this.#ordered.get(category) ?? this.#sort(category);
    this.#ordered.set(category, ordered);
    // Java passes a boolean here to ask for the ordering, which always applies.
    return (ordered as ProvidersByCategory[Category][]).filter(typeof filter === "function" ? filter : () => true);
  }

  /** The extensions of a format, the preferred first. Loads none of their code. */
  getExtensions(formatName: string): ExtensionSpi[] {
    this.#discoverOnce();
    return this.#sort("extension").filter(({ info }) => info.formatNames!.includes(formatName)) as ExtensionSpi[];
  }

  /** Prefers `first` to `second`. Returns false when that was set already. */
  setOrdering(category: ProviderCategory, first: IIOServiceProvider, second: IIOServiceProvider): boolean {
    const predecessors = this.#predecessors.get(second) ?? new Set();
    const isNew = !predecessors.has(first);
    this.unsetOrdering(category, first, second);
    this.#predecessors.set(second, predecessors.add(first));
    return isNew;
  }

  /** Forgets the order of two providers. Returns false when there was none. */
  unsetOrdering(category: ProviderCategory, first: IIOServiceProvider, second: IIOServiceProvider): boolean {
    const isKnown = (provider: IIOServiceProvider) => this.contains(provider) && provider.category === category;
    check(
      first !== second && isKnown(first) && isKnown(second),
      `ordering takes two registered providers of the category ${category}`,
    );
    this.#ordered.clear();
    return Boolean(this.#predecessors.get(second)?.delete(first) || this.#predecessors.get(first)?.delete(second));
  }

  /** The plug-ins that were skipped and the providers that failed to load so far, with the reasons. */
  async getProblems(): Promise<PluginProblem[]> {
    this.#discoverOnce();
    const failed = this.#providers.flatMap((provider) => {
      const failure = provider.getFailure();
      return failure ? [{ name: provider.getVendorName() ?? provider.getDescription(), reason: failure.message }] : [];
    });
    return [...[...this.#problems].map(([name, reason]) => ({ name, reason })), ...failed];
  }

  #discoverOnce(): void {
    if (this.#hasDiscovered || !this.#discovery) return;
    this.#hasDiscovered = true;
    this.#scan(this.#discovery === true ? undefined : this.#discovery.root);
  }

  #scan(root: DiscoveryOptions["root"]): void {
    const { plugins, problems } = discoverPlugins(root);
    for (const { name, reason } of problems) this.#problems.set(name, reason);
    for (const plugin of plugins) {
      if (this.#providers.some(({ origin }) => origin?.name === plugin.name)) continue;
      for (const provider of this.#addPlugin(plugin)) this.#discovered.add(provider);
    }
  }

  #addPlugin(plugin: Plugin): IIOServiceProvider[] {
    const problems = findManifestMistakes(plugin.scanline);
    let providers: IIOServiceProvider[] = [];
    try {
      providers = providersOf(plugin);
      for (const provider of providers) this.registerServiceProvider(provider);
    } catch (error) {
      problems.unshift(messageOf(error));
    }
    if (problems.length > 0) this.#problems.set(plugin.name, problems.join("; "));
    else this.#problems.delete(plugin.name);
    return providers;
  }

  /**
   * Sorts by priority, then registered before discovered, then by order of registration. After that, the providers
   * that `setOrdering` prefers to another move ahead of it.
   */
  #sort(category: ProviderCategory): IIOServiceProvider[] {
    const rank = (provider: IIOServiceProvider) => provider.info.priority ?? 0;
    const byDefault = this.#providers
      .filter((provider) => provider.category === category)
      .sort((a, b) => rank(b) - rank(a) || Number(this.#discovered.has(a)) - Number(this.#discovered.has(b)));
    const sorted: IIOServiceProvider[] = [];
    const seen = new Set<IIOServiceProvider>();
    const visit = (provider: IIOServiceProvider): void => {
      if (seen.has(provider)) return;
      seen.add(provider);
      this.#predecessors.get(provider)?.forEach(visit);
      sorted.push(provider);
    };
    byDefault.forEach(visit);
    return sorted;
  }
}
