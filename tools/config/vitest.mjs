// The timeouts only catch hangs: speed is the benchmark's business.
export default {
  test: { include: ["test/**/*.test.ts"], testTimeout: 120_000, hookTimeout: 120_000, maxWorkers: 2 },
};
