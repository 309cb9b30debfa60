import { ALL_LIMIT_FIELDS } from "../zones.ts";

const CLOCK_OFFSET_MS = 3e8;

export const uniformLimits = (value) => Object.fromEntries(ALL_LIMIT_FIELDS.map((field) => [field, value]));
export const stick = (forward_back, left_right = 0, input_source = 4) => ({
  forward_back,
  left_right,
  input_source,
});

/** Feeds a `StandIn` or a `Relay` with limits, the rider's stick and remote commands at 20 Hz. Undefined sends nothing. */
export class Bench {
  now = 1000;
  limits = uniformLimits(1);
  rider = stick(0);
  remote = undefined;
  client = "client";
  /** How long remote commands have sat in a queue. */
  lagMs = 0;

  constructor(scaler) {
    this.scaler = scaler;
  }

  /** Returns the forward axis of every step's output. */
  run(ms) {
    const outputs = [];
    const end = this.now + ms;
    const isRelay = this.scaler.request !== undefined;
    while (this.now < end) {
      this.now += 50;
      const { now } = this;
      // The senders' clocks are days ahead of the scaler's.
      const from = (sender, lagMs = 0) => ({ sender, sentMs: now + CLOCK_OFFSET_MS - lagMs });
      if (this.limits) this.scaler.limits.input(this.limits, from("limits"), now);
      if (this.rider && isRelay) this.scaler.stick(this.rider, now);
      else if (this.rider) this.scaler.stick(this.rider, from("rider"), now);
      const send = (isRelay ? this.scaler.request : this.scaler.command).bind(this.scaler);
      if (this.remote) send(this.remote, from(this.client, this.lagMs), now);
      outputs.push(this.scaler.output(now)?.forward_back);
    }
    return outputs;
  }

  /** Changes what is sent, runs for `ms`, and gives the distinct outputs. */
  with(streams, ms = 50) {
    Object.assign(this, streams);
    return [...new Set(this.run(ms))];
  }

  get status() {
    return this.scaler.status(this.now);
  }
}
