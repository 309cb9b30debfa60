/** A value that changes at a constant rate until it reaches its target. Times are in ms. */
export class Ramp {
  #from: number;
  #target: number;
  #startMs = 0;
  #endMs = 0;

  constructor(value: number) {
    this.#from = value;
    this.#target = value;
  }

  get target(): number {
    return this.#target;
  }

  get endMs(): number {
    return this.#endMs;
  }

  at(ms: number): number {
    return ms >= this.#endMs ? this.#target : this.#from + this.slopeAt(ms) * (ms - this.#startMs);
  }

  /** Change per ms. */
  slopeAt(ms: number): number {
    return ms >= this.#endMs ? 0 : (this.#target - this.#from) / (this.#endMs - this.#startMs);
  }

  moveTo(target: number, nowMs: number, durationMs: number): void {
    this.#from = this.at(nowMs);
    this.#target = target;
    this.#startMs = nowMs;
    this.#endMs = nowMs + durationMs;
  }

  moveAtRate(target: number, nowMs: number, perSecond: number): void {
    this.moveTo(target, nowMs, (Math.abs(target - this.at(nowMs)) / perSecond) * 1000);
  }
}
