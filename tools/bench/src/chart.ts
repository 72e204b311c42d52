import { ratio } from "./report.js";

/** A job's times over the yardstick's. */
export interface Bar {
  readonly name: string;
  readonly time: number;
  readonly pure: number | undefined;
}

const [WIDTH, TOP, LEFT, ROW, UNIT] = [760, 48, 240, 24, 160];
const MAX_RATIO = 2.5;

function drawBar({ name, time, pure }: Bar, index: number): string {
  const y = TOP + index * ROW;
  const length = Math.round(Math.min(time, MAX_RATIO) * UNIT);
  return `<text x="${LEFT - 8}" y="${y + 13}" text-anchor="end">${name}</text>
<rect x="${LEFT}" y="${y}" width="${length}" height="17" rx="2" fill="${time <= 1 ? "#1a7f64" : "#b5651d"}"/>
<text x="${LEFT + length + 5}" y="${y + 13}">${ratio(time)}</text>
<text x="${WIDTH - 16}" y="${y + 13}" text-anchor="end" fill="#666">${ratio(pure)}</text>`;
}

export function drawChart(bars: readonly Bar[]): string {
  const height = TOP + bars.length * ROW + 12;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="13">
<title>Scanline's time over sharp's; shorter is faster</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="28" font-weight="bold">Scanline's time over sharp's</text>
<text x="${LEFT + UNIT}" y="28" text-anchor="middle" fill="#666">sharp</text>
<text x="${WIDTH - 16}" y="28" text-anchor="end" fill="#666">best pure JS</text>
<path d="M${LEFT + UNIT} 34V${height - 8}" stroke="#bbb" stroke-dasharray="3 3"/>
${bars.map(drawBar).join("\n")}
</svg>
`;
}
