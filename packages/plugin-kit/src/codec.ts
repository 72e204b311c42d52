import { createImageIO, type ImageIOInstance, type Plugin, type Plugins } from "@scanline/core";
import type { ContractOptions } from "./check.js";
import { expect } from "./expect.js";

/** The options that the reader's and the writer's contract share. */
export interface CodecOptions extends ContractOptions {
  /** The plug-in to test: the default export of its package. */
  readonly plugin: Plugin;
  /** Which of the plug-in's formats to test. Default: the first. */
  readonly formatName?: string;
  /** What else it needs: the codecs of formats embedded in its files, or a reader for what it writes. */
  readonly plugins?: Plugins;
  /** The codec takes or gives an image only as a whole, so it need not stream or report progress in ten steps. */
  readonly wholeImage?: boolean;
}

/** The provider under test, in a registry of its own. */
export async function loadCodec<Category extends "reader" | "writer">(category: Category, options: CodecOptions) {
  const { plugin, plugins = [], formatName } = options;
  const io: ImageIOInstance = createImageIO({ plugins: [plugin, plugins] });
  const [problem] = await io.registry.getProblems();
  expect(!problem, `${problem?.name} was skipped: ${problem?.reason}`);
  const isWanted = (name: string) => name.toLowerCase() === (formatName ?? name).toLowerCase();
  const [provider] = await io.registry.getServiceProviders(
    category,
    ({ origin, info }) => origin?.name === plugin.name && Boolean(info.formatNames?.some(isWanted)),
  );
  expect(provider, `${plugin.name} declares no ${category}${formatName ? ` for ${formatName}` : ""}`);
  return { io, provider };
}
