import { TerminalProgressBar } from "@scanline/event-adapters";
import { discoverImageIO } from "../discovery.js";
import { describeFailureOf, describeWarning, UsageError } from "../failure.js";
import { type ConvertFlags, toSettings } from "../flags.js";
import { convertWith } from "../job/convert.js";
import { nameOfInput, requireWriter, toOutput, withInput } from "../operands.js";
import { complain } from "../terminal.js";

export async function runConvert(input: string, output: string, flags: ConvertFlags, signal: AbortSignal) {
  const settings = toSettings(flags);
  const destination = toOutput(output);
  const io = await discoverImageIO();
  await requireWriter(io, settings, destination);
  const name = nameOfInput(input);
  using bar = new TerminalProgressBar(process.stderr, { label: name });
  try {
    await withInput(input, (source) =>
      convertWith(io, source, destination, {
        ...settings,
        signal,
        onProgress: ({ percentageDone }) => {
          bar.value = percentageDone;
        },
        onWarning: ({ warning }) => complain(describeWarning(name, warning), bar),
      }),
    );
    return true;
  } catch (error) {
    if (error instanceof UsageError || signal.aborted) throw error;
    complain(describeFailureOf(name, error), bar);
    return false;
  }
}
