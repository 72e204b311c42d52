import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { Folder } from "./project.js";
import { freePort, HOST, USER_ENV } from "./shell.js";

const BIN = fileURLToPath(new URL("../../node_modules/verdaccio/bin/verdaccio", import.meta.url));

/** Starts an empty registry on loopback. It has no uplink, so it neither fetches nor forwards anything. */
export async function startVerdaccio() {
  const folder = new Folder();
  const address = `${HOST}:${await freePort()}`;
  const config = folder.write("config.yaml", {
    storage: folder.at("storage"),
    auth: { htpasswd: { file: folder.at("htpasswd") } },
    uplinks: {},
    packages: { "@scanline/*": { access: "$all", publish: "$all" } },
    web: { enable: false },
    log: { type: "stdout", level: "warn" },
  });
  const args = [BIN, "--config", config, "--listen", address];
  const child = spawn(process.execPath, args, { env: USER_ENV, stdio: ["ignore", "ignore", "inherit", "ipc"] });
  const exit = once(child, "exit");
  // The message comes once this very process is listening, so the port is nobody else's.
  const [message] = await Promise.race([once(child, "message"), exit]);
  if (!message?.verdaccio_started) throw new Error("Verdaccio did not start");
  const url = `http://${address}/`;
  return {
    url,
    /** An environment in which npm and pnpm know no other registry, and none of the machine's credentials. */
    publisherEnv: {
      ...Object.fromEntries(Object.entries(USER_ENV).filter(([name]) => !/^npm_|token|proxy/i.test(name))),
      HOME: folder.path,
      XDG_CONFIG_HOME: folder.path,
      npm_config_registry: url,
      npm_config_userconfig: folder.write("user.npmrc", `@scanline:registry=${url}\n//${address}/:_authToken=test\n`),
      npm_config_globalconfig: folder.write("global.npmrc", "update-notifier=false\n"),
    },
    async versionsOf(name) {
      const response = await fetch(`${url}@scanline%2f${name}`);
      return Object.keys((await response.json()).versions ?? {});
    },
    async stop() {
      child.kill();
      await exit;
    },
  };
}
