import { byId, setText } from "./dom.js";
import { bindDrop, bindKeys, bindPointer } from "./gestures.js";
import { io } from "./io.js";
import { SAMPLES, sampleButton } from "./samples.js";
import { dismissError } from "./tasks.js";
import { Viewer } from "./viewer.js";

const ZOOM_STEP = Math.SQRT2;
const PAN_STEP = 120;

const viewer = new Viewer();
const { stage } = viewer;
const fileInput = byId<HTMLInputElement>("file");
const urlInput = byId<HTMLInputElement>("url");
const slowSwitch = byId<HTMLInputElement>("slow");
const formatSelect = byId<HTMLSelectElement>("format");

/** What each button does, by its id. */
const actions = {
  open: () => fileInput.click(),
  close: () => viewer.close(),
  reload: () => viewer.reload(),
  cancel: () => viewer.cancel(),
  dismiss: dismissError,
  previous: () => viewer.step(-1),
  next: () => viewer.step(1),
  play: () => viewer.togglePlaying(),
  "zoom-in": () => stage.zoomBy(ZOOM_STEP),
  "zoom-out": () => stage.zoomBy(1 / ZOOM_STEP),
  fit: () => stage.fit(),
  actual: () => stage.actualSize(),
};

for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);

bindKeys({
  o: actions.open,
  Escape: () => (byId("error").hidden ? viewer.cancel() : dismissError()),
  ",": actions.previous,
  ".": actions.next,
  p: actions.play,
  "+": actions["zoom-in"],
  "=": actions["zoom-in"],
  "-": actions["zoom-out"],
  0: actions.fit,
  1: actions.actual,
  ArrowLeft: () => stage.panBy(PAN_STEP, 0),
  ArrowRight: () => stage.panBy(-PAN_STEP, 0),
  ArrowUp: () => stage.panBy(0, PAN_STEP),
  ArrowDown: () => stage.panBy(0, -PAN_STEP),
});
bindPointer(byId("stage"), stage);
bindDrop((file) => viewer.open(file));

fileInput.addEventListener("change", () => {
  const [file] = fileInput.files ?? [];
  if (file) void viewer.open(file);
  // Choosing the same file again must be a change too.
  fileInput.value = "";
});
slowSwitch.addEventListener("change", () => slowSwitch.checked && viewer.reload());
onSubmit("url-form", () => viewer.open(new URL(urlInput.value)));
onSubmit("save-form", () => viewer.save(formatSelect.value));

for (const sample of SAMPLES) {
  const button = byId("samples").appendChild(sampleButton(sample));
  button.addEventListener("click", () => viewer.openSample(sample));
}
void listFormats();

function onSubmit(id: string, action: () => unknown): void {
  byId(id).addEventListener("submit", (event) => {
    event.preventDefault();
    action();
  });
}

async function listFormats(): Promise<void> {
  const namesOf = async (category: "reader" | "writer") =>
    (await io.registry.getServiceProviders(category)).map((provider) => provider.getFormatNames()[0]!).sort();
  setText("formats", (await namesOf("reader")).join(" · ").toUpperCase());
  for (const name of await namesOf("writer")) formatSelect.add(new Option(name.toUpperCase(), name));
  formatSelect.value = "png";
}
