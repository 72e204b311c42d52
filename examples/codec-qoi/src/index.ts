import { definePlugin } from "@scanline/core";
import manifest from "../package.json" with { type: "json" };
import { QOIImageReader } from "./reader.js";
import { QOIImageWriter } from "./writer.js";

export { QOIImageReader, QOIImageWriter };
export default definePlugin(manifest, { QOIImageReader, QOIImageWriter });
