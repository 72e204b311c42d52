import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync } from "node:fs";
import { basename } from "node:path";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { Folder } from "../support/project.js";
import { freePort, HOST, USER_ENV } from "../support/shell.js";
import { exerciseSource, newApplication, REGISTER_ALL, samples } from "./support/application.js";
import { listing } from "./support/listings.js";
import { describeFile, expectAllPictures, expectQuadrants } from "./support/samples.js";

let app;
beforeAll(async () => {
  app = await newApplication();
  const route = async (header, job) => `${header}
    ${await exerciseSource()}
    export async function POST() {
      return Response.json(await ${job});
    }`;
  app.write("next.config.mjs", 'export default { output: "standalone" };');
  app.write("app/all/route.js", await route(REGISTER_ALL, "exercise(scanline, samples)"));
  const coreAlone = 'import { createImageIO } from "@scanline/core";';
  const discover = 'overwriteFile({ ImageIO: createImageIO() }, samples, "out.png").catch(({ message }) => message)';
  app.write("app/discovered/route.js", await route(coreAlone, discover));
  app.write("app/thumbnail/route.js", listing("app/thumbnail/route.js"));
  await app.run("node", app.module("next/dist/bin/next"), "build");
});

/** Starts a server for this test, and gives a function that posts to it. */
async function serve(cwd, ...args) {
  const port = await freePort();
  const env = { ...USER_ENV, HOSTNAME: HOST, PORT: port };
  const child = spawn(process.execPath, args, { cwd, env, stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => child.exitCode === null && child.kill("SIGKILL") && once(child, "exit"));
  await new Promise((resolve, reject) => {
    child.stdout.on("data", (text) => /Ready/.test(text) && resolve());
    child.on("exit", () => reject(new Error("The server did not start")));
  });
  return (path, body) => fetch(`http://${HOST}:${port}/${path}`, { method: "POST", body });
}

it("next start discovers plug-ins in place", async () => {
  const post = await serve(app.path, app.module("next/dist/bin/next"), "start", "--hostname", HOST);
  expectQuadrants(await (await post("discovered")).json());
});

it("the standalone output, once deployed, has what was registered, and says to register the rest", async () => {
  const deployed = new Folder();
  cpSync(app.at(".next/standalone"), deployed.path, { recursive: true, verbatimSymlinks: true });
  const post = await serve(deployed.path, deployed.at(basename(app.path), "server.js"));
  const thumbnail = await post("thumbnail", Buffer.from((await samples()).jpeg, "base64"));
  expectQuadrants(await describeFile(await thumbnail.arrayBuffer()));
  expectAllPictures(await (await post("all")).json());
  expect(await (await post("discovered")).json()).toContain("ImageIO.use");
});
