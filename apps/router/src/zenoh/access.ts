import { commonName } from "@bogie/network/keys";
import { PROBE_KEYS } from "@bogie/network/radio/probe-keys";

/** A wildcard never matches a chunk that starts with `@`, so each of those is named. */
const HISTORY = "**/@adv/**";
const GRAPHS = ["@ros2_lv", "@bogie_lv"];
const READABLE = ["**", HISTORY, PROBE_KEYS, ...GRAPHS.map((graph) => `${graph}/**`)];
const EVERYTHING = [...READABLE, "@/**", ...READABLE.slice(1).map((key) => `@/**/${key.replace("**/", "")}`)];
const TYPE_DESCRIPTIONS =
  "**/get_type_description/type_description_interfaces::srv::dds_::GetTypeDescription_/*";
/** Its nodes and subscriptions, as many cameras publish only while they count a subscriber. */
const READERS_TOKENS = [
  ...GRAPHS.flatMap((graph) => ["NN", "MS"].map((kind) => `${graph}/*/*/*/*/${kind}/**`)),
  "**/@adv/sub/**",
];

const LISTENING = ["declare_subscriber", "liveliness_query", "declare_liveliness_subscriber"];
const ALL = [...LISTENING, "put", "delete", "query", "reply", "declare_queryable", "liveliness_token"];

const allow = (id: string, flows: string[], messages: string[], keys: string[]) => ({
  id,
  permission: "allow",
  flows,
  messages,
  key_exprs: keys,
});

const TRUSTED = [allow("anything", ["ingress", "egress"], ALL, EVERYTHING)];

const VIEWER = [
  allow(
    "is told",
    ["egress"],
    // Nobody's commands or calls wait on a viewer: it is sent no query, and may declare no service.
    ALL.filter((message) => message !== "query"),
    READABLE,
  ),
  allow("listens", ["ingress"], LISTENING, READABLE),
  allow("asks to read", ["ingress"], ["query"], [HISTORY, TYPE_DESCRIPTIONS, PROBE_KEYS]),
  allow("shows as a reader", ["ingress"], ["liveliness_token"], READERS_TOKENS),
];

/**
 * Zenoh's `access_control`. It judges only the next hop, so every router with keys holds the same rules: a viewer
 * is stopped by whichever router it joins, and all that lies behind a viewer's router has a viewer's rights.
 */
export function accessControl(): unknown {
  const ids = (rules: readonly { id: string }[]) => rules.map(({ id }) => id);
  return {
    enabled: true,
    default_permission: "deny",
    rules: [...TRUSTED, ...VIEWER],
    subjects: [
      // These exist only on loopback, or by --insecure.
      { id: "unencrypted", link_protocols: ["tcp", "udp", "ws"] },
      { id: "driver", cert_common_names: [commonName("rover"), commonName("operator")] },
      { id: "viewer", cert_common_names: [commonName("viewer")] },
    ],
    policies: [
      { subjects: ["unencrypted", "driver"], rules: ids(TRUSTED) },
      { subjects: ["viewer"], rules: ids(VIEWER) },
    ],
  };
}
