import { type FileInfo, info } from "@scanline/convert";
import { IIOError } from "@scanline/core";
import { discoverImageIO } from "../discovery.js";
import { describeFailure, describeFailureOf, describeWarning, UsageError } from "../failure.js";
import { type LimitFlags, toLimits } from "../flags.js";
import { toLines } from "../info/text.js";
import { nameOfInput, withInputs, withoutSecrets } from "../operands.js";
import { complain, print, printJson } from "../terminal.js";

export interface InfoFlags extends LimitFlags {
  readonly json?: boolean;
}

type Entry = { readonly file: string } & (FileInfo | { readonly error: { code: string; message: string } });

export async function runInfo(files: string[], flags: InfoFlags, signal: AbortSignal): Promise<boolean> {
  const io = await discoverImageIO();
  const options = { limits: toLimits(flags), signal, io };
  const entries: Entry[] = [];
  for (const argument of files) {
    const [file, name] = [withoutSecrets(argument), nameOfInput(argument)];
    let report: FileInfo;
    try {
      report = await withInputs(io, [argument], ([source]) => info(source!, options));
    } catch (error) {
      if (error instanceof UsageError || signal.aborted) throw error;
      complain(describeFailureOf(name, error));
      const code = error instanceof IIOError ? error.code : "PLUGIN";
      entries.push({ file, error: { code, message: describeFailure(error) } });
      continue;
    }
    for (const warning of report.warnings) complain(describeWarning(name, warning));
    if (flags.json) entries.push({ file, ...report });
    else await print(toLines(name, report));
  }
  if (flags.json) await printJson(entries);
  return entries.every((entry) => !("error" in entry));
}
