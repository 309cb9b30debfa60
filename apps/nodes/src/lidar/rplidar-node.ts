import { LaserScan } from "@bogie/msgs/sensor_msgs";
import { Empty } from "@bogie/msgs/std_srvs";
import {
  BAUD_RATE_PARAMETER,
  checkDeviceAddress,
  DEVICE_ADDRESS_PARAMETER,
  openDevice,
} from "@bogie/node-parts/device";
import { frameParameter } from "@bogie/node-parts/frames";
import { toLaserScan } from "@bogie/sensors/rplidar/scan";
import { LidarSession } from "@bogie/sensors/rplidar/session";
import { defineNode, type Main, type NodeScope, type ParameterValues, UsageError } from "@bogie/service";

const POLL_MS = 100;
const LOG_THROTTLE_MS = 10_000;
/** The lidar's sampling rate in its Standard scan mode. */
const SAMPLES_PER_SECOND = 2000;

const PARAMETERS = {
  serial_port: DEVICE_ADDRESS_PARAMETER,
  serial_baudrate: BAUD_RATE_PARAMETER,
  frame_id: frameParameter("laser_frame", "The scan's frame"),
  angle_compensate: { default: false, description: "Resample each revolution to evenly spaced angles" },
  inverted: { default: false, description: "The lidar is mounted upside down" },
  flip_x_axis: { default: false, description: "Rotate the scan by half a turn" },
  channel_type: {
    default: "serial",
    choices: ["serial"],
    description: "For another, give serial_port as tcp://HOST:PORT",
  },
  scan_mode: { default: "", description: "Empty or Standard, which is the only mode" },
} as const;

function start({ node, parameters, onShutdown }: NodeScope<ParameterValues<typeof PARAMETERS>>): void {
  const { serial_port, serial_baudrate, frame_id, scan_mode } = parameters;
  checkDeviceAddress("serial_port", serial_port);
  if (scan_mode !== "" && scan_mode !== "Standard")
    throw new UsageError(`the only scan_mode is Standard, not ${scan_mode}.`);
  const scanOptions = {
    compensate: parameters.angle_compensate,
    inverted: parameters.inverted,
    flipped: parameters.flip_x_axis,
  };
  const scans = node.createPublisher(LaserScan, "scan");
  let isMotorWanted = true;
  /** Counted in ticks of the node's timer, so that a paused simulation or a jump in time is not taken for silence. */
  let elapsedMs = 0;

  const session = new LidarSession({
    write: (bytes) => device.write(bytes),
    // The lidar's USB adapter runs the motor while DTR is cleared.
    setMotor: (isOn) => device.setDtr(!isOn),
    log: (level, text) => node.logger[level](text, { throttleMs: LOG_THROTTLE_MS, key: text }),
    onRevolution: (samples) =>
      scans.publish({
        header: { stamp: node.now(), frame_id },
        ...toLaserScan(samples, samples.length / SAMPLES_PER_SECOND, scanOptions),
      }),
  });

  function startOrStopScanning(): void {
    if (isMotorWanted && device.status.connected) session.start(elapsedMs);
    else session.stop();
  }

  const device = openDevice(node, {
    label: "lidar",
    address: serial_port,
    baudRate: serial_baudrate,
    onData: (bytes) => session.push(bytes, elapsedMs),
    onStatus: startOrStopScanning,
  });
  onShutdown(() => {
    session.stop();
    return device.close();
  });
  node.createTimer(POLL_MS, () => {
    elapsedMs += POLL_MS;
    session.advance(elapsedMs);
  });
  for (const service of ["start_motor", "stop_motor"]) {
    node.createService(Empty, service, () => {
      isMotorWanted = service === "start_motor";
      startOrStopScanning();
      return {};
    });
  }
}

export const main: Main = defineNode({
  name: "rplidar_node",
  description: "Reads an RPLIDAR, and publishes scan. The services start_motor and stop_motor switch it.",
  parameters: PARAMETERS,
  parameterMistakes: "warn",
  manualReady: true,
  start,
}).main;
