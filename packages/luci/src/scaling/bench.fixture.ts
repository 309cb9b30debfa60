import { ALL_LIMIT_FIELDS } from "../zones.ts";

export const everywhere = (value) => Object.fromEntries(ALL_LIMIT_FIELDS.map((field) => [field, value]));
export const stick = (forward_back, left_right = 0, input_source = 4) => ({
  forward_back,
  left_right,
  input_source,
});

/** Plays 20 Hz streams at a scaler. A stream that is undefined is silent. */
export class Bench {
  now = 1000;
  limits = everywhere(1);
  rider = stick(0);
  remote = undefined;
  client = "client";
  /** How long remote commands have sat in a queue. */
  lagMs = 0;

  constructor(scaler) {
    this.scaler = scaler;
  }

  /** Gives the forward axis of every step's output. */
  run(ms) {
    const outputs = [];
    for (const end = this.now + ms; this.now < end; ) {
      this.now += 50;
      const { now } = this;
      // The senders' clocks are days out.
      const from = (sender, lagMs = 0) => ({ sender, sentMs: now + 3e8 - lagMs });
      if (this.limits) this.scaler.limits.input(this.limits, from("limits"), now);
      if (this.rider && this.scaler.request) this.scaler.stick(this.rider, now);
      else if (this.rider) this.scaler.stick(this.rider, from("rider"), now);
      const send = (this.scaler.request ?? this.scaler.command).bind(this.scaler);
      if (this.remote) send(this.remote, from(this.client, this.lagMs), now);
      outputs.push(this.scaler.output(now)?.forward_back);
    }
    return outputs;
  }

  /** The distinct outputs while `streams` change and `ms` pass. */
  with(streams, ms = 50) {
    Object.assign(this, streams);
    return [...new Set(this.run(ms))];
  }

  get status() {
    return this.scaler.status(this.now);
  }
}
