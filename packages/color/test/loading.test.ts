import { expect, it, vi } from "vitest";
import { P3_GREEN, rowOf, written } from "./helpers.js";
import { P3, PRESS } from "./profiles.js";

const onLoad = vi.hoisted(() => vi.fn());

vi.mock("../src/generated/lcms.js", (original) => {
  onLoad();
  return original();
});

it("loads Little CMS only to convert by a lookup table", async () => {
  const cmyk = rowOf({ colorSpace: "cmyk" }, [1, 2, 3, 4], { iccProfile: PRESS });
  await written(rowOf({ colorSpace: "rgb" }, P3_GREEN, { iccProfile: P3 }), "png", { color: "srgb" });
  await written(cmyk, "tiff");
  expect(onLoad).not.toHaveBeenCalled();
  await written(cmyk, "png");
  expect(onLoad).toHaveBeenCalledOnce();
});
