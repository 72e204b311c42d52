import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
export const ROOT_BIN = join(ROOT, "node_modules/.bin");
export const PNPM = join(ROOT_BIN, "pnpm");

/** The path of a tool that this package depends on. */
export const tool = (name) => fileURLToPath(new URL(`../../node_modules/.bin/${name}`, import.meta.url));

// The scripts and runners above this process describe the checkout in these, which a user's shell would not have.
const FROM_RUNNERS = /^(npm_|pnpm_|turbo_|vitest|NODE_PATH$|NODE_ENV$|INIT_CWD$|GIT_)/i;
// How this machine reaches its registry stays as it is.
const FOR_DOWNLOADS = /^npm_config_(registry|userconfig|globalconfig|cache|cafile|.*proxy|strict.ssl|\/\/.*)$/i;

export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => FOR_DOWNLOADS.test(name) || !FROM_RUNNERS.test(name)),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes("node_modules"))
    .join(delimiter),
  NO_COLOR: "1",
  npm_config_audit: "false",
  npm_config_fund: "false",
  npm_config_update_notifier: "false",
  npm_config_prefer_offline: "true",
  // No tool may report on its use or look for an update. Wrangler does the latter when it prints its banner.
  DO_NOT_TRACK: "1",
  DENO_NO_UPDATE_CHECK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  WRANGLER_HIDE_BANNER: "true",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_WRITE_LOGS: "false",
};

/** Runs a command to its end, whatever its exit code. */
export function attempt(command, args, { cwd, env = USER_ENV }) {
  return new Promise((resolve) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

/** Runs a command that must succeed, and gives its output. */
export async function run(command, args, options) {
  const { code, stdout, stderr } = await attempt(command, args, options);
  if (code !== 0) throw new Error(`${command} ${args.join(" ")} ended with ${code}:\n${stdout}\n${stderr}`);
  return stdout.trim();
}

export const HOST = "127.0.0.1";

export async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}
