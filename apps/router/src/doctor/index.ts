// The network check of `bogie doctor`: gathers the facts, which findings.ts then judges.
import { setTimeout as sleep } from "node:timers/promises";
import { readKeys } from "@bogie/network/keys";
import { connectToRouter, describeNoRouter, LinkMeter, type LinkReport } from "@bogie/network/radio";
import type { Host, Run } from "@bogie/service/command/run";
import type { RouterTransport } from "@bogie/transport";
import { messageOf } from "@bogie/util/errors";
import { printableLine } from "@bogie/util/printable";
import { type GraphToken, parseToken } from "@bogie/wire";
import { checkClocks, checkDomain, checkKeys, checkLinks, checkRmw, type Finding } from "./findings.ts";

const MEASURE_MS = 500;
/** A router that has just started takes this long to find out why a link is down. */
const DIAGNOSIS_MS = 8000;
const COLUMN_WIDTH = 8;

/** Measures again until the router knows why each link is down, or the time is up. Undefined without a router. */
async function measureLinks(transport: RouterTransport): Promise<LinkReport | undefined> {
  const meter = new LinkMeter(transport);
  const deadline = performance.now() + DIAGNOSIS_MS;
  for (;;) {
    const report = await meter.measure(MEASURE_MS);
    const isUndecided = report?.about?.attempts.some(({ linked, problem }) => !linked && problem === null);
    if (!isUndecided || performance.now() > deadline) return report;
    await sleep(MEASURE_MS);
  }
}

/** The nodes and endpoints of every domain. A liveliness token that cannot be parsed is left out. */
async function readTokens(transport: RouterTransport): Promise<GraphToken[]> {
  const tokens = new Set<string>();
  const watch = transport.watchTokens("@ros2_lv/**", (token, alive) => {
    if (alive) tokens.add(token);
    else tokens.delete(token);
  });
  await transport.flush();
  watch.close();
  return [...tokens].flatMap((token) => {
    try {
      return [parseToken(token)];
    } catch {
      return [];
    }
  });
}

/** A router does not start with keys that cannot be read, so they may be why there is none. */
function checkKeysFolder(folder: string | undefined): Finding[] {
  if (!folder) return [];
  try {
    const keys = readKeys(folder);
    return checkKeys({ ...keys, expiresMs: keys.expires.getTime() }, Date.now());
  } catch (error) {
    return [{ level: "problem", subject: "keys", text: messageOf(error).replace(/\.$/, "") }];
  }
}

async function examine(env: Host["env"]): Promise<Finding[]> {
  const withoutRouter = (text: string): Finding[] => [
    { level: "problem", subject: "router", text },
    ...checkKeysFolder(env.BOGIE_KEYS?.trim()),
    ...checkClocks([], Date.now()),
    ...checkRmw(env),
  ];
  let transport: RouterTransport;
  try {
    transport = await connectToRouter(env.BOGIE_ROUTER);
  } catch (error) {
    return withoutRouter(`BOGIE_ROUTER is wrong: ${messageOf(error)}`);
  }
  try {
    const report = await measureLinks(transport);
    if (!report) return withoutRouter(`${describeNoRouter(transport)}. rmw_zenohd alone will not do`);
    return [
      { level: "ok", subject: "router", text: `${transport.address} answers` },
      ...(report.about ? checkKeys(report.about, Date.now()) : []),
      ...checkLinks(report),
      ...checkClocks(report.peers, Date.now()),
      ...checkDomain(await readTokens(transport), env),
      ...checkRmw(env),
    ];
  } finally {
    await transport.close();
  }
}

/** Prints what could keep this machine from hearing the others, and gives the exit code. It sends no command. */
export async function checkNetwork(run: Run): Promise<number> {
  const findings = await run.unlessStopped(examine(run.host.env));
  for (const { level, subject, text } of findings) {
    const label = level === "problem" ? "PROBLEM" : level;
    run.print(printableLine(`${label.padEnd(COLUMN_WIDTH)}${`${subject}:`.padEnd(COLUMN_WIDTH)}${text}.`));
  }
  return findings.some(({ level }) => level === "problem") ? 1 : 0;
}
