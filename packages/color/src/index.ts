/**
 * Colour management for Scanline: converts ICC profiles, CMYK, Lab and HDR to sRGB.
 * @packageDocumentation
 */

import { definePlugin, IIOError, type Plugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { colorEngine, createEngine } from "./engine.js";
import { INTENTS, type RenderingIntent } from "./intent.js";

export type { RenderingIntent };

/** The plug-in, for `ImageIO.use`. It converts with the perceptual intent. */
const plugin: Plugin = /* @__PURE__ */ definePlugin(manifest, { colorEngine });

export default plugin;

/** The plug-in with another rendering intent. Only profiles with lookup tables tell the intents apart. */
export function withIntent(intent: RenderingIntent): Plugin {
  if (!INTENTS.includes(intent)) throw new IIOError("ILLEGAL_ARGUMENT", `intent must be one of ${INTENTS.join(", ")}`);
  return definePlugin(manifest, { colorEngine: createEngine(intent) });
}
