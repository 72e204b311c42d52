import base from "@scanline/config/vitest";

export default { test: { ...base.test, globalSetup: "src/build-release.js" } };
