// The runtimes and frameworks are installed here, by the tests that need them, to keep them out of `npm run setup`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Folder, PACKAGES, Project, tarball } from "../../support/project.js";
import { once } from "./once.js";
import { makeSamples } from "./samples.js";

const FRAMEWORKS = [
  "@types/jest@30.0.0",
  "@types/node@20.19.43",
  "jest@30.5.2",
  "jest-environment-jsdom@30.5.2",
  "next@16.5.2",
  "react@19.2.0",
  "react-dom@19.2.0",
  "ts-jest@29.4.15",
  "typescript@5.9.3",
  "webpack@5.113.0",
  "wrangler@4.86.0",
];

const RUNTIMES = [
  "@yarnpkg/cli-dist@4.18.1",
  "bun@1.5.0",
  "deno@2.9.6",
  "node22@npm:node@22.23.3",
  "node24@npm:node@24.21.0",
  "node26@npm:node@26.10.0",
];

/** What an application that wants every format depends on. */
const DEPENDENCIES = { "@scanline/all": "*", "@scanline/codec-heic": "*", "@scanline/core": "*" };

const EXERCISE = readFileSync(new URL("exercise.js", import.meta.url), "utf8").replace(/^export /gm, "");

const installed = (name, specs) => once(name, async () => (await new Project().install(...specs)).path);

/** Gives the path of a file of an installed runtime, such as `node22/bin/node`. */
export const runtime = async (path) => join(await installed("runtimes", RUNTIMES), "node_modules", path);

/** A new application inside the one project that has every tarball and framework installed. */
export async function newApplication() {
  const project = await installed("application", [...PACKAGES.map(tarball), ...FRAMEWORKS]);
  const app = new Folder(project);
  app.write("package.json", { name: "app", private: true, dependencies: DEPENDENCIES });
  return Object.assign(app, { project, module: (path) => join(project, "node_modules", path) });
}

export const samples = () => once("samples", makeSamples);

/** Source that defines `samples` and the functions of exercise.js, for an ES module or CommonJS alike. */
export const exerciseSource = async () => `const samples = ${JSON.stringify(await samples())};\n${EXERCISE}`;

/** The imports that register every plug-in in a bundle. */
export const REGISTER_ALL = `
  import "@scanline/all/register";
  import * as scanline from "@scanline/all";
  import heic from "@scanline/codec-heic";
  scanline.ImageIO.use(heic);`;
