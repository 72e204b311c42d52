/**
 * Registers every plug-in with the shared `ImageIO`, for a bundle, in which none can be discovered.
 * @packageDocumentation
 */

import { ImageIO } from "@scanline/core";
import { plugins } from "#plugins";

ImageIO.use(plugins);
