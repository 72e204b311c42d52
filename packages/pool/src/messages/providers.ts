// A worker discovers the installed plug-ins anew. The calling thread's list tells it which of them the application uses.
import type { IIOServiceProvider, ImageIOInstance } from "@scanline/core";
import type { ProviderKey } from "./protocol.js";

function keyOf({ category, origin, info }: IIOServiceProvider): ProviderKey {
  const name = origin?.name ?? info.formatNames?.[0] ?? info.name ?? category;
  return { category, name, key: JSON.stringify([category, name, info.formatNames, info.name, info.accepts]) };
}

/** All providers, with the preferred first in each category. */
async function allProviders({ registry }: ImageIOInstance): Promise<IIOServiceProvider[]> {
  const categories = registry.getCategories();
  return (await Promise.all(categories.map((category) => registry.getServiceProviders(category)))).flat();
}

export const listProviders = async (io: ImageIOInstance): Promise<ProviderKey[]> => (await allProviders(io)).map(keyOf);

/** Leaves `io` with only the wanted providers, in their order. Gives the names of those that it lacks. */
export async function mirrorProviders(io: ImageIOInstance, wanted: readonly ProviderKey[]): Promise<string[]> {
  const unused = new Set(await allProviders(io));
  const keys = new Map([...unused].map((provider) => [provider, keyOf(provider).key]));
  const missing = new Set<string>();
  let previous: IIOServiceProvider | undefined;
  for (const { key, name, category } of wanted) {
    const provider = [...unused].find((each) => keys.get(each) === key);
    if (!provider) {
      // A worker needs neither: the calling thread opens the streams and hears the events.
      if (!/-(stream|adapter)$/.test(category)) missing.add(name);
      continue;
    }
    if (previous?.category === provider.category) io.registry.setOrdering(provider.category, previous, provider);
    unused.delete(provider);
    previous = provider;
  }
  for (const provider of unused) io.registry.deregisterServiceProvider(provider);
  return [...missing];
}
