import { IIOError } from "@scanline/core";
import { discoverImageIO } from "../discovery.js";
import { describeFailure, describeFailureOf, describeWarning, UsageError } from "../failure.js";
import { type LimitFlags, toLimits } from "../flags.js";
import { type FileReport, reportFile } from "../info/report.js";
import { toLines } from "../info/text.js";
import { nameOfInput, withInput } from "../operands.js";
import { complain, print, printJson } from "../terminal.js";

export interface InfoFlags extends LimitFlags {
  readonly json?: boolean;
}

type Entry = { readonly file: string } & (FileReport | { readonly error: { code: string; message: string } });

export async function runInfo(files: string[], flags: InfoFlags, signal: AbortSignal): Promise<boolean> {
  const io = await discoverImageIO();
  const options = { limits: toLimits(flags), signal };
  const entries: Entry[] = [];
  for (const file of files) {
    const name = nameOfInput(file);
    let report: FileReport;
    try {
      report = await withInput(file, (source) => reportFile(io, source, options));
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
