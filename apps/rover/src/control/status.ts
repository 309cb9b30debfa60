import { type Logger, type Node, type Publisher, QoS } from "@bogie/core";
import { type DiagnosticReport, DiagnosticUpdater } from "@bogie/core/diagnostics";
import { CONTROL_STATUS_CHANNEL, ControlStatus } from "@bogie/rover/control-status";

export const HOW_TO_ARM = "Half a second of neutral input arms the controls";
/**
 * An unchanged status is repeated after this long, on the next step, which comes within 250 ms. That is done even
 * without a subscriber, so that one who joins late gets a latched record with current ages.
 */
const REPEAT_MS = 750;
const DIAGNOSTICS_MS = 2000;

/** What to add to the log line of a stop. */
function advice({ detail, blocked, emergencyStop }: ControlStatus): string {
  if (detail) return `. ${detail}`;
  if (emergencyStop) return ". Start at neutral releases it";
  return blocked ? "" : `. ${HOW_TO_ARM}`;
}

function logChanges(logger: Logger, before: ControlStatus, status: ControlStatus): void {
  const { stop, gear, mode, driver, autonomous } = status;
  if (gear !== before.gear || mode !== before.mode) logger.info(`Gear ${gear}, ${mode} mode`);
  if (autonomous !== before.autonomous) logger.info(`cmd_vel is ${autonomous ? "enabled" : "disabled"}`);
  if (driver && driver !== before.driver) logger.info(`Armed, with ${JSON.stringify(driver)} driving`);
  if (!stop || stop === before.stop) return;
  if (stop === "shutting down") logger.info("Stopped: shutting down");
  else logger.warn(`Stopped: ${stop}${advice(status)}`);
}

function levelOf({ stop, blocked, faults }: ControlStatus): DiagnosticReport["level"] {
  if (blocked || faults.length > 0) return "error";
  return stop ? "warn" : "ok";
}

function headlineOf({ stop, detail }: ControlStatus): string {
  if (!stop) return "armed";
  return detail ? `stopped: ${stop} (${detail})` : `stopped: ${stop}`;
}

function diagnose(status: ControlStatus): DiagnosticReport {
  return {
    level: levelOf(status),
    message: headlineOf(status),
    values: {
      driver: status.driver ?? "none",
      gear: status.gear,
      mode: status.mode,
      autonomous: status.autonomous,
      link_age_ms: status.linkAgeMs ?? "unknown",
      round_trip_ms: status.roundTripMs ?? "unknown",
      last_stop: status.lastStop ?? "none",
      emergency_stop: status.emergencyStop,
      firmware: status.firmware,
      faults: status.faults.join(", ") || "none",
    },
  };
}

/** Tells the log, the status channel and `/diagnostics` what control is doing. */
export class StatusReporter {
  readonly #node: Node;
  readonly #channel: Publisher<ControlStatus, ControlStatus>;
  readonly #diagnostics: DiagnosticUpdater;
  #status: ControlStatus | undefined;
  #comparisonKey = "";
  #repeatAt = 0;

  constructor(node: Node) {
    this.#node = node;
    this.#channel = node.createChannelPublisher(ControlStatus, CONTROL_STATUS_CHANNEL, {
      ...QoS.latched,
      priority: "interactive_low",
    });
    this.#diagnostics = new DiagnosticUpdater(node, { hardwareId: "rover", periodMs: DIAGNOSTICS_MS });
    this.#diagnostics.add("drive", () => (this.#status ? diagnose(this.#status) : { level: "stale" }));
  }

  update(fromController: ControlStatus, now: number): void {
    const status = { ...fromController, driver: this.#nodeNameOf(fromController.driver) };
    // The ages differ on every step, which does not count as a change.
    const comparisonKey = JSON.stringify({ ...status, linkAgeMs: 0, roundTripMs: 0 });
    const changed = comparisonKey !== this.#comparisonKey;
    const before = this.#status;
    this.#status = status;
    this.#comparisonKey = comparisonKey;
    if (changed || now >= this.#repeatAt) {
      this.#repeatAt = now + REPEAT_MS;
      this.#channel.publish(status);
    }
    if (!changed) return;
    this.#diagnostics.forceUpdate();
    if (before) logChanges(this.#node.logger, before, status);
  }

  /** The controller knows the driver only by its publisher's id. */
  #nodeNameOf(gid: string | null): string | null {
    if (!gid) return gid;
    return this.#node.graph.findEndpoint(gid)?.node.fullName ?? gid;
  }
}
