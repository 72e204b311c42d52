import { describeCorpus } from "@scanline/testing";
import { io } from "./helpers.js";

describeCorpus("jpeg", io);
