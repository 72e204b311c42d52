import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { test } from "node:test";

const example = new URL("../", import.meta.url);
const read = (path) => readFileSync(new URL(path, example), "utf8");

const listings = read("../../docs/plugins.md").matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm);
const { "package.json": manifest, ...files } = Object.fromEntries([...listings].map(([, path, text]) => [path, text]));

test("the tutorial lists every file that the example needs", () => {
  const sources = readdirSync(new URL("src", example)).map((name) => `src/${name}`);
  assert.deepEqual(Object.keys(files).sort(), [...sources, "test/contract.test.js", "tsconfig.json"].sort());
});

for (const [path, text] of Object.entries(files)) {
  test(`the tutorial's ${path} is the example's`, () => assert.equal(text, read(path)));
}

test("the tutorial's package.json is the example's, less what only this repository needs", () => {
  const { description, license, private: isPrivate, devDependencies, ...expected } = JSON.parse(read("package.json"));
  assert.deepEqual(JSON.parse(manifest), expected);
});
