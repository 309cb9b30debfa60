import type { Node } from "@bogie/core";
import { LUCI_QOS } from "@bogie/luci";
import { DEFAULT_SENSORS, flattenCloud, LIMIT_PARAMETERS, type Sensor } from "@bogie/luci/limits";
import { CLOUD_FRAME_POSE, CLOUD_FRAMES } from "@bogie/luci/sensors";
import { Transform } from "@bogie/msgs/geometry_msgs";
import { PointCloud2 } from "@bogie/msgs/sensor_msgs";
import { messageOf } from "@bogie/util/errors";
import type { VNode } from "preact";
import { formatAge } from "../format.ts";
import { destroyAll, useResource } from "../hooks.ts";
import { Latest } from "../latest.ts";
import { inNamespace } from "../station.ts";
import { Card, STALE_MS } from "../ui.tsx";

// The drawing is in centimetres, with the chair's front at the top.
const CM_PER_METRE = 100;
const VIEW_RADIUS_CM = 320;
const RANGE_RINGS_CM = [100, 200, 300];
/** All points in a square of this size are drawn as one mark, which bounds the number of marks. */
const CELL_CM = 8;
/** The length of the pointed nose that shows which way the chair faces. */
const NOSE_CM = 20;

/** Each sensor's symbol as a relative SVG path: a square, a cross, a triangle and a plus. */
const MARK_PATHS: Readonly<Partial<Record<Sensor, string>>> = {
  camera: "m-3-3h6v6h-6z",
  dropoff: "m-5-5l10 10m0-10l-10 10",
  radar: "m0-7l7 12h-14z",
  ultrasonic: "m-6 0h12m-6-6v12",
};

const { front_length, rear_length, half_width, min_height, max_height } = LIMIT_PARAMETERS;

const snapToCell = (metres: number): number => Math.round((CM_PER_METRE * metres) / CELL_CM) * CELL_CM;

/** Returns one SVG path with a mark for each obstacle in the cloud. */
function marksOf(sensor: Sensor, cloud: PointCloud2): string {
  const frame = cloud.header.frame_id;
  if (frame !== "base_link" && !CLOUD_FRAMES.includes(frame))
    throw new Error(`it is in ${frame}: see the Scene`);
  const marks = new Set<string>();
  // The camera also sees the floor, so its lowest points are left out.
  const lowest = sensor === "camera" ? min_height.default : Number.NEGATIVE_INFINITY;
  const cloudPose = frame === "base_link" ? Transform.create() : CLOUD_FRAME_POSE;
  flattenCloud(cloud, cloudPose, [lowest, max_height.default], {
    add(ahead, left) {
      const isInView = Math.hypot(ahead, left) * CM_PER_METRE < VIEW_RADIUS_CM;
      if (isInView) marks.add(`M${snapToCell(-left)} ${snapToCell(-ahead)}${MARK_PATHS[sensor]}`);
    },
  });
  return [...marks].join("");
}

function watchSensor(node: Node, namespace: string, sensor: Sensor) {
  const latest = new Latest<{ readonly marks?: string; readonly problem?: string }>();
  const read = (cloud: PointCloud2): void => {
    try {
      latest.set({ marks: marksOf(sensor, cloud) });
    } catch (error) {
      latest.set({ problem: messageOf(error) });
    }
  };
  return {
    sensor,
    latest,
    subscription: node.createSubscription(
      PointCloud2,
      inNamespace(namespace, `luci/${sensor}_points`),
      read,
      LUCI_QOS,
    ),
  };
}

/** The points that the chair's sensors see, from above. */
export function Obstacles({ node, namespace }: { readonly node: Node; readonly namespace: string }): VNode {
  const { watches } = useResource(() => {
    const watches = DEFAULT_SENSORS.map((sensor) => watchSensor(node, namespace, sensor));
    return { watches, destroy: () => destroyAll(watches.map(({ subscription }) => subscription)) };
  }, [namespace]);
  const front = CM_PER_METRE * front_length.default;
  const rear = CM_PER_METRE * rear_length.default;
  const side = CM_PER_METRE * half_width.default;
  return (
    <Card title="Obstacles" area="obstacles" ageMs={Math.min(...watches.map(({ latest }) => latest.ageMs))}>
      <svg
        viewBox={`${-VIEW_RADIUS_CM} ${-VIEW_RADIUS_CM} ${2 * VIEW_RADIUS_CM} ${2 * VIEW_RADIUS_CM}`}
        role="img"
        aria-label="Obstacles around the chair, from above"
      >
        {RANGE_RINGS_CM.map((radius) => (
          <g key={radius} class="range">
            <circle r={radius} />
            <text y={radius - 8}>{radius / CM_PER_METRE} m</text>
          </g>
        ))}
        <path
          class="chassis"
          d={`M${-side} ${rear}V${NOSE_CM - front}L0 ${-front} ${side} ${NOSE_CM - front}V${rear}Z`}
        />
        {watches.map(({ sensor, latest }) => (
          <path
            key={sensor}
            class={`marks ${sensor} ${latest.ageMs < STALE_MS ? "" : "faded"}`}
            d={latest.value?.marks}
          />
        ))}
      </svg>
      <ul class="legend">
        {watches.map(({ sensor, latest: { value, ageMs } }) => (
          <li key={sensor}>
            <svg viewBox="-9 -9 18 18" aria-hidden="true">
              <path class={`marks ${sensor}`} d={`M0 0${MARK_PATHS[sensor]}`} />
            </svg>
            {sensor}
            {!value && " (silent)"}
            {value?.problem && ` (⚠ ${value.problem})`}
            {value && ageMs >= STALE_MS && ` (${formatAge(ageMs)} old)`}
          </li>
        ))}
      </ul>
    </Card>
  );
}
