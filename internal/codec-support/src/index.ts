export { joinBytes } from "./bytes.js";
export { deflateWhole } from "./deflate-whole.js";
export { DEFAULT_LEVEL, type DeflateKernels, Deflater, depthOf, MAX_LEVEL } from "./deflater.js";
export { warnOfDropped } from "./dropped.js";
export { eachRow } from "./each-row.js";
export { withoutUndefined } from "./fields.js";
export { grayRamp } from "./gray-ramp.js";
export { isSmallFile } from "./small-file.js";
