import { constants } from "node:os";
import { describeFailure, EXIT_FAILED } from "./failure.js";
import { complain } from "./terminal.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** How long cancelled work may take to remove its temporary files. */
const GRACE_MS = 5000;
/** How long a timer or a socket that a plug-in left open may keep the finished command alive. */
const LINGER_MS = 1000;
/** Shells report death by a signal as this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128;

/** Dying of the signal itself, rather than with a code, is what stops a shell loop around the command. */
function dieOf(name: (typeof SIGNALS)[number]): void {
  process.removeAllListeners(name);
  process.kill(process.pid, name);
  // The first process of a container ignores signals that it does not handle.
  process.exit(SIGNAL_EXIT_BASE + constants.signals[name]);
}

function exitOnceFlushed(): void {
  process.stdout.write("", () => process.stderr.write("", () => process.exit()));
}

/** Runs `work`, which gives the exit code. A signal or a stray exception cancels it, and lets it clean up first. */
export async function runInterruptibly(work: (signal: AbortSignal) => Promise<number>): Promise<void> {
  const controller = new AbortController();
  let end: (() => void) | undefined;
  const stop = (reason: string, exit: () => void) => {
    // Under npm, one Ctrl-C arrives twice: from the terminal, and forwarded.
    if (end) return;
    end = () => {
      complain(reason);
      exit();
    };
    controller.abort(new Error(reason));
    setTimeout(end, GRACE_MS);
    running.then(end);
  };
  for (const name of SIGNALS) process.on(name, () => stop(`interrupted by ${name}`, () => dieOf(name)));
  process.on("uncaughtException", (error) => stop(describeFailure(error), () => process.exit(EXIT_FAILED)));
  // A failed write is reported by whoever made it.
  for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  const failUnfinished = () => {
    if (end) return;
    complain("a plug-in ended the process or never finished; `scanline plugins` may tell which");
    process.exitCode = EXIT_FAILED;
  };
  process.on("exit", failUnfinished);
  const running = work(controller.signal);
  process.exitCode = await running;
  process.off("exit", failUnfinished);
  setTimeout(exitOnceFlushed, LINGER_MS).unref();
}
