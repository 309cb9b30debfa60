import {
  describeOffset,
  describePeer,
  type LinkReport,
  type PeerRouter,
  type RouterInfo,
} from "@bogie/network/radio";
import type { GraphToken } from "@bogie/wire";
import { withoutAlternatives } from "@bogie/wire";

/** A `note` is worth knowing, but silences nothing. */
export interface Finding {
  readonly level: "ok" | "note" | "problem";
  readonly subject: "router" | "keys" | "link" | "clock" | "domain" | "rmw" | "types";
  readonly text: string;
}

type Environment = Readonly<Record<string, string | undefined>>;

const about =
  (subject: Finding["subject"]) =>
  (level: Finding["level"], text: string): Finding => ({ level, subject, text });

const DAY_MS = 86_400_000;
/** A clock that says less was never set: Bogie is younger. */
const EARLIEST = new Date("2026-01-01");
/** Beyond this, Zenoh replaces a message's stamp. */
const NOTABLE_OFFSET_MS = 500;
/** tf2's buffer holds no more, so no transform of the other machine's can be looked up. */
const HARMFUL_OFFSET_MS = 10_000;
const MAX_NAMED = 5;

const day = (ms: number): string =>
  Math.abs(ms) < 8e15 ? new Date(ms).toISOString().slice(0, 10) : "no date";
const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
const some = (names: readonly string[]): string =>
  `${names.slice(0, MAX_NAMED).join(", ")}${names.length > MAX_NAMED ? ", …" : ""}`;

export function checkKeys(
  { name, role, expiresMs }: Pick<RouterInfo, "name" | "role" | "expiresMs">,
  nowMs: number,
): Finding[] {
  const say = about("keys");
  if (expiresMs === null)
    return [say("note", "this router has none, so its links are open to anyone who can reach them")];
  const whose = `the certificate of ${role} ${name}`;
  if (expiresMs < nowMs) {
    return [
      say(
        "problem",
        `${whose} expired on ${day(expiresMs)}, and this clock says ${day(nowMs)}. Make new keys with 'bogie keys add', or correct the clock`,
      ),
    ];
  }
  return [
    say(expiresMs - nowMs < 30 * DAY_MS ? "note" : "ok", `${whose} is good until ${day(expiresMs)}`),
    ...(role === "viewer"
      ? [say("note", "a viewer only reads: nothing published or called here leaves this machine")]
      : []),
  ];
}

export function checkLinks({ about: ours, peers }: LinkReport): Finding[] {
  const say = about("link");
  const found = peers.map((peer) => {
    const roundTripMs = peer.quality?.roundTripMs ?? undefined;
    const trip = roundTripMs === undefined ? "" : `, with a round trip of ${Math.round(roundTripMs)} ms`;
    return say("ok", `linked to ${describePeer(peer)}${trip}`);
  });
  for (const { endpoint, linked, problem } of ours?.attempts ?? []) {
    if (!linked)
      found.push(say("problem", `no link to ${endpoint}: ${problem ?? "it has not answered yet"}`));
  }
  if (ours?.refusal) found.push(say("problem", ours.refusal.replace(/\.$/, "")));
  if (found.length > 0) return found;
  return [
    say(
      "note",
      ours?.listens
        ? "this router listens, and no other has joined it"
        : "this router links to no other machine",
    ),
  ];
}

export function checkClocks(peers: readonly PeerRouter[], nowMs: number): Finding[] {
  const say = about("clock");
  const found = peers.flatMap((peer) => {
    const offsetMs = peer.quality?.clockOffsetMs ?? 0;
    // A slow probe cannot tell an offset from its own delay.
    const certainMs = Math.abs(offsetMs) - (peer.quality?.roundTripMs ?? 0) / 2;
    if (certainMs < NOTABLE_OFFSET_MS) return [];
    const text = `the clock of ${describePeer(peer)} is ${describeOffset(offsetMs)}`;
    if (certainMs < HARMFUL_OFFSET_MS) return [say("note", text)];
    return [
      say(
        "problem",
        `${text}. Driving works, but transforms and all else that compares stamps do not. Set the clocks, as with chrony`,
      ),
    ];
  });
  if (nowMs < EARLIEST.getTime())
    found.push(say("problem", `this machine's clock is far out: it says ${day(nowMs)}`));
  return found.length > 0
    ? found
    : [
        say(
          "ok",
          `it says ${day(nowMs)}${peers.some(({ quality }) => quality) ? ", and the peers agree" : ""}`,
        ),
      ];
}

