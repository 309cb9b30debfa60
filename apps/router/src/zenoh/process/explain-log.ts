// Filters Zenoh's log for the user.
import { UNROUTED } from "./half-open.ts";

/** Each explanation is printed at most once in this time. */
const QUIET_MS = 10_000;

/** Zenoh warns of these for every link with keys, as Bogie's certificates name no host and its rules no interface. */
const HARMLESS = /Skipping name verification|Transport returned multiple network interfaces/;

interface Explanation {
  readonly pattern: RegExp;
  readonly text: string;
  /** The line means that another router could not join. */
  readonly isRefusal?: true;
}

const refusal = (cause: string, text: string): Explanation => ({
  pattern: new RegExp(`zenoh_link.*(${cause})`, "i"),
  text: `Another router could not join: ${text}.`,
  isRefusal: true,
});

const EXPLANATIONS: readonly Explanation[] = [
  {
    // Zenoh 1.10 logs this for each announcement that an older peer repeats on connecting, and drops it.
    pattern: /Received token with interest id from south-bound face/,
    text:
      "A stock node that was running before this router has joined it. Its topics and services work, but Bogie's nodes " +
      "do not see it in the graph, so they cannot wait for it. Restart that node, or run it with " +
      `ZENOH_CONFIG_OVERRIDE='mode="client"'.`,
  },
  {
    // Zenoh logs this for each message from a machine whose clock is ahead.
    pattern: /Error treating timestamp for received Data/,
    text: "Another machine's clock is ahead of this one's. Its messages still arrive. `bogie link` shows by how much.",
  },
  {
    // Zenoh logs both for each message that arrives over a half-open link.
    pattern: new RegExp(`Cannot find link \\d|${UNROUTED.source}`),
    text: "Messages arrive over a link that Zenoh has given up.",
  },
  refusal(
    "UnknownIssuer|UnknownCA|BadSignature",
    "wrong key, as its keys and ours are from different authorities",
  ),
  refusal("expired", "its certificate or ours has expired, or one machine's clock is far ahead"),
  refusal("no certificates|corrupt message", "it has no keys. Start it with --keys"),
];

/** Passes on the router's log, with advice in place of a flood of errors that would tell a user nothing. */
export class LogExplainer {
  readonly #write: (line: string) => void;
  readonly #now: () => number;
  readonly #quietUntil = new Map<Explanation, number>();
  #refusal: { readonly text: string; readonly untilMs: number } | undefined;

  constructor(write: (line: string) => void, now: () => number = () => performance.now()) {
    this.#write = write;
    this.#now = now;
  }

  /** Takes each line of Zenoh's log. */
  read(line: string): void {
    const explanation = EXPLANATIONS.find(({ pattern }) => pattern.test(line));
    if (!explanation) {
      if (!HARMLESS.test(line)) this.#write(line);
      return;
    }
    const now = this.#now();
    if (explanation.isRefusal) this.#refusal = { text: explanation.text, untilMs: now + QUIET_MS };
    const quietUntil = this.#quietUntil.get(explanation);
    if (quietUntil !== undefined && now < quietUntil) return;
    this.#quietUntil.set(explanation, now + QUIET_MS);
    this.#write(explanation.text);
  }

  /** Why another router could not join, if that happened within the last 10 s. */
  recentRefusal(): string | undefined {
    const latest = this.#refusal;
    return latest && this.#now() < latest.untilMs ? latest.text : undefined;
  }
}
