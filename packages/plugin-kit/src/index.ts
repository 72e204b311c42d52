/**
 * The contract tests that every Scanline reader, writer and stream passes, for any test runner.
 * @packageDocumentation
 */

export type { Check, ContractOptions } from "./check.js";
export type { CodecOptions } from "./codec.js";
export type { Tolerance } from "./pixels.js";
export { readerContract } from "./reader/contract.js";
export type { ReaderContractOptions, ReaderSample } from "./reader/subject.js";
export { type InputStreamContractOptions, inputStreamContract } from "./stream/input-contract.js";
export { type OpenedOutput, type OutputStreamContractOptions, outputStreamContract } from "./stream/output-contract.js";
export { writerContract } from "./writer/contract.js";
export type { WriterContractOptions, WriterSample } from "./writer/subject.js";
