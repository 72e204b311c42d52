// Loads the providers of one package, in a thread that the package may bring down.
import { parentPort, workerData } from "node:worker_threads";
import { type IIOServiceProvider, ImageReaderSpi, ImageWriterSpi } from "@scanline/core";
import { discoverImageIO } from "../discovery.js";
import type { CheckupSetup, Failures } from "./check-package.js";
import { providersByPackage } from "./packages.js";

async function failureOf(provider: IIOServiceProvider): Promise<string | null> {
  try {
    if (provider instanceof ImageReaderSpi) await provider.createReaderInstance();
    else if (provider instanceof ImageWriterSpi) await provider.createWriterInstance();
    else await provider.load();
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

const { roots, name }: CheckupSetup = workerData;
const { registry } = await discoverImageIO(roots);
const providers = (await providersByPackage(registry)).get(name) ?? [];
const failures: Failures = await Promise.all(providers.map(failureOf));
parentPort!.postMessage(failures);
