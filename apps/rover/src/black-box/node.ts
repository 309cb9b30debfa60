import { join, resolve } from "node:path";
import { BlackBox, type BlackBoxSettings } from "@bogie/bag/black-box";
import { type Context, type Node, QoS } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { CONTROL_STATUS_CHANNEL, ControlStatus } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { Incidents } from "@bogie/rover/incidents";
import { TRACE_CHANNEL } from "@bogie/rover/trace/format";
import { stateFolder } from "@bogie/safety/state-file";
import { toError } from "@bogie/service";

const MB = 1_000_000;

/** Only what is on the rover anyway. A subscription to `/rosout` would pull the base station's across the radio. */
const ROVER_TOPICS = [
  TRACE_CHANNEL,
  CONTROL_STATUS_CHANNEL,
  FIRMWARE_STATUS_CHANNEL,
  "gamepad_input_drive",
  "cmd_vel",
  "emergency_stop",
  "acknowledge_faults",
  "drive_speed_input",
  "drive_steering_input",
  "drive_speeds_info",
  "drive_motors_info",
  "gps/fix",
  "imu/data_raw",
  "joint_states",
];

function readSettings(ros: Context, node: Node): BlackBoxSettings {
  const number = (name: string, value: number, from: number, to: number, description: string): number =>
    node.declareParameter(name, value, { description, readOnly: true, range: { from, to } }).value;
  const folder = node.declareParameter(
    "folder",
    join(stateFolder(ros.domainId, node.namespace), "black_box"),
    {
      description: "Where the bags go",
      readOnly: true,
    },
  );
  const extraTopics = node.declareParameter("extra_topics", [], {
    type: "string_array",
    description: "More topics and channels to keep",
    readOnly: true,
  });
  return {
    folder: resolve(folder.value),
    topics: [...ROVER_TOPICS, ...extraTopics.value],
    beforeMs: 1000 * number("seconds_before", 60, 1, 3600, "How much is kept from before a fault, s"),
    afterMs: 1000 * number("seconds_after", 3, 0, 60, "How long the recording goes on after it, s"),
    quotaBytes: MB * number("quota_mb", 500, 1, 1e6, "The oldest bags are deleted to stay within this, MB"),
    memoryBytes: MB * number("memory_mb", 16, 1, 200, "The most that is kept in memory, MB"),
  };
}

export async function startBlackBox(ros: Context, node: Node): Promise<BlackBox> {
  const settings = readSettings(ros, node);
  const box = await BlackBox.open(node, settings);
  const incidents = new Incidents();
  // The black box logs its own failures.
  const note = (reasons: readonly string[]): void => {
    for (const reason of reasons) box.save(reason).catch(() => {});
  };
  const statuses = { ...QoS.latched, depth: 100 };
  node.createChannelSubscription(
    ControlStatus,
    CONTROL_STATUS_CHANNEL,
    (status, { publisherGid }) => note(incidents.control(status, publisherGid, performance.now())),
    statuses,
  );
  node.createChannelSubscription(
    FirmwareStatus,
    FIRMWARE_STATUS_CHANNEL,
    (status, { publisherGid }) => note(incidents.firmware(status, publisherGid, performance.now())),
    statuses,
  );
  node.createSubscription(
    Bool,
    "emergency_stop",
    ({ data }) => data && note(incidents.emergencyStop(performance.now())),
  );
  node.createWallTimer(1000, () => note(incidents.silences(performance.now())));
  node.createService(Trigger, "~/save", () =>
    box.save("requested").then(
      (path) => ({ success: true, message: path }),
      (error) => ({ success: false, message: toError(error).message }),
    ),
  );
  node.logger.info(`Keeping the last ${settings.beforeMs / 1000} s, for ${settings.folder}`);
  return box;
}
