/** Zenoh 1.10 logs this for each announcement that an older peer repeats on connecting, and drops it. */
const REFUSED_ANNOUNCEMENT = "Received token with interest id from south-bound face";
/** Both come with every link that has keys. Bogie's certificates name no host, and its rules no interface. */
const HARMLESS = /Skipping name verification|Transport returned multiple network interfaces/;
const QUIET_MS = 10_000;

const EXPLANATION =
  "A stock node that was running before this router has joined it. Its topics and services work, but Bogie's nodes " +
  "do not see it in the graph, so they cannot wait for it. Restart that node, or run it with " +
  `ZENOH_CONFIG_OVERRIDE='mode="client"'.`;

/** Passes on the router's log, with advice in place of a flood of errors that would tell a user nothing. */
export function explainLog(
  write: (line: string) => void,
  now: () => number = () => performance.now(),
): (line: string) => void {
  let quietUntil = Number.NEGATIVE_INFINITY;
  return (line) => {
    if (HARMLESS.test(line)) return;
    if (!line.includes(REFUSED_ANNOUNCEMENT)) write(line);
    else if (now() >= quietUntil) {
      quietUntil = now() + QUIET_MS;
      write(EXPLANATION);
    }
  };
}
