// Files named *.slow.test.ts belong to the second test command, which sets this.
const isSlow = process.env.SCANLINE_SUITE === "slow";
const SLOW_FILES = "test/**/*.slow.test.ts";

// The timeouts only catch hangs: speed is the benchmark's business.
export default {
  test: {
    include: [isSlow ? SLOW_FILES : "test/**/*.test.ts"],
    exclude: isSlow ? [] : [SLOW_FILES],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
  },
};
