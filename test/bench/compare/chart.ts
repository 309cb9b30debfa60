import { SIZES } from "./messaging.ts";
import { sizeName } from "./report.ts";

const PANEL = { width: 330, height: 230, left: 52, top: 30, gap: 72 };
const COLOURS = ["#0b62d6", "#0b62d6", "#c2410c", "#15803d", "#7c3aed", "#555555", "#be185d"];
const DASHES = ["", "7 4", "", "", "2 3", "2 3", "7 4"];

function panel(rows, stacks, title, x) {
  const low = Math.floor(Math.log10(Math.min(...rows.map(({ least }) => least))));
  const high = Math.ceil(Math.log10(Math.max(...rows.map(({ most }) => most))));
  const toX = (bytes) =>
    (x + 15 + (SIZES.indexOf(bytes) * (PANEL.width - 30)) / (SIZES.length - 1)).toFixed(1);
  const toY = (value) => (PANEL.top + (PANEL.height * (high - Math.log10(value))) / (high - low)).toFixed(1);
  const decades = Array.from({ length: high - low + 1 }, (_, index) => 10 ** (low + index));
  return [
    `<text x="${x}" y="18" font-weight="bold">${title}</text>`,
    ...decades.map(
      (value) =>
        `<path d="M${x} ${toY(value)}h${PANEL.width}" stroke="#ddd"/><text x="${x - 5}" y="${toY(value)}" dy="4" text-anchor="end">${value >= 1e6 ? `${value / 1e6} M` : value.toLocaleString("en")}</text>`,
    ),
    ...SIZES.map(
      (bytes) =>
        `<text x="${toX(bytes)}" y="${PANEL.top + PANEL.height + 16}" text-anchor="middle">${sizeName(bytes)}</text>`,
    ),
    ...stacks.map((stack, index) => {
      const own = rows.filter((row) => row.stack === stack);
      const line = own.map(({ bytes, median }) => `${toX(bytes)},${toY(median)}`).join(" ");
      const bars = own.map(({ bytes, least, most }) => `M${toX(bytes)} ${toY(least)}V${toY(most)}`).join("");
      return `<g stroke="${COLOURS[index]}" fill="none"><polyline points="${line}" stroke-width="${index < 2 ? 3 : 1.5}" stroke-dasharray="${DASHES[index]}"/><path d="${bars}"/></g>`;
    }),
  ];
}

/** Medians on a logarithmic scale, with a bar from the lowest round to the highest. */
export function drawChart(rows) {
  const stacks = [...new Set(rows.map(({ stack }) => stack))];
  const of = (kind, hz) => rows.filter((row) => row.kind === kind && row.hz === hz && row.least > 0);
  const panels = [
    [of("topic", 0), "Round trip, back to back, µs (lower is better)"],
    [of("topic", 50), "Round trip at 50 Hz, µs"],
    [of("flood", 0), "Messages a second (higher is better)"],
  ].flatMap(([own, title], index) =>
    panel(own, stacks, title, PANEL.left + index * (PANEL.width + PANEL.gap)),
  );
  const legend = stacks.map(
    (stack, index) =>
      `<path d="M${PANEL.left + index * 160} 302h28" stroke="${COLOURS[index]}" stroke-width="${index < 2 ? 3 : 1.5}" stroke-dasharray="${DASHES[index]}"/><text x="${PANEL.left + index * 160 + 34}" y="306">${stack}</text>`,
  );
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1200 320" font-family="sans-serif" font-size="13">',
    '<title>Round trips and rates of each stack, by message size</title><rect width="1200" height="320" fill="#fff"/>',
    ...panels,
    ...legend,
    "</svg>\n",
  ].join("\n");
}
