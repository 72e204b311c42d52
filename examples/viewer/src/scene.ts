// The picture in the samples: a lake at dusk, drawn from formulas so that it is sharp at any size.

type Context = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

export const SCENE = { width: 1600, height: 1000 };
const SHORE = 660;
const SUN = { x: 1010, y: 405, radius: 92 };
const RIDGES = [
  { base: 545, rise: 190, top: "#8f4a8c", foot: "#f79a80" },
  { base: 595, rise: 170, top: "#64397f", foot: "#cf6a8a" },
  { base: 640, rise: 130, top: "#352763", foot: "#7d4483" },
  { base: 662, rise: 55, top: "#1b1842", foot: "#33265c" },
];

/** A number from 0 to 1 that looks random, and is always the same for a seed. */
const chance = (seed: number): number => Math.abs(Math.sin(seed * 127.1) * 43758.5) % 1;

function gradient(context: Context, top: number, bottom: number, colors: string[]): CanvasGradient {
  const result = context.createLinearGradient(0, top, 0, bottom);
  for (const [i, color] of colors.entries()) result.addColorStop(i / (colors.length - 1), color);
  return result;
}

function disc(context: Context, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}

function drawSky(context: Context, phase: number): void {
  context.fillStyle = gradient(context, 0, SHORE - 80, ["#15143f", "#3b2a73", "#94468f", "#f2788a", "#ffc27d"]);
  context.fillRect(0, 0, SCENE.width, SHORE + 1);
  for (let star = 1; star < 200; star++) {
    const height = chance(star + 0.3) ** 1.6;
    context.fillStyle = `rgb(255 244 230 / ${(1 - height) * (0.6 + 0.4 * Math.sin(phase + star))})`;
    disc(context, chance(star) * SCENE.width, height * 330, 0.6 + chance(star + 0.7) ** 3 * 1.8);
  }
  for (const halo of [2.6, 1.9, 1.4]) {
    context.fillStyle = "rgb(255 214 160 / 0.11)";
    disc(context, SUN.x, SUN.y, SUN.radius * halo);
  }
  context.fillStyle = gradient(context, SUN.y - SUN.radius, SUN.y + SUN.radius, ["#fff6d8", "#ffcf8a"]);
  disc(context, SUN.x, SUN.y, SUN.radius);
}

/** Peaks of ever finer size, which sink into a valley under the sun. */
function ridgeHeight(x: number, seed: number): number {
  let height = 0;
  for (let octave = 0; octave < 7; octave++) {
    const position = (x / 210) * 2.1 ** octave + seed * 17;
    const [left, right] = [chance(Math.floor(position)), chance(Math.floor(position) + 1)];
    height += (left + (right - left) * (position % 1)) / 2.3 ** octave;
  }
  return height * (1 - 0.62 * Math.exp(-(((x - SUN.x) / 330) ** 2)));
}

function drawRidges(context: Context): void {
  for (const [index, { base, rise, top, foot }] of RIDGES.entries()) {
    context.fillStyle = gradient(context, base - rise * 1.3, base + 20, [top, foot]);
    context.beginPath();
    context.moveTo(0, SHORE + 1);
    for (let x = 0; x <= SCENE.width; x += 2) context.lineTo(x, base - rise * ridgeHeight(x, index + 1));
    context.lineTo(SCENE.width, SHORE + 1);
    context.fill();
  }
}

function drawLake(context: Context, phase: number): void {
  const depth = SCENE.height - SHORE;
  context.save();
  context.transform(1, 0, 0, -1, 0, 2 * SHORE + 1);
  drawSky(context, phase);
  drawRidges(context);
  context.restore();
  context.fillStyle = gradient(context, SHORE, SCENE.height, ["rgb(120 70 150 / 0.3)", "rgb(150 60 120 / 0.4)"]);
  context.fillRect(0, SHORE, SCENE.width, depth);
  const dusk = context.createRadialGradient(SUN.x, 2 * SHORE - SUN.y, 60, SUN.x, SHORE + 140, 760);
  dusk.addColorStop(0, "rgb(40 24 90 / 0)");
  dusk.addColorStop(1, "rgb(24 18 70 / 0.7)");
  context.fillStyle = dusk;
  context.fillRect(0, SHORE, SCENE.width, depth);
  for (let ripple = 1; ripple < 110; ripple++) {
    const nearness = chance(ripple + 0.1);
    const length = 20 + chance(ripple + 0.2) * (50 + 150 * nearness);
    const x = SUN.x + (chance(ripple + 0.4) - 0.5) * (120 + 380 * nearness) + 16 * Math.sin(phase + ripple);
    context.fillStyle = `rgb(255 205 150 / ${0.55 - 0.4 * nearness})`;
    context.fillRect(x - length / 2, SHORE + 6 + nearness * depth, length, 1.5 + 2.5 * nearness);
  }
}

function drawPines(context: Context): void {
  context.fillStyle = "#0c0c24";
  context.beginPath();
  context.ellipse(40, 1030, 560, 140, 0, 0, 2 * Math.PI);
  context.fill();
  for (let tree = 0; tree < 11; tree++) {
    const x = 14 + tree * 46 + chance(tree + 5) * 22;
    const [foot, height] = [905 + tree ** 2 * 0.7, (330 - tree * 22) * (0.65 + 0.5 * chance(tree + 9))];
    context.beginPath();
    for (let tier = 1; tier <= 12; tier++) {
      const [y, reach] = [foot - height * (1 - tier / 12), height * 0.016 * (tier + chance(tree + tier))];
      context.moveTo(x, y - height / 5);
      context.lineTo(x + reach, y);
      context.lineTo(x - reach, y);
    }
    context.fill();
  }
}

/** Draws the scene at `SCENE`'s size. `time` runs from 0 to 1 in one loop of its animation. */
export function drawScene(context: Context, time = 0): void {
  const phase = 2 * Math.PI * time;
  drawSky(context, phase);
  drawRidges(context);
  drawLake(context, phase);
  drawPines(context);
}