export function checkRmw({ RMW_IMPLEMENTATION, ROS_DISTRO }: Environment): Finding[] {
  const say = about("rmw");
  const rmw = RMW_IMPLEMENTATION?.trim();
  if (rmw === "rmw_zenoh_cpp") return [say("ok", "stock nodes started from this shell use rmw_zenoh_cpp")];
  if (!rmw && !ROS_DISTRO)
    return [say("ok", "no ROS is set up in this shell. Stock nodes need RMW_IMPLEMENTATION=rmw_zenoh_cpp")];
  const setting = rmw
    ? `RMW_IMPLEMENTATION is ${JSON.stringify(rmw)}`
    : "RMW_IMPLEMENTATION is not set, which means DDS";
  return [
    say(
      "problem",
      `${setting}, so stock nodes started from this shell cannot reach Bogie. Run: export RMW_IMPLEMENTATION=rmw_zenoh_cpp`,
    ),
  ];
}

export function checkDomain(tokens: readonly GraphToken[], { ROS_DOMAIN_ID }: Environment): Finding[] {
  const say = about("domain");
  const text = ROS_DOMAIN_ID?.trim() || "0";
  if (!/^\d{1,9}$/.test(text))
    return [say("problem", `ROS_DOMAIN_ID is ${JSON.stringify(text)}, but must be a whole number`)];
  const ours = Number(text);
  const nodes = tokens.filter(({ endpoint }) => !endpoint).map(({ node }) => node);
  const namesIn = (domain: number) =>
    nodes
      .filter(({ domainId }) => domainId === domain)
      .map(({ namespace, name }) => `${namespace.replace(/\/$/, "")}/${name}`)
      .sort();
  const others = [...new Set(nodes.map(({ domainId }) => domainId))]
    .filter((domain) => domain !== ours)
    .sort((a, b) => a - b);
  const here = namesIn(ours);
  const found = others.map((domain) => {
    const there = namesIn(domain);
    // Beside nodes of our own it may be meant, as when two teams share a router.
    const level = here.length === 0 ? "problem" : "note";
    return say(
      level,
      `this shell is in domain ${ours}, which cannot hear the ${count(there.length, "node")} in domain ${domain} (${some(there)}). To join them, run: export ROS_DOMAIN_ID=${domain}`,
    );
  });
  if (here.length > 0)
    found.unshift(say("ok", `${count(here.length, "node")} in domain ${ours} (${some(here)})`));
  if (nodes.length === 0) found.push(say("note", "no node is running in any domain"));
  return [...found, ...checkTypes(tokens.filter(({ node }) => node.domainId === ours))];
}

/** A type's hash is part of a topic's key, so two versions of one type pass each other in silence. */
function checkTypes(tokens: readonly GraphToken[]): Finding[] {
  const byName = new Map<string, (NonNullable<GraphToken["endpoint"]> & Pick<GraphToken, "node">)[]>();
  for (const { node, endpoint } of tokens) {
    if (endpoint?.kind !== "publisher" && endpoint?.kind !== "subscription") continue;
    if (!endpoint.typeHash.startsWith("RIHS01_")) continue;
    const ends = byName.get(endpoint.name) ?? [];
    byName.set(endpoint.name, ends);
    ends.push({ ...endpoint, node });
  }
  return Array.from(byName, ([name, ends]): [string, Map<string, string>] => [
    name,
    new Map(
      withoutAlternatives(ends, ({ node }) => `${node.sessionId}/${node.nodeId}`).map(
        ({ node, typeName, typeHash }) => [
          typeHash,
          `${node.name} has ${typeName} (${typeHash.slice(7, 15)})`,
        ],
      ),
    ),
  ])
    .filter(([, users]) => users.size > 1)
    .map(([name, users]) =>
      about("types")("problem", `nodes disagree on the type of ${name}: ${some([...users.values()])}`),
    );
}
