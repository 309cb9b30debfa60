// The rules of the network check. Each takes facts, and gives what to tell the user.
import {
  describeOffset,
  describePeer,
  type LinkReport,
  type PeerRouter,
  type RouterInfo,
} from "@bogie/network/radio";
import { plural } from "@bogie/util/plural";
import { type GraphToken, withoutAlternatives } from "@bogie/wire";

/** A `note` is worth knowing, but keeps no message from arriving. */
export interface Finding {
  readonly level: "ok" | "note" | "problem";
  readonly subject: "router" | "keys" | "link" | "clock" | "domain" | "rmw" | "types";
  readonly text: string;
}

type Environment = Readonly<Record<string, string | undefined>>;

/** Returns the function that makes findings about one subject. */
function findingsAbout(subject: Finding["subject"]): (level: Finding["level"], text: string) => Finding {
  return (level, text) => ({ level, subject, text });
}

const DAY_MS = 86_400_000;
/** Bogie did not exist before this, so a clock that shows an earlier date was never set. */
const EARLIEST_PLAUSIBLE_DATE = new Date("2026-01-01");
/** Beyond this, Zenoh replaces a message's stamp. */
const NOTABLE_OFFSET_MS = 500;
/** The length of tf2's buffer. Beyond it, none of the other machine's transforms can be looked up. */
const HARMFUL_OFFSET_MS = 10_000;
const EXPIRY_NOTICE_MS = 30 * DAY_MS;
/** A `Date` cannot hold much more, and a peer may send any number. */
const MAX_DATE_MS = 8e15;
const MAX_NAMED = 5;
const HASH_PREFIX = "RIHS01_";
const SHOWN_HASH_DIGITS = 8;

function formatDay(ms: number): string {
  return Math.abs(ms) < MAX_DATE_MS ? new Date(ms).toISOString().slice(0, "YYYY-MM-DD".length) : "no date";
}

function listFirstFew(names: readonly string[]): string {
  const shown = names.slice(0, MAX_NAMED).join(", ");
  return names.length > MAX_NAMED ? `${shown}, …` : shown;
}

export function checkKeys(
  { name, role, expiresMs }: Pick<RouterInfo, "name" | "role" | "expiresMs">,
  nowMs: number,
): Finding[] {
  const finding = findingsAbout("keys");
  if (expiresMs === null)
    return [finding("note", "this router has none, so its links are open to anyone who can reach them")];
  const whose = `the certificate of ${role} ${name}`;
  if (expiresMs < nowMs) {
    return [
      finding(
        "problem",
        `${whose} expired on ${formatDay(expiresMs)}, and this clock says ${formatDay(nowMs)}. Make new keys with 'bogie keys add', or correct the clock`,
      ),
    ];
  }
  return [
    finding(
      expiresMs - nowMs < EXPIRY_NOTICE_MS ? "note" : "ok",
      `${whose} is good until ${formatDay(expiresMs)}`,
    ),
    ...(role === "viewer"
      ? [finding("note", "a viewer only reads: nothing published or called here leaves this machine")]
      : []),
  ];
}

export function checkLinks({ about: ours, peers }: LinkReport): Finding[] {
  const finding = findingsAbout("link");
  const found = peers.map((peer) => {
    const roundTripMs = peer.quality?.roundTripMs ?? undefined;
    const trip = roundTripMs === undefined ? "" : `, with a round trip of ${Math.round(roundTripMs)} ms`;
    return finding("ok", `linked to ${describePeer(peer)}${trip}`);
  });
  for (const { endpoint, linked, problem } of ours?.attempts ?? []) {
    if (!linked)
      found.push(finding("problem", `no link to ${endpoint}: ${problem ?? "it has not answered yet"}`));
  }
  if (ours?.refusal) found.push(finding("problem", ours.refusal.replace(/\.$/, "")));
  if (found.length > 0) return found;
  return [
    finding(
      "note",
      ours?.listens
        ? "this router listens, and no other has joined it"
        : "this router links to no other machine",
    ),
  ];
}

