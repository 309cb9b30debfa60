import { ANSWERS, type LidarSample, REQUEST, REQUEST_START, SampleReader } from "./protocol.ts";

/** After a stop or a reset, what is still on its way is thrown away for this long. */
const QUIET_MS = 100;
const SPIN_UP_MS = 500;
const ANSWER_MS = 2000;
const MAX_ANSWER_BYTES = 4096;
/** A motor that has stalled gives samples, and no revolution. */
const MAX_SAMPLES = 8192;
const MIN_SAMPLES = 16;

export interface LidarPort {
  write(bytes: Uint8Array): void;
  setMotor(on: boolean): void;
  onRevolution(samples: readonly LidarSample[]): void;
  log(level: "info" | "error", text: string): void;
}

type Phase = "off" | "quiet" | "info" | "health" | "spin-up" | "scan" | "scanning";

/** Starts an A1, and starts it again whenever it stops answering. Times are milliseconds. */
export class LidarSession {
  /** Call `advance` then. */
  wakeAt: number = Number.POSITIVE_INFINITY;
  readonly #port: LidarPort;
  #phase: Phase = "off";
  #heard: number[] = [];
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
    if (this.#phase === "quiet") this.#ask("info", now);
    else if (this.#phase === "spin-up") this.#ask("scan", now);
    else {
      const what = this.#phase === "scanning" ? "has stopped scanning" : `does not answer '${this.#phase}'`;
      this.#port.log("error", `The lidar ${what}. Starting it again`);
      this.start(now);
    }
  }

  push(bytes: Uint8Array, now: number): void {
    const phase = this.#phase;
    if (phase === "scanning") this.#collect(bytes, now);
    if (phase !== "info" && phase !== "health" && phase !== "scan") return;
    const heard = [...this.#heard.slice(-MAX_ANSWER_BYTES), ...bytes];
    this.#heard = heard;
    const { descriptor, length } = ANSWERS[phase];
    const at = heard.findIndex((_, start) =>
      descriptor.every((byte, index) => heard[start + index] === byte),
    );
    const answer = heard.slice(at + descriptor.length);
    if (at < 0 || answer.length < length) return;
    if (phase === "info") this.#onInfo(answer, now);
    else if (phase === "health") this.#onHealth(answer, now);
    else {
      this.#reader = new SampleReader();
      this.#revolution = undefined;
      this.#enter("scanning", now + ANSWER_MS);
      this.#collect(answer, now);
    }
  }

  #onInfo([model = 0, minor = 0, major = 0]: readonly number[], now: number): void {
    const firmware = `${major}.${String(minor).padStart(2, "0")}`;
    this.#port.log("info", `Found an RPLIDAR of model 0x${model.toString(16)}, firmware ${firmware}`);
    this.#ask("health", now);
  }

  #onHealth([status = 0, low = 0, high = 0]: readonly number[], now: number): void {
    if (status >= 2) {
      this.#port.log("error", `The lidar reports error ${(high << 8) | low}. Resetting it`);
      this.#send("reset");
      this.#enter("quiet", now + ANSWER_MS);
    } else {
      this.#port.setMotor(true);
      this.#enter("spin-up", now + SPIN_UP_MS);
    }
  }

  #collect(bytes: Iterable<number>, now: number): void {
    for (const sample of this.#reader.push(bytes)) {
      const revolution = this.#revolution;
      // The angle also shows a new revolution whose first sample was lost.
      const hasWrapped = (revolution?.at(-1)?.degrees ?? 0) - sample.degrees > 180;
      if (sample.startsRevolution || (hasWrapped && (revolution?.length ?? 0) >= MIN_SAMPLES)) {
        this.#revolution = [sample];
        if (!revolution || revolution.length < MIN_SAMPLES) continue;
        this.wakeAt = now + ANSWER_MS;
        this.#port.onRevolution(revolution);
      } else if (revolution && revolution.length < MAX_SAMPLES) revolution.push(sample);
    }
  }

  #ask(question: "info" | "health" | "scan", now: number): void {
    this.#enter(question, now + ANSWER_MS);
    this.#send(question);
  }

  #enter(phase: Phase, until: number): void {
    this.#phase = phase;
    this.#heard = [];
    this.wakeAt = until;
  }

  #send(request: keyof typeof REQUEST): void {
    this.#port.write(Uint8Array.of(REQUEST_START, REQUEST[request]));
  }
}
