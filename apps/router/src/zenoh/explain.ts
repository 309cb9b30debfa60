import { UNROUTED } from "./half-open.ts";

const QUIET_MS = 10_000;

/** Both come with every link that has keys. Bogie's certificates name no host, and its rules no interface. */
const HARMLESS = /Skipping name verification|Transport returned multiple network interfaces/;

interface Explanation {
  readonly line: RegExp;
  readonly text: string;
  /** It tells of another router that could not join. */
  readonly isRefusal?: true;
}

const refused = (cause: string, text: string): Explanation => ({
  line: new RegExp(`zenoh_link.*(${cause})`, "i"),
  text: `Another router could not join: ${text}.`,
  isRefusal: true,
});

const EXPLANATIONS: readonly Explanation[] = [
  {
    // Zenoh 1.10 logs this for each announcement that an older peer repeats on connecting, and drops it.
    line: /Received token with interest id from south-bound face/,
    text:
      "A stock node that was running before this router has joined it. Its topics and services work, but Bogie's nodes " +
      "do not see it in the graph, so they cannot wait for it. Restart that node, or run it with " +
      `ZENOH_CONFIG_OVERRIDE='mode="client"'.`,
  },
  {
    // And this for each message from there.
    line: /Error treating timestamp for received Data/,
    text: "Another machine's clock is ahead of this one's. Its messages still arrive. `bogie link` shows by how much.",
  },
  {
    // Two for each message that arrives over such a link.
    line: new RegExp(`Cannot find link \\d|${UNROUTED.source}`),
    text: "Messages arrive over a link that Zenoh has given up.",
  },
  refused(
    "UnknownIssuer|UnknownCA|BadSignature",
    "wrong key, as its keys and ours are from different authorities",
  ),
  refused("expired", "its certificate or ours has expired, or one machine's clock is far ahead"),
  refused("no certificates|corrupt message", "it has no keys. Start it with --keys"),
];

export interface Explainer {
  (line: string): void;
  /** Why another router could not join, if that happened within the last 10 s. */
  refusal(): string | undefined;
}

/** Passes on the router's log, with advice in place of a flood of errors that would tell a user nothing. */
export function explainLog(
  write: (line: string) => void,
  now: () => number = () => performance.now(),
): Explainer {
  const quietUntil = new Map<Explanation, number>();
  let refusal: { readonly text: string; readonly untilMs: number } | undefined;
  const explain = (line: string): void => {
    const explanation = EXPLANATIONS.find((candidate) => candidate.line.test(line));
    if (!explanation) {
      if (!HARMLESS.test(line)) write(line);
      return;
    }
    if (explanation.isRefusal) refusal = { text: explanation.text, untilMs: now() + QUIET_MS };
    if (now() < (quietUntil.get(explanation) ?? Number.NEGATIVE_INFINITY)) return;
    quietUntil.set(explanation, now() + QUIET_MS);
    write(explanation.text);
  };
  return Object.assign(explain, {
    refusal: () => (refusal && now() < refusal.untilMs ? refusal.text : undefined),
  });
}
