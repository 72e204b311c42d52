import { type ConvertOptions, convert, join, split } from "@scanline/convert";
import type { ImageDestination, ImageSource } from "@scanline/core";
import { TerminalProgressBar } from "@scanline/event-adapters";
import { discoverImageIO } from "../discovery.js";
import { describeFailureOf, describeWarning, UsageError } from "../failure.js";
import { type ConvertFlags, toSettings } from "../flags.js";
import { nameOfInput, requireFormat, toOutput, withInputs, withoutSecrets } from "../operands.js";
import { complain } from "../terminal.js";

interface Operands {
  readonly inputs: readonly string[];
  readonly output: string;
  /** What messages are about. */
  readonly name: string;
}

type Work = (sources: ImageSource[], destination: ImageDestination, options: ConvertOptions) => Promise<unknown>;

async function run({ inputs, output, name }: Operands, flags: ConvertFlags, signal: AbortSignal, work: Work) {
  const io = await discoverImageIO();
  const settings = { ...(await toSettings(flags, io)), io };
  const destination = await toOutput(io, output);
  await requireFormat(destination, settings);
  using bar = new TerminalProgressBar(process.stderr, { label: name });
  const options: ConvertOptions = {
    ...settings,
    signal,
    onProgress: ({ percentageDone }) => {
      bar.value = percentageDone;
    },
    onWarning: ({ warning }) => complain(describeWarning(name, warning), bar),
  };
  try {
    await withInputs(io, inputs, (sources) => work(sources, destination, options));
    return true;
  } catch (error) {
    if (error instanceof UsageError || signal.aborted) throw error;
    complain(describeFailureOf(name, error), bar);
    return false;
  }
}

export function runConvert(
  input: string,
  output: string,
  flags: ConvertFlags & { split?: boolean },
  signal: AbortSignal,
) {
  if (flags.split && output === "-") throw new UsageError("--split writes several files, so OUT must be a path");
  return run({ inputs: [input], output, name: nameOfInput(input) }, flags, signal, ([source], destination, options) =>
    flags.split ? split(source!, destination as string | URL, options) : convert(source!, destination, options),
  );
}

export function runJoin(operands: readonly string[], flags: ConvertFlags, signal: AbortSignal) {
  const [inputs, output] = [operands.slice(0, -1), operands.at(-1)!];
  if (inputs.length === 0) throw new UsageError("join needs one or more inputs, and then the output");
  return run(
    { inputs, output, name: output === "-" ? "standard output" : withoutSecrets(output) },
    flags,
    signal,
    join,
  );
}
