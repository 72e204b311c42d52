import { describeCorpus, describeEventVectors, describeReadParamVectors } from "@scanline/testing";
import { io } from "./fixtures.js";

describeCorpus("png", io);
describeReadParamVectors(".png", io);
describeEventVectors(".png", io);
