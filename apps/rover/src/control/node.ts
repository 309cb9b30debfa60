import { type Context, type Node, type PublisherOptions, QoS } from "@bogie/core";
import { Twist } from "@bogie/msgs/geometry_msgs";
import { GamePadInput } from "@bogie/msgs/msg_srv_interface";
import { Bool, Float32MultiArray } from "@bogie/msgs/std_msgs";
import { Trigger } from "@bogie/msgs/std_srvs";
import { originOf } from "@bogie/node-parts/origin";
import { spreadOverLanes } from "@bogie/operator/spread";
import { signalReady } from "@bogie/process/ready";
import { CONTROLLER_PARAMETERS, ROVER_NODES, resolveParameters } from "@bogie/rover";
import {
  INPUT_COPY_CHANNEL,
  InputCopy,
  PING_CHANNEL,
  Ping,
  PONG_CHANNEL,
  Pong,
} from "@bogie/rover/control-status";
import { FIRMWARE_STATUS_CHANNEL, FirmwareStatus } from "@bogie/rover/firmware-status";
import { TracedController } from "@bogie/rover/trace/traced-controller";
import { InputDeduplicator } from "@bogie/safety";
import { checkParameters, toError } from "@bogie/service";
import { HOW_TO_ARM, Reporter } from "./report.ts";
import { openTrace } from "./trace.ts";

const URGENT: PublisherOptions = { priority: "interactive_high", express: true };
const RESET_SERVICE = "reset_emergency_stop";
const RESET_TIMEOUT_MS = 2000;
/** A Select deep in a backlog must still be read. */
const INPUT_DEPTH = 1000;

/** Returns the function that stops it, with a last command of zero. */
export function startControl(ros: Context, node: Node): () => void {
  const reporter = new Reporter(node);
  const { parameters, problem } = checkParameters(ros, node, {
    specs: CONTROLLER_PARAMETERS,
    resolve: (given) => resolveParameters(CONTROLLER_PARAMETERS, given),
    otherNodes: ROVER_NODES,
  });
  const controller = new TracedController(parameters, node.steadyNowMs(), problem);
  const sendTrace = openTrace(node, controller);
  const acknowledge = node.createPublisher(Bool, "acknowledge_faults", 10);
  const steering = node.createPublisher(Float32MultiArray, "drive_steering_input", 10);
  const speeds = node.createPublisher(Float32MultiArray, "drive_speed_input", 10);
  const stops = node.createPublisher(Bool, "emergency_stop", URGENT);
  const pings = spreadOverLanes(node, Ping, PING_CHANNEL);
  const deduplicator = new InputDeduplicator();
  const firmwareReset = node.createClient(Trigger, RESET_SERVICE);
  const alarm = node.createAlarm(() => handle(() => {}));
  let ownReset: { destroy(): void } | undefined;
  let stopped = false;

  /** Tells the controller of an event, and sends whatever follows from it. */
  function handle(event: (now: number) => void): void {
    if (stopped) return;
    const now = node.steadyNowMs();
    event(now);
    const { command, emergencyStop, reset, ping } = controller.step(now);
    alarm.set(controller.wakeAt);
    if (emergencyStop) stops.publish({ data: true });
    if (command) {
      // Speeds go last: the original firmware node sends its frames in a burst, of which an ESC keeps the last.
      acknowledge.publish({ data: command.acknowledge });
      if (command.angles) steering.publish({ data: command.angles });
      speeds.publish({ data: command.speeds });
    }
    if (ping) pings.publish({ sentMs: now });
    if (reset) void resetFirmware();
    // Every stop and every press publishes a command, so the status need not be worked out between them.
    if (command || emergencyStop) {
      const status = controller.status(now);
      serveReset(status.emergencyStop && status.firmware === "none");
      reporter.update(status, now);
    }
    sendTrace(now);
  }

  async function resetFirmware(): Promise<void> {
    const { success, message } = await firmwareReset
      .call({}, { timeoutMs: RESET_TIMEOUT_MS })
      .catch((error) => ({ success: false, message: toError(error).message }));
    if (!success) node.logger.warn(`The emergency stop was not released: ${message}`);
    handle(() => controller.resetEnded());
  }

  /** The service is the firmware's. Control stands in only while it holds a latch that no firmware could take. */
  function serveReset(needed: boolean): void {
    if (needed) {
      ownReset ??= node.createService(Trigger, RESET_SERVICE, () => {
        // The next step withdraws this service, by when the response has left.
        controller.releaseOwnLatch();
        return { success: true, message: "released control's latch; no Bogie firmware is heard" };
      });
    } else {
      ownReset?.destroy();
      ownReset = undefined;
    }
  }

  node.createChannelSubscription(
    FirmwareStatus,
    FIRMWARE_STATUS_CHANNEL,
    (status, { publisherGid }) => handle((now) => controller.firmwareStatus(status, publisherGid, now)),
    { ...QoS.latched, depth: 10 },
  );
  node.createSubscription(Bool, "emergency_stop", ({ data }, { publisherGid }) => {
    if (data && publisherGid !== stops.gid) handle((now) => controller.emergencyStop(now));
  });
  node.createChannelSubscription(Pong, PONG_CHANNEL, ({ sender, ping, letsGo }) => {
    const pingSentMs = ping && pings.gids.includes(ping.from) ? ping.sentMs : undefined;
    if (letsGo) handle((now) => controller.letGo(sender, now));
    else controller.pong(sender, pingSentMs, node.steadyNowMs());
  });
  node.createSubscription(
    GamePadInput,
    "gamepad_input_drive",
    (pad, info) => {
      if (deduplicator.acceptOriginal(info.publisherGid, info.sequenceNumber))
        handle((now) => controller.input(pad, originOf(info), now));
      // A copy may have overtaken this one, but a Select counts however late it is.
      else if (pad.select_button) handle((now) => controller.emergencyStop(now));
    },
    INPUT_DEPTH,
  );
  node.createChannelSubscription(
    InputCopy,
    INPUT_COPY_CHANNEL,
    ({ sender, sequence, after, input }, info) => {
      const pad = GamePadInput.decode(input);
      if (deduplicator.acceptCopy(sender, BigInt(sequence), BigInt(after)))
        handle((now) => controller.input(pad, { ...originOf(info), sender }, now));
    },
  );
  node.createSubscription(Twist, "cmd_vel", (twist, info) =>
    handle((now) => controller.velocity(twist, originOf(info), now)),
  );
  if (!parameters.require_operator) {
    node.logger.warn("require_operator is false: once enabled, cmd_vel drives on with nobody in contact");
    node.createService(Trigger, "enable_cmd_vel", () => {
      let refusal: string | undefined = "shutting down";
      handle((now) => {
        refusal = controller.enableAutonomy(now);
      });
      return { success: !refusal, message: refusal ?? "enabled" };
    });
  }
  alarm.set(controller.wakeAt);
  if (problem) node.logger.error(`Stopped: bad parameter. ${problem}`);
  else node.logger.info(`Waiting for ${node.resolveTopicName("gamepad_input_drive")}. ${HOW_TO_ARM}`);
  signalReady();

  return () => {
    handle(() => controller.shutDown());
    stopped = true;
    alarm.cancel();
  };
}
