import { expect, it } from "vitest";
import { planResize } from "../src/index.js";

const SIZE = { width: 400, height: 300 };

it.each([
  [{ width: 100 }, [100, 75]],
  [{ height: 100 }, [133, 100]],
  [{ width: 100, height: 100 }, [100, 75]],
  [{ width: 1 }, [1, 1]],
  [{ width: 800 }, [400, 300]],
  [{ width: 800, enlarge: true }, [800, 600]],
  [{ width: 100, fit: "cover" }, [100, 75]],
  [{ height: 150, fit: "fill" }, [200, 150]],
  [{ width: 100, height: 100, fit: "fill" }, [100, 100]],
  [{ width: 100, height: 900, fit: "fill" }, [100, 300]],
  [{ width: 100, height: 900, fit: "fill", enlarge: true }, [100, 900]],
  [{ width: 100, height: 100, fit: "cover" }, [100, 100, 50, 0, 300, 300]],
  [{ width: 200, height: 50, fit: "cover" }, [200, 50, 0, 100, 400, 100]],
  [{ width: 101, height: 300, fit: "cover" }, [101, 300, 149, 0, 101, 300]],
  [{ width: 600, height: 600, fit: "cover" }, [300, 300, 50, 0, 300, 300]],
  [{ width: 600, height: 600, fit: "cover", enlarge: true }, [600, 600, 50, 0, 300, 300]],
  [{ width: 10, window: { x: 0.5, y: 1, width: 99.5, height: 199 } }, [10, 20, 0.5, 1, 99.5, 199]],
])("plans %j", (geometry, [width, height, x = 0, y = 0, shownWidth = 400, shownHeight = 300]) => {
  const window = { x, y, width: shownWidth, height: shownHeight };
  expect(planResize(SIZE, geometry)).toEqual({ width, height, window });
});

it.each([
  [undefined, /a width, a height or both/],
  [{ fit: "cover" }, /a width, a height or both/],
  [{ width: 0 }, /resize.width/],
  [{ height: 1.5 }, /resize.height/],
  [{ width: "9" }, /resize.width/],
  [{ width: 9, fit: "contain" }, /inside, cover, fill/],
  [{ width: 9, enlarge: "yes" }, /resize.enlarge/],
  [{ width: 9, window: { x: 1, y: 0, ...SIZE } }, /resize.window/],
  [{ width: 9, window: { x: 0, y: 0, width: Number.NaN, height: 1 } }, /resize.window/],
  [{ width: 9, window: { x: 400, y: 0, width: 1e-9, height: 1 } }, /resize.window/],
])("refuses %j", (geometry, message) => {
  const error = { code: "ILLEGAL_ARGUMENT", message: expect.stringMatching(message) };
  expect(() => planResize(SIZE, geometry)).toThrow(expect.objectContaining(error));
});
