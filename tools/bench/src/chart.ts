import { ratio } from "./report.js";
import { median } from "./timing.js";

/** A job's times over the yardstick's. */
export interface Bar {
  readonly name: string;
  /** One for each round. */
  readonly times: readonly number[];
}

const [WIDTH, TOP, LEFT, ROW, UNIT] = [860, 48, 400, 24, 160];
const MAX_RATIO = 2.5;

const lengthOf = (time: number): number => Math.round(Math.min(time, MAX_RATIO) * UNIT);

function drawBar({ name, times }: Bar, index: number): string {
  const y = TOP + index * ROW;
  const time = median(times);
  const [least, most] = [LEFT + lengthOf(Math.min(...times)), LEFT + lengthOf(Math.max(...times))];
  return `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y}" width="${lengthOf(time)}" height="17" rx="2" fill="${time <= 1 ? "#1a7f64" : "#b5651d"}"/>
<path d="M${least} ${y + 8.5}H${most}" stroke="#000" stroke-width="2"/>
<text x="${most + 5}" y="${y + 13}">${ratio(time)}</text>`;
}

export function drawChart(bars: readonly Bar[]): string {
  const height = TOP + bars.length * ROW + 12;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13">
<title>Scanline's time over sharp's; shorter is faster</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="28" font-weight="bold">Scanline's time over sharp's</text>
<text x="${LEFT + UNIT}" y="28" text-anchor="middle" fill="#666">sharp</text>
<text x="${WIDTH - 16}" y="28" text-anchor="end" fill="#666">black: the range of the rounds</text>
<path d="M${LEFT + UNIT} 34V${height - 8}" stroke="#bbb" stroke-dasharray="3 3"/>
${bars.map(drawBar).join("\n")}
</svg>
`;
}
