// Files named *.slow.test.ts belong to the second test command, which sets this to "slow" for those alone,
// or to "all" in a package whose tests are all slow.
const suite = process.env.SCANLINE_SUITE;
const SLOW_FILES = "test/**/*.slow.test.ts";

// The timeouts only catch hangs: speed is the benchmark's business.
export default {
  test: {
    include: [suite === "slow" ? SLOW_FILES : "test/**/*.test.ts"],
    exclude: suite ? [] : [SLOW_FILES],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
};
