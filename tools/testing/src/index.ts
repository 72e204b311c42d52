export { describeCorpus, expectAnswer, readManifest } from "./corpus.js";
export { describeFormatFiles, differenceOf, readFormatManifest } from "./format-files.js";
export { describeEventVectors, describeReadParamVectors } from "./jdk-reads.js";
export { describeStreamVectors } from "./jdk-streams.js";
export { noise, picture, seededRandom, visibleRGBA8 } from "./pictures.js";
export { encodeSequence, pixelsOf, readImages } from "./sequences.js";
export {
  describeShared,
  describeWhen,
  describeWithPrograms,
  hasProgram,
  readVectors,
  sha256,
  sharedPath,
  VECTOR_ERRORS,
} from "./shared.js";
