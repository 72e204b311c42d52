// scanline-build: inline every call
export { packBilevel, unpackBilevel } from "./bilevel";
export { inflateExactly } from "./inflate";
export { lzwDecode, lzwDecoderSize, lzwStartDecoding } from "./lzw-decode";
export { lzwEncode, lzwEncoderSize, lzwFinishEncoding, lzwStartEncoding } from "./lzw-encode";
export { packBitsDecode, packBitsEncode } from "./packbits";
export { accumulate, differentiate, joinBytePlanes, splitBytePlanes, swapBytes } from "./predictor";
export { hasEnded, isDamaged, numConsumed, outputStart } from "./step";
