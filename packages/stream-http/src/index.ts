/**
 * Remote images as Scanline streams, read by HTTP Range requests.
 * @packageDocumentation
 */

import { definePlugin, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import * as providers from "./providers.js";

export { HttpImageInputStream } from "./http-input-stream.js";
export type { HttpOptions } from "./options.js";

/** The plug-in, for `ImageIO.use`. */
const plugin: Plugin = definePlugin(manifest, providers);
export default plugin;
