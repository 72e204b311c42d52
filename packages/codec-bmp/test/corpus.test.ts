import { describeCorpus, describeReadParamVectors } from "@scanline/testing";
import { io } from "./files.js";

describeCorpus("bmp", io);
describeReadParamVectors(".bmp", io);
