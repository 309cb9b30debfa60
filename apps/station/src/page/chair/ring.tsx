import { FULL_THROW, LIMIT_FIELDS, type Stick, ZONE_EDGES, ZONE_NAMES, Zone, zoneOf } from "@bogie/luci";
import type { LuciZoneScaling } from "@bogie/msgs/luci_messages";
import type { VNode } from "preact";
import type { Hands } from "../controls/hands.ts";
import { formatNumber } from "../format.ts";

const HALF_VIEW = { width: 176, height: 138 };
const ARC_STEPS = 16;
const EDGES = [...ZONE_EDGES.toReversed().map((degrees) => -degrees), ...ZONE_EDGES];
/** Degrees to the right of straight ahead. */
const SECTORS = EDGES.map((from, index) => ({ from, to: EDGES[index + 1] ?? 360 + Math.min(...EDGES) }));

function direction(degrees: number): { readonly right: number; readonly ahead: number } {
  return { right: Math.sin((degrees * Math.PI) / 180), ahead: Math.cos((degrees * Math.PI) / 180) };
}

/** The stick positions of a sector that its two limits leave as they are. */
function outline(from: number, to: number, aheadLimit: number, sideLimit: number): string {
  const points = Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const { right, ahead } = direction(from + ((to - from) * step) / ARC_STEPS);
    const reach =
      FULL_THROW *
      Math.max(
        0,
        Math.min(1, aheadLimit / (Math.abs(ahead) + 1e-9), sideLimit / (Math.abs(right) + 1e-9)) || 0,
      );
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
  const [x, y] = [140 * right * (Math.abs(right) > 0.9 ? 1 : 1.12), -124 * ahead];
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

interface RingProps {
  readonly limits: LuciZoneScaling | undefined;
  readonly asked: Stick | undefined;
  readonly scaled: Stick | undefined;
  readonly hands: Hands | undefined;
}

/** The 16 limits around the stick. While the page has the controls, it is also the stick. */
export function Ring({ limits, asked, scaled, hands }: RingProps): VNode {
  const move = (event: PointerEvent & { readonly currentTarget: SVGSVGElement }): void => {
    const svg = event.currentTarget;
    if (!hands?.isDriving) return;
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(
      svg.getScreenCTM()?.inverse(),
    );
    const length = Math.max(FULL_THROW, Math.hypot(x, y));
    hands.stick = { x: x / length, y: -y / length };
  };
  const release = (): void => void Object.assign(hands ?? {}, { stick: undefined });
  const { width, height } = HALF_VIEW;
  return (
    <svg
      class={hands?.isDriving ? "ring live" : "ring"}
      viewBox={`${-width} ${-height} ${2 * width} ${2 * height}`}
      role="img"
      aria-label="The zones' limits, and the stick"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        if (event.button === 0) move(event);
      }}
      onPointerMove={(event) => hands?.stick && move(event)}
      onPointerUp={release}
      onLostPointerCapture={release}
      onContextMenu={(event) => event.preventDefault()}
    >
      {SECTORS.map((sector) => (
        <Sector key={sector.from} {...sector} limits={limits} />
      ))}
      {asked && <circle class="asked" cx={asked.left_right} cy={-asked.forward_back} r="9" />}
      {scaled && <path class="scaled" d={`M${scaled.left_right} ${-scaled.forward_back - 6}l6 6-6 6-6-6z`} />}
    </svg>
  );
}
