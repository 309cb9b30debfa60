import type { Node } from "@bogie/core";
import { LUCI_QOS } from "@bogie/luci";
import { DEFAULT_SENSORS, flattenCloud, LIMIT_PARAMETERS, type Sensor } from "@bogie/luci/limits";
import { CLOUD_FRAME_POSE, CLOUD_FRAMES } from "@bogie/luci/sensors";
import { Transform } from "@bogie/msgs/geometry_msgs";
import { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import type { VNode } from "preact";
import { formatAge, messageOf } from "../format.ts";
import { useOwned } from "../hooks.ts";
import { Latest } from "../latest.ts";
import { within } from "../station.ts";
import { Card, OLD_MS } from "../ui.tsx";

/** The drawing is in centimetres, with the chair's front at the top. */
const REACH = 320;
const RINGS = [100, 200, 300];
/** One mark stands for all the points in a square of this size, which bounds their number. */
const CELL = 8;

const MARKS: Readonly<Partial<Record<Sensor, string>>> = {
  camera: "m-3-3h6v6h-6z",
  dropoff: "m-5-5l10 10m0-10l-10 10",
  radar: "m0-7l7 12h-14z",
  ultrasonic: "m-6 0h12m-6-6v12",
};

const { front_length, rear_length, half_width, min_height, max_height } = LIMIT_PARAMETERS;

function marksOf(sensor: Sensor, cloud: PointCloud2): string {
  const frame = cloud.header.frame_id;
  if (frame !== "base_link" && !CLOUD_FRAMES.includes(frame))
    throw new Error(`it is in ${frame}: see the Scene`);
  const marks = new Set<string>();
  const heights = [
    sensor === "camera" ? min_height.default : Number.NEGATIVE_INFINITY,
    max_height.default,
  ] as const;
  flattenCloud(cloud, frame === "base_link" ? Transform.create() : CLOUD_FRAME_POSE, heights, {
    add(ahead, left) {
      const [x, y] = [-left, -ahead].map((metres) => Math.round((100 * metres) / CELL) * CELL);
      if (Math.hypot(ahead, left) * 100 < REACH) marks.add(`M${x} ${y}${MARKS[sensor]}`);
    },
  });
  return [...marks].join("");
}

function watchSensor(node: Node, namespace: string, sensor: Sensor) {
  const seen = new Latest<{ readonly marks?: string; readonly problem?: string }>();
  const read = (cloud: PointCloud2): void => {
    try {
      seen.set({ marks: marksOf(sensor, cloud) });
    } catch (error) {
      seen.set({ problem: messageOf(error) });
    }
  };
  return {
    sensor,
    seen,
    subscription: node.createSubscription(
      PointCloud2,
      within(namespace, `luci/${sensor}_points`),
      read,
      LUCI_QOS,
    ),
  };
}

export function Obstacles({ node, namespace }: { readonly node: Node; readonly namespace: string }): VNode {
  const { watches } = useOwned(() => {
    const watches = DEFAULT_SENSORS.map((sensor) => watchSensor(node, namespace, sensor));
    return { watches, destroy: () => void watches.map(({ subscription }) => subscription.destroy()) };
  }, [namespace]);
  const [front, rear, side] = [
    100 * front_length.default,
    100 * rear_length.default,
    100 * half_width.default,
  ];
  return (
    <Card title="Obstacles" area="obstacles" ageMs={Math.min(...watches.map(({ seen }) => seen.ageMs))}>
      <svg
        viewBox={`${-REACH} ${-REACH} ${2 * REACH} ${2 * REACH}`}
        role="img"
        aria-label="Obstacles around the chair, from above"
      >
        {RINGS.map((radius) => (
          <g key={radius} class="range">
            <circle r={radius} />
            <text y={radius - 8}>{radius / 100} m</text>
          </g>
        ))}
        <path
          class="chassis"
          d={`M${-side} ${rear}V${20 - front}L0 ${-front} ${side} ${20 - front}V${rear}Z`}
        />
        {watches.map(({ sensor, seen }) => (
          <path
            key={sensor}
            class={`marks ${sensor} ${seen.ageMs < OLD_MS ? "" : "faded"}`}
            d={seen.value?.marks}
          />
        ))}
      </svg>
      <ul class="legend">
        {watches.map(({ sensor, seen: { value, ageMs } }) => (
          <li key={sensor}>
            <svg viewBox="-9 -9 18 18" aria-hidden="true">
              <path class={`marks ${sensor}`} d={`M0 0${MARKS[sensor]}`} />
            </svg>
            {sensor}
            {!value && " (silent)"}
            {value?.problem && ` (⚠ ${value.problem})`}
            {value && ageMs >= OLD_MS && ` (${formatAge(ageMs)} old)`}
          </li>
        ))}
      </ul>
    </Card>
  );
}
