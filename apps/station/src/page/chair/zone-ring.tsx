import { toRadians } from "@bogie/geometry";
import { FULL_DEFLECTION, LIMIT_FIELDS, type Stick, ZONE_EDGES, ZONE_NAMES, Zone, zoneOf } from "@bogie/luci";
import type { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import type { VNode } from "preact";
import type { OperatorInput } from "../controls/operator-input.ts";
import { formatNumber } from "../format.ts";

const HALF_VIEW = { width: 176, height: 138 };
const ARC_SEGMENTS = 16;
const PRIMARY_BUTTON = 0;
/** Keeps a divisor above zero. */
const EPSILON = 1e-9;
/** The labels lie on an ellipse around the ring. */
const LABEL_RADIUS = { x: 140, y: 124 };
/** Labels that are not level with the centre move this much further sideways, to clear the ring. */
const DIAGONAL_LABEL_SPREAD = 1.12;
/** A direction whose sideways part exceeds this counts as level with the centre. */
const SIDEWAYS_THRESHOLD = 0.9;

/** The boundaries between zones, ascending, in degrees to the right of straight ahead. */
const EDGES = [...ZONE_EDGES.toReversed().map((degrees) => -degrees), ...ZONE_EDGES];
/** The last sector wraps around behind the chair, to the first edge. */
const SECTORS = EDGES.map((from, index) => ({ from, to: EDGES[index + 1] ?? 360 + Math.min(...EDGES) }));

function direction(degrees: number): { readonly right: number; readonly ahead: number } {
  const radians = toRadians(degrees);
  return { right: Math.sin(radians), ahead: Math.cos(radians) };
}

/** The SVG polygon around the stick positions in a sector that are within both limits. A limit of NaN allows none. */
function outline(from: number, to: number, aheadLimit: number, sideLimit: number): string {
  const points = Array.from({ length: ARC_SEGMENTS + 1 }, (_, step) => {
    const { right, ahead } = direction(from + ((to - from) * step) / ARC_SEGMENTS);
    const aheadFraction = aheadLimit / (Math.abs(ahead) + EPSILON);
    const sideFraction = sideLimit / (Math.abs(right) + EPSILON);
    const fraction = Math.min(1, aheadFraction, sideFraction);
    const reach = fraction > 0 ? FULL_DEFLECTION * fraction : 0;
    return `${reach * right},${-reach * ahead}`;
  });
  return `0,0 ${points.join(" ")}`;
}

function Sector({
  from,
  to,
  limits,
}: {
  readonly from: number;
  readonly to: number;
  readonly limits: LuciZoneScaling | undefined;
}): VNode | null {
  const { right, ahead } = direction((from + to) / 2);
  const zone = zoneOf(ahead, right);
  if (zone === Zone.Origin) return null;
  const [aheadLimit = Number.NaN, sideLimit = Number.NaN] = LIMIT_FIELDS[zone].map(
    (field) => limits?.[field],
  );
  const spread = Math.abs(right) > SIDEWAYS_THRESHOLD ? 1 : DIAGONAL_LABEL_SPREAD;
  const x = LABEL_RADIUS.x * right * spread;
  const y = -LABEL_RADIUS.y * ahead;
  return (
    <g>
      <polygon class="zone" points={outline(from, to, 1, 1)} />
      <polygon class="allowed" points={outline(from, to, aheadLimit, sideLimit)} />
      <text x={x} y={y - 2} class="zone-name">
        {ZONE_NAMES[zone]}
      </text>
      <text x={x} y={y + 10}>
        ↕{formatNumber(100 * aheadLimit)} ↔{formatNumber(100 * sideLimit)}
      </text>
    </g>
  );
}

interface ZoneRingProps {
  readonly limits: LuciZoneScaling | undefined;
  readonly requested: Stick | undefined;
  readonly scaled: Stick | undefined;
  readonly input: OperatorInput | undefined;
}

/** Draws the two limits of each of the eight zones. While the page has the controls, it is also an on-screen stick. */
export function ZoneRing({ limits, requested, scaled, input }: ZoneRingProps): VNode {
  const moveStick = (event: PointerEvent & { readonly currentTarget: SVGSVGElement }): void => {
    const svg = event.currentTarget;
    if (!input?.isDriving) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      svg.getScreenCTM()?.inverse(),
    );
    const length = Math.max(FULL_DEFLECTION, Math.hypot(x, y));
    input.stick = { x: x / length, y: -y / length };
  };
  const releaseStick = (): void => {
    if (input) input.stick = undefined;
  };
  const { width, height } = HALF_VIEW;
  return (
    <svg
      class={input?.isDriving ? "ring live" : "ring"}
      viewBox={`${-width} ${-height} ${2 * width} ${2 * height}`}
      role="img"
      aria-label="The zones' limits, and the stick"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        if (event.button === PRIMARY_BUTTON) moveStick(event);
      }}
      onPointerMove={(event) => {
        if (input?.stick) moveStick(event);
      }}
      onPointerUp={releaseStick}
      onLostPointerCapture={releaseStick}
      onContextMenu={(event) => event.preventDefault()}
    >
      {SECTORS.map((sector) => (
        <Sector key={sector.from} {...sector} limits={limits} />
      ))}
      {requested && <circle class="requested" cx={requested.left_right} cy={-requested.forward_back} r="9" />}
      {scaled && <path class="scaled" d={`M${scaled.left_right} ${-scaled.forward_back - 6}l6 6-6 6-6-6z`} />}
    </svg>
  );
}
