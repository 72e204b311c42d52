import type { IIORegistry, IIOServiceProvider } from "@scanline/core";

/** The providers of each package, in an order that is the same in every thread. No plug-in's code runs. */
export async function providersByPackage(registry: IIORegistry): Promise<Map<string, IIOServiceProvider[]>> {
  const packages = new Map<string, IIOServiceProvider[]>();
  for (const category of registry.getCategories()) {
    for (const provider of await registry.getServiceProviders(category)) {
      const name = provider.getVendorName() ?? provider.getDescription();
      packages.set(name, [...(packages.get(name) ?? []), provider]);
    }
  }
  return packages;
}
