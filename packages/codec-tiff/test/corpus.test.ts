import { describeCorpus, describeReadParamVectors } from "@scanline/testing";
import { io } from "./support.js";

describeCorpus("tiff", io);
describeReadParamVectors(".tif", io);