export function checkClocks(peers: readonly PeerRouter[], nowMs: number): Finding[] {
  const finding = findingsAbout("clock");
  const found = peers.flatMap((peer) => {
    const offsetMs = peer.quality?.clockOffsetMs ?? 0;
    // The measured offset may be wrong by up to half the round trip.
    const certainMs = Math.abs(offsetMs) - (peer.quality?.roundTripMs ?? 0) / 2;
    if (certainMs < NOTABLE_OFFSET_MS) return [];
    const text = `the clock of ${describePeer(peer)} is ${describeOffset(offsetMs)}`;
    if (certainMs < HARMFUL_OFFSET_MS) return [finding("note", text)];
    return [
      finding(
        "problem",
        `${text}. Driving works, but transforms and all else that compares stamps do not. Set the clocks, as with chrony`,
      ),
    ];
  });
  if (nowMs < EARLIEST_PLAUSIBLE_DATE.getTime())
    found.push(finding("problem", `this machine's clock is far out: it says ${formatDay(nowMs)}`));
  if (found.length > 0) return found;
  const agreement = peers.some(({ quality }) => quality) ? ", and the peers agree" : "";
  return [finding("ok", `it says ${formatDay(nowMs)}${agreement}`)];
}

export function checkRmw({ RMW_IMPLEMENTATION, ROS_DISTRO }: Environment): Finding[] {
  const finding = findingsAbout("rmw");
  const rmw = RMW_IMPLEMENTATION?.trim();
  if (rmw === "rmw_zenoh_cpp")
    return [finding("ok", "stock nodes started from this shell use rmw_zenoh_cpp")];
  if (!rmw && !ROS_DISTRO)
    return [
      finding("ok", "no ROS is set up in this shell. Stock nodes need RMW_IMPLEMENTATION=rmw_zenoh_cpp"),
    ];
  const setting = rmw
    ? `RMW_IMPLEMENTATION is ${JSON.stringify(rmw)}`
    : "RMW_IMPLEMENTATION is not set, which means DDS";
  return [
    finding(
      "problem",
      `${setting}, so stock nodes started from this shell cannot reach Bogie. Run: export RMW_IMPLEMENTATION=rmw_zenoh_cpp`,
    ),
  ];
}

export function checkDomain(tokens: readonly GraphToken[], { ROS_DOMAIN_ID }: Environment): Finding[] {
  const finding = findingsAbout("domain");
  const text = ROS_DOMAIN_ID?.trim() || "0";
  if (!/^\d{1,9}$/.test(text))
    return [finding("problem", `ROS_DOMAIN_ID is ${JSON.stringify(text)}, but must be a whole number`)];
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
    // If our domain has nodes too, the other one may be on purpose, as when two teams share a router.
    const level = here.length === 0 ? "problem" : "note";
    return finding(
      level,
      `this shell is in domain ${ours}, which cannot hear the ${plural(there.length, "node")} in domain ${domain} (${listFirstFew(there)}). To join them, run: export ROS_DOMAIN_ID=${domain}`,
    );
  });
  if (here.length > 0)
    found.unshift(finding("ok", `${plural(here.length, "node")} in domain ${ours} (${listFirstFew(here)})`));
  if (nodes.length === 0) found.push(finding("note", "no node is running in any domain"));
  return [...found, ...checkTypes(tokens.filter(({ node }) => node.domainId === ours))];
}

type TopicEndpoint = NonNullable<GraphToken["endpoint"]> & Pick<GraphToken, "node">;

/** The publishers and subscriptions that have a type hash, by topic. */
function endpointsByTopic(tokens: readonly GraphToken[]): Map<string, TopicEndpoint[]> {
  const byTopic = new Map<string, TopicEndpoint[]>();
  for (const { node, endpoint } of tokens) {
    if (endpoint?.kind !== "publisher" && endpoint?.kind !== "subscription") continue;
    if (!endpoint.typeHash.startsWith(HASH_PREFIX)) continue;
    const endpoints = byTopic.get(endpoint.name) ?? [];
    byTopic.set(endpoint.name, endpoints);
    endpoints.push({ ...endpoint, node });
  }
  return byTopic;
}

/** A type's hash is part of a topic's key, so nodes with two versions of a type hear nothing and see no error. */
function checkTypes(tokens: readonly GraphToken[]): Finding[] {
  const finding = findingsAbout("types");
  const found: Finding[] = [];
  for (const [topic, endpoints] of endpointsByTopic(tokens)) {
    const counted = withoutAlternatives(endpoints, ({ node }) => `${node.sessionId}/${node.nodeId}`);
    const exampleByHash = new Map<string, string>();
    for (const { node, typeName, typeHash } of counted) {
      const digits = typeHash.slice(HASH_PREFIX.length, HASH_PREFIX.length + SHOWN_HASH_DIGITS);
      exampleByHash.set(typeHash, `${node.name} has ${typeName} (${digits})`);
    }
    if (exampleByHash.size <= 1) continue;
    const examples = listFirstFew([...exampleByHash.values()]);
    found.push(finding("problem", `nodes disagree on the type of ${topic}: ${examples}`));
  }
  return found;
}
