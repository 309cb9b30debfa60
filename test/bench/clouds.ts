// Prints the time to turn an encoded cloud of 100,000 points into the wheelchair's 16 speed limits.
// Usage: node test/support/run-main.js test/bench/clouds.ts [RUNS]

import { resolveParameters } from "@bogie/core/parameter-specs";
import { LIMIT_PARAMETERS, ZoneLimits } from "@bogie/luci/limits";
import { CLOUD_FRAME_POSE } from "@bogie/luci/sensors";
import { PointCloud2, PointField } from "@bogie/msgs/sensor_msgs";
import { seeded } from "../chair/ride.ts";
import { percentile } from "../faults/statistics.ts";

const POINTS = 100_000;

/** The worst case: every point is at the chair's height and within reach, and none cuts a turn short. */
function encodeCloud() {
  const random = seeded(1);
  const floats = new Float32Array(POINTS * 4);
  for (let point = 0; point < POINTS; point++) {
    const range = 1 + 1.5 * random();
    const bearing = 2 * Math.PI * random();
    floats.set([range * Math.cos(bearing), range * Math.sin(bearing), random()], point * 4);
  }
  return PointCloud2.encode({
    header: { frame_id: "base_camera" },
    fields: ["x", "y", "z"].map((name, axis) => ({ name, offset: 4 * axis, datatype: PointField.FLOAT32 })),
    height: 1,
    width: POINTS,
    point_step: 16,
    data: new Uint8Array(floats.buffer),
  });
}

export async function main([runs = "500"]) {
  const bytes = encodeCloud();
  const options = { sensors: ["camera"], locate: () => CLOUD_FRAME_POSE };
  const model = new ZoneLimits(resolveParameters(LIMIT_PARAMETERS, {}), options);
  const before = process.cpuUsage();
  const times = Array.from({ length: Number(runs) }, (_, run) => {
    const started = performance.now();
    model.observe("camera", PointCloud2.decode(bytes), { sender: "camera", sentMs: run }, run);
    const { front_fb } = model.limits(run);
    if (!(front_fb > 0 && front_fb < 1)) throw new Error(`the cloud gave a front_fb of ${front_fb}`);
    return performance.now() - started;
  });
  const { user, system } = process.cpuUsage(before);
  const [fastest, median, slow] = [0, 0.5, 0.99].map((share) => percentile(times, share).toFixed(1));
  console.log(`${POINTS} points: fastest ${fastest} ms, median ${median} ms, 99th percentile ${slow} ms`);
  console.log(
    `Mean CPU time, garbage collection included: ${((user + system) / 1000 / times.length).toFixed(1)} ms`,
  );
  return 0;
}
