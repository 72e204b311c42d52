#!/usr/bin/env node
// Starts the server on loopback, sends it mixed requests, and prints its memory as they go by.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { sendTraffic } from "./traffic.js";

const NUM_ROUNDS = 10;
const perRound = Math.ceil(Number(process.argv[2] ?? 2000) / NUM_ROUNDS);

const server = spawn(process.execPath, [fileURLToPath(new URL("main.js", import.meta.url))], {
  env: { ...process.env, PORT: "0", UPLOAD_MS: "1000" },
  stdio: ["ignore", "pipe", "inherit"],
});
try {
  const url = new URL(String((await once(server.stdout, "data"))[0]).trim());
  const counts = new Map<string, number>();
  for (let round = 0; round < NUM_ROUNDS; round++) {
    for (const { kind, status, expected } of await sendTraffic(Number(url.port), perRound, round * perRound)) {
      const outcome = `${kind}: ${status || "no answer"}`;
      counts.set(outcome, (counts.get(outcome) ?? 0) + 1);
      if (!expected.includes(status)) process.exitCode = 1;
    }
    const { rss } = await (await fetch(new URL("stats", url))).json();
    console.log(`after ${(round + 1) * perRound} requests: ${Math.round(rss / 2 ** 20)} MiB resident`);
  }
  for (const [outcome, count] of [...counts].sort()) console.log(`${outcome} (${count})`);
} finally {
  server.kill();
}
