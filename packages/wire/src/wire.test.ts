import fc from "fast-check";
import { describe, expect, test } from "vitest";
import recorded from "../../../test/vectors/ros-wire.json" with { type: "json" };
import {
  anyHistoryKey,
  createGidHasher,
  dataKey,
  decodeAttachment,
  encodeAttachment,
  formatQos,
  formatToken,
  fromHex,
  parseQos,
  parseToken,
  randomZenohId,
  requestedHistory,
  toHex,
  WireError,
} from "./index.ts";

const gidOf = await createGidHasher();
const endpoints = recorded.tokens.flatMap((token) => {
  const { node, endpoint } = parseToken(token);
  return endpoint
    ? [
        {
          token,
          ...endpoint,
          key: dataKey(node.domainId, endpoint.name, endpoint.typeName, endpoint.typeHash),
        },
      ]
    : [];
});
const requests = recorded.calls.flatMap((call) => call.requests);

describe("against a stock node's traffic", () => {
  test.each(recorded.tokens)("rebuilds the token %#", (token) => {
    expect(formatToken(parseToken(token))).toBe(token);
  });

  test("reads names, types and QoS", () => {
    expect(parseToken(recorded.tokens[1])).toMatchObject({
      node: { domainId: 0, nodeId: 0, enclave: "/", namespace: "/demo", name: "stock" },
      endpoint: {
        kind: "publisher",
        id: 1,
        name: "/rosout",
        typeName: "rcl_interfaces/msg/Log",
        qos: {
          reliability: "reliable",
          durability: "transient_local",
          depth: 1000,
          lifespanMs: 10_000,
          deadlineMs: Infinity,
        },
      },
    });
  });

  test("derives each sample's key and GID from its publisher's token", () => {
    for (const sample of recorded.samples) {
      const publisher = endpoints.find(({ kind, key }) => kind === "publisher" && key === sample.key);
      expect(decodeAttachment(fromHex(sample.attachment)).gid).toEqual(gidOf(publisher.token));
    }
  });

  test("derives each request's key from its server's token", () => {
    const served = endpoints.filter(({ kind }) => kind === "service").map(({ key }) => key);
    for (const request of requests) expect(served).toContain(request.key);
  });

  test("looks for history where stock publishers keep it", () => {
    const latched = endpoints.filter(({ qos }) => qos.durability === "transient_local");
    expect(latched).toHaveLength(recorded.cache_tokens.length);
    for (const { key } of latched) {
      const prefix = anyHistoryKey(key).replace("**", "");
      expect(recorded.cache_tokens.filter((token) => token.startsWith(prefix))).toHaveLength(1);
    }
    expect(requestedHistory(recorded.history.selector.split("?")[1])).toBe(10);
    expect(requestedHistory("_anyke")).toBe(Infinity);
  });

  test("rebuilds every attachment", () => {
    for (const { attachment } of [...recorded.samples, ...requests, ...recorded.history.replies]) {
      expect(toHex(encodeAttachment(decodeAttachment(fromHex(attachment))))).toBe(attachment);
    }
    expect(decodeAttachment(fromHex(recorded.history.replies[0].attachment))).toMatchObject({
      sequenceNumber: 2n,
      sourceTimestamp: 0x18f33006edba5f17n,
    });
  });
});

test.each([
  ["::,:,:,:,,", {}],
  ["::,10:,:,:,,", { depth: 10 }],
  ["2::,5:,:,:,,", { reliability: "best_effort", depth: 5 }],
  ["::2,:,:,:,,", { history: "keep_all" }],
  ["::,10:0,100000000:,:,,", { depth: 10, deadlineMs: 100 }],
  ["::,:,:,:3,1,500000000", { liveliness: "manual_by_topic", livelinessLeaseMs: 1500 }],
])("QoS text %s", (text, changes) => {
  const qos = {
    reliability: "reliable",
    durability: "volatile",
    history: "keep_last",
    depth: 42,
    deadlineMs: Infinity,
    lifespanMs: Infinity,
    liveliness: "automatic",
    livelinessLeaseMs: Infinity,
    ...changes,
  };
  expect(formatQos(qos)).toBe(text);
  expect(parseQos(text)).toEqual(qos);
});

test("ignores the chunk that later distributions append", () => {
  expect(parseToken(`${recorded.tokens[1]}/backends:cpu`)).toEqual(parseToken(recorded.tokens[1]));
});

test.each([
  ["@ros2_lv/0/a/0/0/NN/%/%", "no node name"],
  ["@ros2_lv/0/a/0/1/XX/%/%/n/%t/T/H/::,:,:,:,,", "kind"],
  ["@ros2_lv/0/a/-1/1/NN/%/%/n", "node id"],
  ["@ros2_lv/0/a/0/1/MP/%/%/n/%t/T/H/::,", "no deadline"],
  ["@ros2_lv/0/a/0/1/MP/%/%/n/%t/T/H/::,:,:,:2,,", "liveliness 2"],
  [`@ros2_lv/0/a/0/0/NN/%/%/${"n".repeat(5000)}`, "over the limit"],
])("names what is wrong with the token %#", (token, cause) => {
  expect(() => parseToken(token)).toThrow(cause);
});

test("damaged tokens and attachments parse or give a WireError", () => {
  const expectOnlyWireError = (read) => {
    try {
      read();
    } catch (error) {
      expect(error).toBeInstanceOf(WireError);
    }
  };
  const damage = [
    fc.constantFrom(...recorded.tokens),
    fc.nat(250),
    fc.nat(40),
    fc.string({ unit: fc.constantFrom(..."/:,%-9x*\0é") }),
  ];
  fc.assert(
    fc.property(...damage, (token, at, cut, text) =>
      expectOnlyWireError(() => parseToken(token.slice(0, at) + text + token.slice(at + cut))),
    ),
    { seed: 1, numRuns: 2000 },
  );
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 60, size: "max" }), (bytes) =>
      expectOnlyWireError(() => decodeAttachment(bytes)),
    ),
    { seed: 1, numRuns: 1000 },
  );
});

test("random ids never start with a zero", () => {
  for (let run = 0; run < 200; run++) expect(randomZenohId()).toMatch(/^[1-9a-f][0-9a-f]{31}$/);
});
