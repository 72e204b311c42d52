import shared from "@scanline/config/vitest";

// Installing from git builds every package, which takes minutes on a busy machine.
const TIMEOUT = 900_000;

export default {
  test: { ...shared.test, globalSetup: "test/support/pack.ts", testTimeout: TIMEOUT, hookTimeout: TIMEOUT },
};
