import type { Node } from "@bogie/core";
import { type ByteLink, openByteLink } from "@bogie/devices";
import { EncoderFrameReader, type EncoderSample } from "@bogie/luci/odometry";
import { toError, UsageError } from "@bogie/service";

const WARNING_PERIOD_MS = 5000;
const LONGEST_READ_MS = 10_000;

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
      const newest = samples.at(-1)?.edge_timestamp ?? 0;
      for (const sample of samples) {
        const ageMs = (newest - sample.edge_timestamp) >>> 0;
        // Across a restart of the board its times do not compare.
        onSample(sample, ageMs < LONGEST_READ_MS ? ageMs : 0);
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
      throw new UsageError(`parameter port: ${toError(error).message}`);
    }
  }

  /** Why it sends no samples, if it has said. */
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
