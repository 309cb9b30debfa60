import { type Logger, type Node, type Publisher, QoS } from "@bogie/core";
import { type DiagnosticReport, DiagnosticUpdater } from "@bogie/core/diagnostics";
import { CONTROL_STATUS_CHANNEL, ControlStatus } from "@bogie/rover/control-status";

export const HOW_TO_ARM = "Half a second of neutral input arms the controls";
/** Also without a reader, so that a late one gets true ages. It rides on steps, which are at most 250 ms apart. */
const BEAT_MS = 750;
const DIAGNOSTICS_MS = 2000;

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

function diagnose(status: ControlStatus): DiagnosticReport {
  const { stop, detail, blocked, faults } = status;
  return {
    level: blocked || faults.length > 0 ? "error" : stop ? "warn" : "ok",
    message: stop ? `stopped: ${stop}${detail ? ` (${detail})` : ""}` : "armed",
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
      faults: faults.join(", ") || "none",
    },
  };
}

/** Tells the log, the status channel and `/diagnostics` what control is doing. */
export class Reporter {
  readonly #node: Node;
  readonly #channel: Publisher<ControlStatus, ControlStatus>;
  readonly #diagnostics: DiagnosticUpdater;
  #status: ControlStatus | undefined;
  #gist = "";
  #beatAt = 0;

  constructor(node: Node) {
    this.#node = node;
    this.#channel = node.createChannelPublisher(ControlStatus, CONTROL_STATUS_CHANNEL, {
      ...QoS.latched,
      priority: "interactive_low",
    });
    this.#diagnostics = new DiagnosticUpdater(node, { hardwareId: "rover", periodMs: DIAGNOSTICS_MS });
    this.#diagnostics.add("drive", () => (this.#status ? diagnose(this.#status) : { level: "stale" }));
  }

  update(byGid: ControlStatus, now: number): void {
    const driver =
      byGid.driver && (this.#node.graph.findEndpoint(byGid.driver)?.node.fullName ?? byGid.driver);
    const status = { ...byGid, driver };
    const gist = JSON.stringify({ ...status, linkAgeMs: 0, roundTripMs: 0 });
    const changed = gist !== this.#gist;
    const before = this.#status;
    this.#status = status;
    this.#gist = gist;
    if (changed || now >= this.#beatAt) {
      this.#beatAt = now + BEAT_MS;
      this.#channel.publish(status);
    }
    if (!changed) return;
    this.#diagnostics.forceUpdate();
    if (before) logChanges(this.#node.logger, before, status);
  }
}
