import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeWhen, hasProgram } from "@scanline/testing";
import { onTestFinished } from "vitest";
import { Site } from "./site.js";

const program = ["firefox-esr", "firefox"].find(hasProgram);

/** No telemetry, updates or other background traffic. */
const QUIET = {
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.trr.mode": 5,
  "toolkit.telemetry.enabled": false,
};

/** Whatever Firefox still asks of another host goes to this proxy, which forwards nothing. Loopback is not proxied. */
function proxiedTo({ hostname, port }: URL) {
  return {
    "network.proxy.type": 1,
    "network.proxy.http": hostname,
    "network.proxy.http_port": Number(port),
    "network.proxy.ssl": hostname,
    "network.proxy.ssl_port": Number(port),
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
  };
}

/** Opens a page in a headless Firefox of its own, which ends with the test. */
async function open(url: string): Promise<void> {
  const deadEnd = new Site();
  await deadEnd.start();
  const profile = mkdtempSync(join(tmpdir(), "scanline-firefox-"));
  const preferences = Object.entries({ ...QUIET, ...proxiedTo(new URL(deadEnd.urlOf(""))) });
  writeFileSync(
    join(profile, "user.js"),
    preferences.map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`).join(""),
  );
  const env = { ...process.env, HOME: profile, MOZ_CRASHREPORTER_DISABLE: "1" };
  const child = spawn(program!, ["--headless", "--no-remote", "--profile", profile, url], { env, stdio: "ignore" });
  const exit = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    await exit;
    deadEnd.stop();
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });
}

/**
 * A suite that runs in Firefox, and is skipped visibly without one. Playwright cannot drive a stock Firefox, so a page
 * posts its results to its {@link Site}.
 */
export function describeInFirefox(name: string, suite: (open: (url: string) => Promise<void>) => void): void {
  describeWhen("Firefox on the PATH", program !== undefined, name, () => suite(open));
}
