import { once } from "node:events";
import { ImageIO } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { createUploadServer } from "../src/server.js";
import { post, sendTraffic } from "../src/traffic.js";

const small = await ImageIO.encode(picture(64, 48), "png");

async function start(settings) {
  const server = createUploadServer({ threads: 2, ...settings }).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const { port } = server.address();
  return { port, url: `http://127.0.0.1:${port}` };
}

it("answers every one of 2,000 mixed requests rightly, and keeps none open", async () => {
  const { port, url } = await start({ uploadMs: 2000 });
  const answers = await sendTraffic(port, 2000);
  const wrong = answers.filter(({ status, expected }) => !expected.includes(status));
  expect(wrong.map(({ kind, status }) => `${kind}: ${status}`)).toEqual([]);
  expect([answers.length, new Set(answers.map(({ kind }) => kind)).size]).toEqual([2000, 6]);
  expect(await (await fetch(`${url}/stats`)).json()).toMatchObject({ numOpen: 0 });
});

it("makes a thumbnail, and refuses what is over its limits", async () => {
  const { port, url } = await start({ maxUploadBytes: 20_000, limits: { maxMetadataBytes: 1000 } });
  const response = await fetch(`${url}/thumbnail?size=32`, { method: "POST", body: small });
  expect(response.headers.get("content-type")).toBe("image/webp");
  expect(await ImageIO.read(await response.arrayBuffer())).toMatchObject({ width: 32, height: 24 });
  const metadata = { text: [{ keyword: "Comment", value: "long ".repeat(1000) }] };
  expect(await post(port, { body: new Uint8Array(20_001), query: "" })).toBe(413);
  expect(await post(port, { body: await ImageIO.encode(picture(8, 8), "png", { metadata }), query: "" })).toBe(413);
  expect(await post(port, { body: small, query: "size=1e9" })).toBe(400);
});

it("sheds load, and stops the AVIF encoder at the deadline", async () => {
  const { port } = await start({ threads: 1, maxQueue: 0, convertMs: 3000 });
  const slow = { body: await ImageIO.encode(noise(2048, 2048), "bmp"), query: "format=avif&size=2048" };
  expect((await Promise.all([post(port, slow), post(port, slow)])).sort()).toEqual([503, 504]);
  await expect.poll(() => post(port, { body: small, query: "format=png" }), { timeout: 60_000 }).toBe(200);
});
