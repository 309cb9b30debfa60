import { setTimeout as sleep } from "node:timers/promises";
import { readKeys } from "@bogie/network/keys";
import { connectToRouter, describeNoRouter, LinkMeter, type LinkReport } from "@bogie/network/radio";
import { attempt, type Main, type Program, runCommand, toError } from "@bogie/service";
import type { RouterTransport } from "@bogie/transport";
import { printableLine } from "@bogie/util/printable";
import { type GraphToken, parseToken } from "@bogie/wire";
import * as Effect from "effect/Effect";
import { checkClocks, checkDomain, checkKeys, checkLinks, checkRmw, type Finding } from "./findings.ts";

const MEASURE_MS = 500;
/** A router that has just started takes this long to find out why a link is down. */
const DIAGNOSIS_MS = 8000;

async function surveyLinks(transport: RouterTransport): Promise<LinkReport | undefined> {
  const meter = new LinkMeter(transport);
  for (const giveUpAt = performance.now() + DIAGNOSIS_MS; ; await sleep(MEASURE_MS)) {
    const survey = await meter.measure(MEASURE_MS);
    const isUndecided = survey?.about?.attempts.some(({ linked, problem }) => !linked && problem === null);
    if (!isUndecided || performance.now() > giveUpAt) return survey;
  }
}

/** The nodes and endpoints of every domain. */
async function readTokens(transport: RouterTransport): Promise<GraphToken[]> {
  const tokens = new Set<string>();
  const watch = transport.watchTokens("@ros2_lv/**", (token, alive) =>
    tokens[alive ? "add" : "delete"](token),
  );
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

/** Keys that cannot be read are one reason for there to be no router. */
function checkKeysFolder(folder: string | undefined): Finding[] {
  if (!folder) return [];
  try {
    const keys = readKeys(folder);
    return checkKeys({ ...keys, expiresMs: keys.expires.getTime() }, Date.now());
  } catch (error) {
    return [{ level: "problem", subject: "keys", text: toError(error).message.replace(/\.$/, "") }];
  }
}

async function examine(env: NodeJS.ProcessEnv): Promise<Finding[]> {
  const withoutRouter = (text: string): Finding[] => [
    { level: "problem", subject: "router", text },
    ...checkKeysFolder(env.BOGIE_KEYS?.trim()),
    ...checkClocks([], Date.now()),
    ...checkRmw(env),
  ];
  const transport = await connectToRouter(env.BOGIE_ROUTER).catch(toError);
  if (transport instanceof Error) return withoutRouter(`BOGIE_ROUTER is wrong: ${transport.message}`);
  try {
    const survey = await surveyLinks(transport);
    if (!survey) return withoutRouter(`${describeNoRouter(transport)}. rmw_zenohd alone will not do`);
    return [
      { level: "ok", subject: "router", text: `${transport.address} answers` },
      ...(survey.about ? checkKeys(survey.about, Date.now()) : []),
      ...checkLinks(survey),
      ...checkClocks(survey.peers, Date.now()),
      ...checkDomain(await readTokens(transport), env),
      ...checkRmw(env),
    ];
  } finally {
    await transport.close();
  }
}

/** Prints what could keep this machine from hearing the others. It sends no command. */
function diagnoseSilence(): Program {
  return Effect.map(
    attempt(() => examine(process.env)),
    (findings) => {
      for (const { level, subject, text } of findings) {
        console.log(
          printableLine(
            `${(level === "problem" ? "PROBLEM" : level).padEnd(8)}${`${subject}:`.padEnd(8)}${text}.`,
          ),
        );
      }
      return findings.some(({ level }) => level === "problem") ? 1 : 0;
    },
  );
}

export const main: Main = () => runCommand("bogie doctor", diagnoseSilence());
