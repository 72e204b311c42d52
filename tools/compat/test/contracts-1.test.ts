// The codecs are shared between two files, which run side by side.
import { CODECS } from "../src/release.js";
import { describeContracts } from "./support.js";

describeContracts(CODECS.slice(0, 3));
