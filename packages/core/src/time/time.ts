const NANOSECONDS_PER_SECOND = 1_000_000_000n;

/** The fields of builtin_interfaces' Time and Duration. */
export interface TimeFields {
  readonly sec: number;
  readonly nanosec: number;
}

/** An instant. It has the fields of a `builtin_interfaces/Time`, so it can be used as a stamp as it is. */
export class Time implements TimeFields {
  readonly sec: number;
  readonly nanosec: number;

  constructor(nanoseconds: bigint = 0n) {
    // `nanosec` is never negative, even for a time before zero.
    const nanosec =
      ((nanoseconds % NANOSECONDS_PER_SECOND) + NANOSECONDS_PER_SECOND) % NANOSECONDS_PER_SECOND;
    this.sec = Number((nanoseconds - nanosec) / NANOSECONDS_PER_SECOND);
    this.nanosec = Number(nanosec);
  }

  static fromMsg({ sec, nanosec }: TimeFields): Time {
    return new Time(BigInt(sec) * NANOSECONDS_PER_SECOND + BigInt(nanosec));
  }

  static fromSeconds(seconds: number): Time {
    const whole = Math.floor(seconds);
    return Time.fromMsg({ sec: whole, nanosec: Math.round((seconds - whole) * 1e9) });
  }

  get nanoseconds(): bigint {
    return BigInt(this.sec) * NANOSECONDS_PER_SECOND + BigInt(this.nanosec);
  }

  get seconds(): number {
    return this.sec + this.nanosec / 1e9;
  }

  /** Returns the time that is `milliseconds` later, or earlier if that is negative. */
  plusMs(milliseconds: number): Time {
    return new Time(this.nanoseconds + BigInt(Math.round(milliseconds * 1e6)));
  }

  /** The milliseconds from `earlier` to this time. */
  msSince(earlier: TimeFields): number {
    return (this.sec - earlier.sec) * 1000 + (this.nanosec - earlier.nanosec) / 1e6;
  }

  toMsg(): { sec: number; nanosec: number } {
    return { sec: this.sec, nanosec: this.nanosec };
  }

  /** Seconds with nine decimals, as in ROS's logs. */
  toString(): string {
    if (this.sec < 0) return `-${new Time(-this.nanoseconds)}`;
    return `${this.sec}.${String(this.nanosec).padStart(9, "0")}`;
  }
}
