// scanline-build: inline every call
export { adler32 } from "./adler32";
export { getOutput, padToByte, setOutput, startBits } from "./encode/bits";
export { putBlock, putStored } from "./encode/block";
export { estimateBits } from "./encode/estimate";
export { findMatches, slideWindow, startMatches } from "./encode/matches";
export { findRuns } from "./encode/runs";
