import { describeCorpus, describeEventVectors, describeReadParamVectors } from "@scanline/testing";
import { io } from "./files.js";

describeCorpus("gif", io);
describeReadParamVectors(".gif", io);
describeEventVectors(".gif", io);
