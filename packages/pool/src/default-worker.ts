// The entry of a worker on Node, when the application names none.
import { createImageIO } from "@scanline/core";
import { mirrorProviders } from "./messages/providers.js";
import { listen } from "./thread/serve.js";

listen(async ({ script, roots, providers }) => {
  // Discovery starts from the main script, and a worker has its own entry in that place.
  process.argv[1] = script ?? "";
  const io = createImageIO({ discovery: false });
  for (const root of roots) await io.scanForPlugins({ root });
  await io.scanForPlugins();
  return { io, missing: await mirrorProviders(io, providers) };
});
