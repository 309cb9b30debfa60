import { type Node, type Publisher, QoS } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { ScalingStatus } from "@bogie/luci/scaling";
import { signalReady } from "@bogie/process/ready";

const BEAT_MS = 1000;
/** Two faults that alternate must not flood the log. */
const LOG_GAP_MS = 1000;

/** Tells the log, the status channel and `/diagnostics` why the chair does or does not move. */
export class Reporter {
  readonly #node: Node;
  readonly #channel: Publisher<ScalingStatus, ScalingStatus>;
  readonly #diagnostics: DiagnosticUpdater;
  #status: ScalingStatus | undefined;
  #gist = "";
  #beatAt = 0;
  #logged = "";
  #mayLogAt = 0;

  constructor(node: Node, channel: string) {
    this.#node = node;
    this.#channel = node.createChannelPublisher(ScalingStatus, channel, QoS.latched);
    this.#diagnostics = new DiagnosticUpdater(node, { hardwareId: "luci" });
    this.#diagnostics.add("scaling", () => {
      if (!this.#status) return { level: "stale" };
      const { source, stop, explanation, lastHandback, ignoredCount } = this.#status;
      return {
        level: explanation ? "warn" : "ok",
        message: explanation ?? "driving",
        values: {
          source: source ?? "unknown",
          stop: stop ?? "none",
          last_handback: lastHandback ?? "none",
          ignored: ignoredCount,
        },
      };
    });
  }

  update(status: ScalingStatus, now: number): void {
    const gist = JSON.stringify({ ...status, ignoredCount: 0 });
    const before = this.#status;
    this.#status = status;
    if (gist !== this.#gist || now >= this.#beatAt) {
      this.#gist = gist;
      this.#beatAt = now + BEAT_MS;
      this.#channel.publish(status);
    }
    const { logger } = this.#node;
    if (status.source && status.source !== before?.source)
      logger.info(`The active source is ${status.source}`);
    if (status.source) signalReady();
    const line = status.explanation ?? "Input is being acted on";
    if (line === this.#logged || now < this.#mayLogAt) return;
    this.#logged = line;
    this.#mayLogAt = now + LOG_GAP_MS;
    if (status.explanation && before) logger.warn(line);
    else logger.info(line);
  }
}
