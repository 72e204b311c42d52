import { workerData } from "node:worker_threads";
import { serve } from "@scanline/pool/worker";
import { discoverImageIO } from "../discovery.js";
import { optimizeOnlyHotCode } from "./engine-tuning.js";

const roots: readonly string[] = workerData;
serve(await discoverImageIO(roots));
// A changed flag voids the compiled code that Node's own modules come with, so it waits until they are loaded.
optimizeOnlyHotCode();
