// One of the growth jobs as a whole process: `growth-child.js write|read JOB_INDEX SCALE FILE`.
import { readFileSync, writeFileSync } from "node:fs";
import { GROWTH_JOBS, readerOf } from "./growth-jobs.js";
import { printUsage } from "./usage.js";

const [direction, index, scale, path] = process.argv.slice(2) as [string, string, string, string];
const { format, prepare } = GROWTH_JOBS[Number(index)]!;

if (direction === "write") writeFileSync(path, await (await prepare(format, Number(scale)))());
else await (await readerOf(readFileSync(path)))();
printUsage();
