import { existsSync, readFileSync } from "node:fs";

/** What a child process prints as it ends. */
export interface Usage {
  /** Milliseconds, on all threads. */
  readonly cpu: number;
  readonly peakBytes: number;
}

/** On Linux `maxRSS` starts at the parent's size, so the kernel's own mark for this program is read instead. */
function peakKibibytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

export function printUsage(): void {
  const { userCPUTime, systemCPUTime } = process.resourceUsage();
  const usage: Usage = { cpu: (userCPUTime + systemCPUTime) / 1000, peakBytes: peakKibibytes() * 1024 };
  console.log(JSON.stringify(usage));
}
