import { type LidarSample, type Query, REQUEST, REQUEST_START, RESPONSES, SampleReader } from "./protocol.ts";

/** After a stop, bytes that are still arriving are discarded for this long. */
const QUIET_MS = 100;
const SPIN_UP_MS = 500;
const RESPONSE_TIMEOUT_MS = 2000;
const MAX_RESPONSE_BYTES = 4096;
/** Bounds one revolution, because a stalled motor gives samples without ever completing one. */
const MAX_SAMPLES = 8192;
/** A revolution with fewer samples is discarded. */
const MIN_SAMPLES = 16;
/** In a health response, 0 is good and 1 is a warning. */
const HEALTH_ERROR = 2;

export interface LidarPort {
  write(bytes: Uint8Array): void;
  setMotor(on: boolean): void;
  onRevolution(samples: readonly LidarSample[]): void;
  log(level: "info" | "error", text: string): void;
}

/** In the order of a start. In "info", "health" and "scan", the session waits for the response to that request. */
type Phase = "off" | "quiet" | "info" | "health" | "spin-up" | "scan" | "scanning";

/** The bytes after the response's descriptor. Undefined until the whole response has arrived. */
function findResponse(received: readonly number[], query: Query): number[] | undefined {
  const { descriptor, length } = RESPONSES[query];
  const start = received.findIndex((_, offset) =>
    descriptor.every((byte, index) => received[offset + index] === byte),
  );
  if (start < 0) return undefined;
  const payload = received.slice(start + descriptor.length);
  return payload.length >= length ? payload : undefined;
}

/** Starts an A1, and starts it again whenever it stops answering. Times are milliseconds. */
export class LidarSession {
  /** When `advance` must next be called. */
  wakeAt: number = Number.POSITIVE_INFINITY;
  readonly #port: LidarPort;
  #phase: Phase = "off";
  #received: number[] = [];
  #reader = new SampleReader();
  /** Undefined until a revolution has begun. */
  #revolution: LidarSample[] | undefined;

  constructor(port: LidarPort) {
    this.#port = port;
  }

  start(now: number): void {
    this.#send("stop");
    this.#enter("quiet", now + QUIET_MS);
  }

  stop(): void {
    this.#send("stop");
    this.#port.setMotor(false);
    this.#enter("off", Number.POSITIVE_INFINITY);
  }

  advance(now: number): void {
    if (now < this.wakeAt) return;
    if (this.#phase === "quiet") this.#query("info", now);
    else if (this.#phase === "spin-up") this.#query("scan", now);
    else {
      const what = this.#phase === "scanning" ? "has stopped scanning" : `does not answer '${this.#phase}'`;
      this.#port.log("error", `The lidar ${what}. Starting it again`);
      this.start(now);
    }
  }

  /** Takes bytes from the lidar. */
  push(bytes: Uint8Array, now: number): void {
    const phase = this.#phase;
    if (phase === "scanning") this.#collect(bytes, now);
    if (phase !== "info" && phase !== "health" && phase !== "scan") return;
    this.#received = [...this.#received.slice(-MAX_RESPONSE_BYTES), ...bytes];
    const payload = findResponse(this.#received, phase);
    if (!payload) return;
    if (phase === "info") this.#onInfo(payload, now);
    else if (phase === "health") this.#onHealth(payload, now);
    else this.#onScanStarted(payload, now);
  }

  #onInfo([model = 0, minor = 0, major = 0]: readonly number[], now: number): void {
    const firmware = `${major}.${String(minor).padStart(2, "0")}`;
    this.#port.log("info", `Found an RPLIDAR of model 0x${model.toString(16)}, firmware ${firmware}`);
    this.#query("health", now);
  }

  #onHealth([status = 0, low = 0, high = 0]: readonly number[], now: number): void {
    if (status >= HEALTH_ERROR) {
      this.#port.log("error", `The lidar reports error ${(high << 8) | low}. Resetting it`);
      this.#send("reset");
      this.#enter("quiet", now + RESPONSE_TIMEOUT_MS);
    } else {
      this.#port.setMotor(true);
      this.#enter("spin-up", now + SPIN_UP_MS);
    }
  }

  #onScanStarted(firstBytes: readonly number[], now: number): void {
    this.#reader = new SampleReader();
    this.#revolution = undefined;
    this.#enter("scanning", now + RESPONSE_TIMEOUT_MS);
    this.#collect(firstBytes, now);
  }

  #collect(bytes: Iterable<number>, now: number): void {
    for (const sample of this.#reader.push(bytes)) {
      const revolution = this.#revolution;
      const isLongEnough = revolution !== undefined && revolution.length >= MIN_SAMPLES;
      // If the sample with the start flag was lost, the angle's jump back to zero still shows a new revolution.
      const hasWrapped = isLongEnough && (revolution.at(-1)?.degrees ?? 0) - sample.degrees > 180;
      if (sample.startsRevolution || hasWrapped) {
        this.#revolution = [sample];
        if (!isLongEnough) continue;
        this.wakeAt = now + RESPONSE_TIMEOUT_MS;
        this.#port.onRevolution(revolution);
      } else if (revolution && revolution.length < MAX_SAMPLES) {
        revolution.push(sample);
      }
    }
  }

  #query(query: Query, now: number): void {
    this.#enter(query, now + RESPONSE_TIMEOUT_MS);
    this.#send(query);
  }

  #enter(phase: Phase, until: number): void {
    this.#phase = phase;
    this.#received = [];
    this.wakeAt = until;
  }

  #send(request: keyof typeof REQUEST): void {
    this.#port.write(Uint8Array.of(REQUEST_START, REQUEST[request]));
  }
}
