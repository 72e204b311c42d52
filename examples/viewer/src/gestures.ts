import type { Stage } from "./stage.js";

const WHEEL_PIXELS_PER_DOUBLING = 350;
const PIXELS_PER_WHEEL_LINE = 30;

/** Dragging pans, and the wheel zooms around the pointer. */
export function bindPointer(canvas: HTMLCanvasElement, stage: Stage): void {
  let last = { clientX: 0, clientY: 0 };
  canvas.addEventListener("pointerdown", (event) => {
    if (!event.isPrimary) return;
    canvas.setPointerCapture(event.pointerId);
    last = event;
  });
  canvas.addEventListener("pointermove", (event) => {
    if (!event.isPrimary || !canvas.hasPointerCapture(event.pointerId)) return;
    stage.panBy(event.clientX - last.clientX, event.clientY - last.clientY);
    last = event;
  });
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE);
    const anchor = { x: event.offsetX - canvas.clientWidth / 2, y: event.offsetY - canvas.clientHeight / 2 };
    stage.zoomBy(2 ** (-pixels / WHEEL_PIXELS_PER_DOUBLING), anchor);
  });
}

/** Runs actions by key, except where the key is a field's or the browser's. Escape works everywhere. */
export function bindKeys(actions: Readonly<Record<string, () => unknown>>): void {
  document.addEventListener("keydown", (event) => {
    const isInField = event.target instanceof Element && event.target.matches("select, [type=url]");
    const isTaken = event.ctrlKey || event.metaKey || event.altKey || (isInField && event.key !== "Escape");
    const action = actions[event.key];
    if (isTaken || !action) return;
    event.preventDefault();
    action();
  });
}

/** Takes a file that is dropped anywhere on the page. */
export function bindDrop(open: (file: File) => void): void {
  const setDragging = (isDragging: boolean) => document.body.classList.toggle("dragging", isDragging);
  document.addEventListener("dragover", (event) => {
    if (setDragging(event.dataTransfer?.types.includes("Files") ?? false)) event.preventDefault();
  });
  document.addEventListener("dragleave", () => setDragging(false));
  document.addEventListener("drop", (event) => {
    setDragging(false);
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    open(file);
  });
}
