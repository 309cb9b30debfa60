import type { Node } from "@bogie/core";
import { type ByteLink, openByteLink } from "@bogie/devices";
import { EncoderFrameReader, type EncoderSample } from "@bogie/luci/odometry";
import { UsageError } from "@bogie/service";
import { messageOf } from "@bogie/util/errors";

const WARNING_PERIOD_MS = 5000;
/** The samples of one read cannot be further apart than this, unless the board restarted between them. */
const MAX_SAMPLE_AGE_MS = 10_000;

/** The encoder board on a serial link, which may be absent or replugged. */
export class EncoderBoard {
  readonly #reader = new EncoderFrameReader();
  readonly #link: ByteLink;
  #fault: string | undefined;

  /** `ageMs` says how much earlier than the last sample of the same read the board took this one. */
  constructor(node: Node, port: string, onSample: (sample: EncoderSample, ageMs: number) => void) {
    const onData = (bytes: Uint8Array): void => {
      const samples: EncoderSample[] = [];
      for (const frame of this.#reader.push(bytes)) {
        this.#fault = frame.kind === "fault" ? `The encoder board reports ${frame.fault}` : undefined;
        if (this.#fault) node.logger.error(this.#fault, { throttleMs: WARNING_PERIOD_MS });
        if (frame.kind === "sample") samples.push(frame.sample);
      }
      const newestTimestamp = samples.at(-1)?.edge_timestamp ?? 0;
      for (const sample of samples) {
        // The board's clock is a 32-bit counter, so subtract modulo 2³².
        const ageMs = (newestTimestamp - sample.edge_timestamp) >>> 0;
        onSample(sample, ageMs < MAX_SAMPLE_AGE_MS ? ageMs : 0);
      }
    };
    try {
      this.#link = openByteLink(port, {
        onData,
        onStatus: (status) => {
          this.#reader.reset();
          if (status.connected) node.logger.info(`The encoder board is open at ${port}`);
          else node.logger.error(`No encoder board at ${port} (${status.reason}). Trying again`);
        },
      });
    } catch (error) {
      throw new UsageError(`parameter port: ${messageOf(error)}`);
    }
  }

  /** Why no samples arrive, if that is known: the link is down, or the board reports a fault. */
  get problem(): string | undefined {
    const { status } = this.#link;
    return status.connected ? this.#fault : `No encoder board: ${status.reason}`;
  }

  get skippedBytes(): number {
    return this.#reader.skippedBytes;
  }

  close(): Promise<void> {
    return this.#link.close();
  }
}
