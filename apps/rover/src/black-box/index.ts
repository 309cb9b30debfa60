import { join, resolve } from "node:path";
import { BlackBox } from "@bogie/bag/black-box";
import { type Node, QoS } from "@bogie/core";
import { Bool } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { CONTROL_STATUS_CHANNEL, ControlStatus } from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { Incidents } from "@bogie/rover/incidents";
import { TRACE_CHANNEL } from "@bogie/rover/trace/format";
import { stateFolder } from "@bogie/safety/state-file";
import { declareParameters, defineNode, type Main } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";

const BYTES_PER_MB = 1_000_000;
const STATUS_DEPTH = 100;
const SILENCE_CHECK_MS = 1000;
/** Stopping the rover is itself an incident, whose bag must reach a slow disk. Compose waits 10 s before it kills. */
const STOP_TIMEOUT_MS = 9000;

/** Only what is on the rover anyway. Subscribing to `/rosout` would pull the base station's log across the radio. */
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

/** Saves a bag for each fault, emergency stop or silence that the rover's statuses show. */
function saveOnIncidents(node: Node, box: BlackBox): void {
  const incidents = new Incidents();
  const save = (reasons: readonly string[]): void => {
    // The black box logs its own failures.
    for (const reason of reasons) box.save(reason).catch(() => {});
  };
  const statusQos = { ...QoS.latched, depth: STATUS_DEPTH };
  node.createChannelSubscription(
    ControlStatus,
    CONTROL_STATUS_CHANNEL,
    (status, { publisherGid }) => save(incidents.control(status, publisherGid, node.steadyNowMs())),
    statusQos,
  );
  node.createChannelSubscription(
    FirmwareStatus,
    FIRMWARE_STATUS_CHANNEL,
    (status, { publisherGid }) => save(incidents.firmware(status, publisherGid, node.steadyNowMs())),
    statusQos,
  );
  node.createSubscription(Bool, "emergency_stop", ({ data }) => {
    if (data) save(incidents.emergencyStop(node.steadyNowMs()));
  });
  node.createWallTimer(SILENCE_CHECK_MS, () => save(incidents.silences(node.steadyNowMs())));
}

function saveOnRequest(node: Node, box: BlackBox): void {
  node.createService(Trigger, "~/save", async () => {
    try {
      return { success: true, message: await box.save("requested") };
    } catch (error) {
      return { success: false, message: messageOf(error) };
    }
  });
}

export const main: Main = defineNode({
  name: "black_box_node",
  description:
    "Keeps the rover's last minute, and writes it out as a bag on a fault or an emergency stop. The parameter\n" +
    "folder says where the bags go, by default in the user's state folder.",
  parameters: {
    extra_topics: { default: [], type: "string_array", description: "More topics and channels to keep" },
    seconds_before: {
      default: 60,
      min: 1,
      max: 3600,
      description: "How much is kept from before a fault, s",
    },
    seconds_after: { default: 3, min: 0, max: 60, description: "How long the recording goes on after it, s" },
    quota_mb: {
      default: 500,
      min: 1,
      max: 1e6,
      description: "The oldest bags are deleted to stay within this, MB",
    },
    memory_mb: { default: 16, min: 1, max: 200, description: "The most that is kept in memory, MB" },
  },
  declareMore({ ros, node }) {
    const defaultFolder = join(stateFolder(ros.domainId, node.namespace), "black_box");
    return declareParameters(node, { folder: { default: defaultFolder, description: "Where the bags go" } });
  },
  parameterMistakes: "warn",
  lowRate: true,
  stopTimeoutMs: STOP_TIMEOUT_MS,
  async start({ node, parameters, acquire }) {
    const settings = {
      folder: resolve(parameters.folder),
      topics: [...ROVER_TOPICS, ...parameters.extra_topics],
      beforeMs: 1000 * parameters.seconds_before,
      afterMs: 1000 * parameters.seconds_after,
      quotaBytes: BYTES_PER_MB * parameters.quota_mb,
      memoryBytes: BYTES_PER_MB * parameters.memory_mb,
    };
    const box = await acquire(
      () => BlackBox.open(node, settings),
      (opened) => opened.close(),
    );
    saveOnIncidents(node, box);
    saveOnRequest(node, box);
    node.logger.info(`Keeping the last ${settings.beforeMs / 1000} s, for ${settings.folder}`);
  },
}).main;
