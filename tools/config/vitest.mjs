// Files named *.slow.test.ts belong to the second test command, which sets this to "slow" for those alone,
// or to "all" in a package whose tests are all slow.
const suite = process.env.SCANLINE_SUITE;
const SLOW_FILES = "test/**/*.slow.test.ts";

// The timeouts only catch hangs: speed is the benchmark's business.
const config = {
  test: {
    include: [suite === "slow" ? SLOW_FILES : "test/**/*.test.ts"],
    exclude: suite ? [] : [SLOW_FILES],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
};

export default config;

/**
 * For a package whose tests mock no module and change no global. Its quick test files share their processes, so the
 * code and its WebAssembly are loaded and optimized once rather than for each file.
 */
export const stateless = { test: { ...config.test, isolate: suite !== undefined } };
