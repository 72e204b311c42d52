import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { printPixels, QOI, RGBA } from "./support/images.js";
import { Project, tarball } from "./support/project.js";
import { ROOT } from "./support/shell.js";

it("following docs/plugins.md gives a package that passes the kit and is found when installed", async () => {
  const tutorial = readFileSync(join(ROOT, "docs/plugins.md"), "utf8");
  const author = new Project();
  for (const [, path, text] of tutorial.matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm)) author.write(path, text);
  const [, tools] = tutorial.match(/^npm install (.*) CLONE\S+\{core,plugin-kit\}/m);
  await author.install(...tools.split(" "), tarball("core"), tarball("plugin-kit"));
  await author.run("npm", "run", "build");
  expect(await author.run("npm", "test")).toMatch(/pass [1-9]\d+/);

  const packed = author.at(await author.run("npm", "pack", "--silent"));
  const user = await new Project().install(tarball("core"), tarball("stream-file"), packed);
  expect(await user.evaluate(printPixels(user.write("in.qoi", QOI)))).toEqual(RGBA);
});
