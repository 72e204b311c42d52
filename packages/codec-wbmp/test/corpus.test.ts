import { describeCorpus, describeReadParamVectors } from "@scanline/testing";
import { io } from "./files.js";

describeCorpus("wbmp", io);
describeReadParamVectors(".wbmp", io);
