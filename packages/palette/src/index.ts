/**
 * Reduces an image to a palette of up to 256 colours, with alpha.
 * @packageDocumentation
 */

export { type QuantizeOptions, quantize } from "./quantize.js";
export { type Indexer, type IndexerInit, Quantizer, type QuantizerInit } from "./quantizer.js";
