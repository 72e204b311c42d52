/**
 * The whole job in one call: convert, resize and inspect images, with the plug-ins that are installed.
 * @packageDocumentation
 */

export { convert, join, split } from "./convert.js";
export { type InfoOptions, info } from "./info/info.js";
export type { FileInfo, ImageInfo, MetadataInfo, TypeInfo } from "./info/report.js";
export { resolveFormat } from "./job.js";
export type { ConvertOptions, ConvertResult, ConvertWarning } from "./options/types.js";
