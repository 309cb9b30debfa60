import type { Context, Node } from "@bogie/core";
import { LaserScan } from "@bogie/msgs/sensor_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import { declareDevice } from "@bogie/node-parts/device";
import { toLaserScan } from "@bogie/sensors/rplidar/scan";
import { LidarSession } from "@bogie/sensors/rplidar/session";
import { declareChoice, type Main, UsageError } from "@bogie/service";
import { declareFlag, declareFrame, declareText, nodeApp, type Running } from "@bogie/service/node-app";

const POLL_MS = 100;
/** Of the standard scan. */
const SAMPLES_PER_SECOND = 2000;

export function start(_ros: Context, node: Node): Running {
  const open = declareDevice(node, "lidar", "serial_port", "serial_baudrate");
  const frame_id = declareFrame(node, "frame_id", "laser_frame");
  const options = {
    compensate: declareFlag(node, "angle_compensate", false),
    inverted: declareFlag(node, "inverted", false),
    flipped: declareFlag(node, "flip_x_axis", false),
  };
  declareChoice(node, "channel_type", ["serial"], "For another, give serial_port as tcp://HOST:PORT");
  const mode = declareText(node, "scan_mode", "");
  if (mode !== "" && mode !== "Standard")
    throw new UsageError(`the only scan_mode is Standard, not ${mode}.`);
  const scans = node.createPublisher(LaserScan, "scan");
  let isWanted = true;
  /** The node's time without its jumps, so that a paused simulation is no silent lidar. */
  let elapsedMs = 0;

  const session = new LidarSession({
    write: (bytes) => link.write(bytes),
    setMotor: (on) => link.setDtr(!on),
    log: (level, text) => node.logger[level](text, { throttleMs: 10_000, key: text }),
    onRevolution: (samples) =>
      scans.publish({
        header: { stamp: node.now(), frame_id },
        ...toLaserScan(samples, samples.length / SAMPLES_PER_SECOND, options),
      }),
  });
  const follow = (): void => (isWanted && link.status.connected ? session.start(elapsedMs) : session.stop());
  const link = open({ onData: (bytes) => session.push(bytes, elapsedMs), onStatus: follow });
  node.createTimer(POLL_MS, () => {
    elapsedMs += POLL_MS;
    session.advance(elapsedMs);
  });
  for (const service of ["start_motor", "stop_motor"]) {
    node.createService(Empty, service, () => {
      isWanted = service === "start_motor";
      follow();
      return {};
    });
  }
  return {
    stop() {
      session.stop();
      return link.close();
    },
  };
}

export const main: Main = nodeApp("rplidar_node", start);
