import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import type { BatchFlags } from "./commands/batch.js";
import { runConvert, runJoin } from "./commands/convert.js";
import { type InfoFlags, runInfo } from "./commands/info.js";
import { describeFailure, EXIT_DONE, EXIT_FAILED, EXIT_USAGE, UsageError } from "./failure.js";
import { integer } from "./flag-values.js";
import { addConvertFlags, addLimitFlags, type ConvertFlags } from "./flags.js";
import { complain } from "./terminal.js";

/** Runs a command, which says whether all its work succeeded. */
type Run = (command: (signal: AbortSignal) => Promise<boolean>) => Promise<void>;

const MAX_JOBS = 256;

const examples = (...lines: string[]): string => `\nExamples:\n${lines.map((line) => `  scanline ${line}`).join("\n")}`;

function defineInfo(program: Command, run: Run): void {
  const command = program
    .command("info")
    .summary("show the size, type and metadata of images")
    .description("Show the size, type and metadata of each page or frame. No pixels are decoded.")
    .argument("<FILE...>", "paths, URLs, or - for standard input")
    .option("--json", "print a JSON array with an entry for each file")
    .addHelpText("after", examples("info photo.jpg scan.tif", "info --json https://example.com/map.tif"))
    .action((files: string[], flags: InfoFlags) => run((signal) => runInfo(files, flags, signal)));
  addLimitFlags(command);
}

function defineConvert(program: Command, run: Run): void {
  const command = program
    .command("convert")
    .summary("convert an image, or a part of it")
    .description(
      "Convert an image, with its metadata and all the pages or frames that the format holds. " +
        "OUT is replaced only once the new file is whole, and may be IN.",
    )
    .argument("<IN>", "a path, a URL, or - for standard input")
    .argument("<OUT>", "a path, or - for standard output")
    .option("--format <F>", "the format to write (default: by the suffix of OUT)")
    .option("--split", "write a file for each page or frame: page.png gives page-1.png, page-2.png, ...")
    .addHelpText(
      "after",
      examples(
        "convert photo.jpg small.webp --resize 400x --strip",
        "convert scan.tif page.png --split",
        "convert logo.png favicon.ico --sizes 16,32,48",
        "convert huge.png huge.tif --tile 256 --compression deflate",
        "convert huge.tif corner.png --region 0,0,2048,2048 --subsample 4",
        "convert - - --format png < in.gif > out.png",
      ),
    )
    .action((input: string, output: string, flags: ConvertFlags) =>
      run((signal) => runConvert(input, output, flags, signal)),
    );
  addConvertFlags(command);
}

function defineJoin(program: Command, run: Run): void {
  const command = program
    .command("join")
    .summary("make one file of the pages or frames of several")
    .description("Make one file of pages or frames from several. OUT is replaced only once the new file is whole.")
    .usage("[options] <IN...> <OUT>")
    .argument("<FILE...>", "the inputs in their order, and last the output")
    .option("--format <F>", "the format to write (default: by the suffix of OUT)")
    .addHelpText("after", examples("join page-*.png scan.tif", "join frame-*.png movie.gif --delay 40 --resize 320x"))
    .action((operands: string[], flags: ConvertFlags) => run((signal) => runJoin(operands, flags, signal)));
  addConvertFlags(command);
}

function defineBatch(program: Command, run: Run): void {
  const command = program
    .command("batch")
    .summary("convert many files on all cores")
    .description(
      "Convert many files on a pool of workers. Subfolders are repeated in DIR. " +
        "A file that fails is reported, and the rest go on.",
    )
    .argument("<INPUT...>", "files, folders, or globs in quotes")
    .requiredOption("--out-dir <DIR>", "the folder to write to; it is created if need be")
    .requiredOption("--format <F>", "the format to write")
    .option("-j, --jobs <N>", "the number of workers (default: one for each core)", integer(1, MAX_JOBS))
    .option("--skip-existing", "skip files whose output is there, to resume an earlier run")
    .addHelpText(
      "after",
      examples(
        "batch scans --out-dir web --format png",
        'batch "art/**/*.png" --out-dir web --format jpg --skip-existing',
      ),
    )
    .action(async (inputs: string[], flags: BatchFlags) => {
      // The pool and the glob matcher would slow every other command's start.
      const { runBatch } = await import("./commands/batch.js");
      await run((signal) => runBatch(inputs, flags, signal));
    });
  addConvertFlags(command);
}

function definePlugins(program: Command, run: Run): void {
  program
    .command("plugins")
    .summary("list the installed plug-ins, and why any cannot be used")
    .description(
      "List the plug-ins that come with the command, and those that the project which installed it " +
        "or the project in the working folder depends on. Each is loaded, to see that it works.",
    )
    .option("--json", "print a JSON object with plugins and problems")
    .action(async (flags: { json?: boolean }) => {
      const { runPlugins } = await import("./commands/plugins.js");
      await run(() => runPlugins(flags));
    });
}

function createProgram(run: Run): Command {
  const program = new Command("scanline")
    .description("Inspect and convert images of any size.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({ outputError: (text) => complain(text.replace(/^error: |\n$/g, "").replace("\n(", " (")) });
  for (const define of [defineInfo, defineConvert, defineJoin, defineBatch, definePlugins]) define(program, run);
  return program.addHelpText("after", "\nExit codes: 0 done, 1 failed, 2 wrong usage.");
}

/** Runs the command that the arguments name, and gives the exit code. It never throws. */
export async function runProgram(argv: readonly string[], signal: AbortSignal): Promise<number> {
  let exitCode = EXIT_FAILED;
  try {
    await createProgram(async (command) => {
      if (await command(signal)) exitCode = EXIT_DONE;
    }).parseAsync(argv);
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT_DONE : EXIT_USAGE;
    if (!signal.aborted) complain(describeFailure(error));
    return error instanceof UsageError ? EXIT_USAGE : EXIT_FAILED;
  }
}
