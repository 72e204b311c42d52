#!/usr/bin/env node
import type { AddressInfo } from "node:net";
import { createUploadServer } from "./server.js";
import { DEFAULT_SETTINGS } from "./settings.js";

const { PORT = "8080", UPLOAD_MS = DEFAULT_SETTINGS.uploadMs } = process.env;

const server = createUploadServer({ uploadMs: Number(UPLOAD_MS) });
server.listen(Number(PORT), "127.0.0.1", () => {
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
});
for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => server.close());
