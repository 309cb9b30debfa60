import { type Node, type Publisher, QoS } from "@bogie/core";
import { DiagnosticUpdater } from "@bogie/core/diagnostics";
import { ScalingStatus } from "@bogie/luci/scaling";
import { signalReady } from "@bogie/service";

/** A status that has not changed is published again after this long. */
const REPUBLISH_PERIOD_MS = 1000;
/** Two faults that alternate must not flood the log. */
const MIN_LOG_INTERVAL_MS = 1000;

/** Tells the log, the status channel and `/diagnostics` why the chair does or does not move. */
export class StatusReporter {
  readonly #node: Node;
  readonly #channel: Publisher<ScalingStatus, ScalingStatus>;
  readonly #diagnostics: DiagnosticUpdater;
  #status: ScalingStatus | undefined;
  #publishedJson = "";
  #republishAt = 0;
  #loggedLine = "";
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
    const previous = this.#status;
    this.#status = status;
    this.#publishIfChangedOrDue(status, now);
    if (status.source) {
      if (status.source !== previous?.source) this.#node.logger.info(`The active source is ${status.source}`);
      // The node is ready once the active source is known. Only the first call has an effect.
      signalReady();
    }
    this.#logExplanation(status, previous, now);
  }

  #publishIfChangedOrDue(status: ScalingStatus, now: number): void {
    // The count rises with every ignored message, so it does not count as a change.
    const json = JSON.stringify({ ...status, ignoredCount: 0 });
    if (json === this.#publishedJson && now < this.#republishAt) return;
    this.#publishedJson = json;
    this.#republishAt = now + REPUBLISH_PERIOD_MS;
    this.#channel.publish(status);
  }

  #logExplanation({ explanation }: ScalingStatus, previous: ScalingStatus | undefined, now: number): void {
    const line = explanation ?? "Input is being acted on";
    if (line === this.#loggedLine || now < this.#mayLogAt) return;
    this.#loggedLine = line;
    this.#mayLogAt = now + MIN_LOG_INTERVAL_MS;
    // The first status only says what the node is waiting for, which deserves no warning.
    if (explanation && previous) this.#node.logger.warn(line);
    else this.#node.logger.info(line);
  }
}
