// Zenoh's access control rules: rovers and operators may do anything, and viewers may only read.
import { commonName } from "@bogie/network/keys";
import { PROBE_KEYS } from "@bogie/network/radio/probe-keys";

// A wildcard never matches a part of a key that starts with `@`, so each such part is listed.
/** Where transient local publishers keep their past messages. */
const HISTORY = "**/@adv/**";
/** The liveliness tokens of ROS's graph, and of Bogie's channels. */
const GRAPHS = ["@ros2_lv", "@bogie_lv"];
const READABLE = ["**", HISTORY, PROBE_KEYS, ...GRAPHS.map((graph) => `${graph}/**`)];
/** Zenoh's admin space, `@/`, has keys that end in each of those. */
const ADMIN_KEYS = READABLE.filter((key) => key !== "**").map((key) => `@/**/${key.replace("**/", "")}`);
const EVERYTHING = [...READABLE, "@/**", ...ADMIN_KEYS];
const TYPE_DESCRIPTIONS =
  "**/get_type_description/type_description_interfaces::srv::dds_::GetTypeDescription_/*";
/** A viewer may announce nodes (NN) and subscriptions (MS), as many cameras publish only while they have a subscriber. */
const VIEWER_TOKENS = [
  ...GRAPHS.flatMap((graph) => ["NN", "MS"].map((kind) => `${graph}/*/*/*/*/${kind}/**`)),
  "**/@adv/sub/**",
];

const SUBSCRIBING_MESSAGES = ["declare_subscriber", "liveliness_query", "declare_liveliness_subscriber"];
const ALL_MESSAGES = [
  ...SUBSCRIBING_MESSAGES,
  "put",
  "delete",
  "query",
  "reply",
  "declare_queryable",
  "liveliness_token",
];

const allow = (id: string, flows: string[], messages: string[], keys: string[]) => ({
  id,
  permission: "allow",
  flows,
  messages,
  key_exprs: keys,
});

const TRUSTED_RULES = [allow("anything", ["ingress", "egress"], ALL_MESSAGES, EVERYTHING)];

const VIEWER_RULES = [
  allow(
    "is told",
    ["egress"],
    // A viewer is sent no query and may declare no service, so it cannot hold up anyone's calls.
    ALL_MESSAGES.filter((message) => message !== "query"),
    READABLE,
  ),
  allow("listens", ["ingress"], SUBSCRIBING_MESSAGES, READABLE),
  allow("asks to read", ["ingress"], ["query"], [HISTORY, TYPE_DESCRIPTIONS, PROBE_KEYS]),
  allow("shows as a reader", ["ingress"], ["liveliness_token"], VIEWER_TOKENS),
];

/**
 * Zenoh's `access_control`. A router checks only its direct peers, so every router with keys has the same rules.
 * A viewer is then limited by whichever router it joins, and everything behind a viewer's router is a viewer too.
 */
export function accessControl(): unknown {
  const ids = (rules: readonly { id: string }[]) => rules.map(({ id }) => id);
  return {
    enabled: true,
    default_permission: "deny",
    rules: [...TRUSTED_RULES, ...VIEWER_RULES],
    subjects: [
      // Unencrypted links exist only on loopback, or with --insecure.
      { id: "unencrypted", link_protocols: ["tcp", "udp", "ws"] },
      { id: "driver", cert_common_names: [commonName("rover"), commonName("operator")] },
      { id: "viewer", cert_common_names: [commonName("viewer")] },
    ],
    policies: [
      { subjects: ["unencrypted", "driver"], rules: ids(TRUSTED_RULES) },
      { subjects: ["viewer"], rules: ids(VIEWER_RULES) },
    ],
  };
}
