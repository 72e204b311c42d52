/**
 * Scanline with every codec, stream and event adapter: core's API, and the plug-ins as the default export.
 * @packageDocumentation
 */

import type { Plugin } from "@scanline/core";
import { plugins } from "#plugins";

export * from "@scanline/core";

/** Every plug-in that runs on this platform, for `ImageIO.use` in a bundle. Unbundled on Node, they are found without it. */
const preset: readonly Plugin[] = plugins;

export default preset;
