/**
 * A stage that resizes an image as its rows are pulled.
 * @packageDocumentation
 */

export { planResize, type ResizeGeometry, type ResizePlan } from "./plan.js";
export { type ResizeOptions, resize } from "./resize.js";
