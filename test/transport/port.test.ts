// What every implementation of the Transport interface must do.
import { connectTransport, connectZenohTs, MemoryRouter, TransportError } from "@bogie/transport";
import { describe, expect, test } from "vitest";
import { cleanUpLater, startRouter, waitFor } from "../support/index.ts";

const bytes = (text) => new TextEncoder().encode(text);
const text = (data) => new TextDecoder().decode(data);

const IMPLEMENTATIONS = {
  "zenoh-ts": async () => {
    const router = await startRouter();
    return { connect: () => connectZenohTs(router.url), stop: router.kill, start: router.restart };
  },
  native: async () => {
    const router = await startRouter();
    return {
      connect: () => connectTransport(process.env, router.endpoint),
      stop: router.kill,
      start: router.restart,
    };
  },
  memory: async () => new MemoryRouter(),
};

function ask(transport, key, options = {}) {
  const replies = [];
  const errors = [];
  return new Promise((resolve) =>
    transport.query(
      key,
      { timeoutMs: 20_000, ...options },
      {
        onReply: (sample) => replies.push(`${sample.key} ${text(sample.payload)}`),
        onError: (error) => errors.push(error),
        onEnd: (end) => resolve({ replies, errors, end }),
      },
    ),
  );
}

function collect(transport, key) {
  const received = [];
  const handle = transport.subscribe(key, (sample) => received.push(text(sample.payload)));
  return Object.assign(received, { close: handle.close });
}

function watch(transport, key) {
  const events = [];
  transport.watchTokens(key, (token, alive) => events.push(`${alive ? "+" : "-"}${token}`));
  return events;
}

const replyWith = (key, payload) => (query) => {
  query.reply(key, { payload: bytes(payload) });
  query.finish();
};

describe.each(process.env.BOGIE_TRANSPORT === "native" ? ["native"] : ["zenoh-ts", "memory"])(
  "the transport interface over %s",
  (name) => {
    async function setUp() {
      const router = await IMPLEMENTATIONS[name]();
      const connect = async () => {
        const transport = await router.connect();
        cleanUpLater(() => transport.close());
        return transport;
      };
      const a = await connect();
      const b = await connect();
      await waitFor(() => a.state.connected && b.state.connected);
      return { router, connect, a, b };
    }

    test("delivers in order, from the first put on, with attachment and encoding", async () => {
      const { a, b } = await setUp();
      const samples = [];
      b.subscribe("x/y", (sample) => samples.push(sample));
      await b.flush();
      const outlet = a.declareOutlet("x/y", { encoding: "application/cbor" });
      for (let n = 0; n < 500; n++) {
        expect(outlet.put({ payload: bytes(`${n}`), attachment: bytes("a") })).toBe(true);
        if (n === 250) await a.flush();
      }
      await waitFor(() => samples.length === 500);
      expect(samples.map(({ payload }) => Number(text(payload)))).toEqual([...Array(500).keys()]);
      for (const sample of [samples[0], samples[499]]) {
        expect(sample).toMatchObject({ key: "x/y", attachment: bytes("a"), encoding: "application/cbor" });
      }
    });

    test("matches wildcards, which never reach a chunk that starts with @", async () => {
      const { a } = await setUp();
      const [one, any, verbatim] = ["x/*", "x/**", "x/@v/**"].map((key) => collect(a, key));
      for (const key of ["x", "x/y", "x/y/z", "x/@v", "x/@v/z", "w"])
        a.declareOutlet(key).put({ payload: bytes(key) });
      expect(any).toHaveLength(0);
      await a.flush();
      expect([[...one], [...any], [...verbatim]]).toEqual([
        ["x/y"],
        ["x", "x/y", "x/y/z"],
        ["x/@v", "x/@v/z"],
      ]);
    });

    test("a closed subscription receives nothing more, not even messages in flight", async () => {
      const { a } = await setUp();
      const [closed, open] = [collect(a, "x"), collect(a, "x")];
      a.declareOutlet("x").put({ payload: bytes("late") });
      closed.close();
      closed.close();
      await a.flush();
      expect([closed.length, open.length]).toEqual([0, 1]);
    });

    test("carries a message larger than a WebSocket frame, and refuses one over the limit", async () => {
      const { a, b } = await setUp();
      const received = new Promise((resolve) => b.subscribe("big", (sample) => resolve(sample.payload)));
      await b.flush();
      const outlet = a.declareOutlet("big", { congestion: "block" });
      const payload = new Uint8Array(17 << 20).fill(7).fill(9, 9 << 20);
      expect(() => outlet.put({ payload: new Uint8Array(64 << 20) })).toThrow(/over the router's limit/);
      outlet.put({ payload });
      expect(Buffer.compare(await received, payload)).toBe(0);
    });

    test("refuses keys that Zenoh would refuse", async () => {
      const { a } = await setUp();
      for (const key of ["", "/x", "x/", "x//y", "x*", "x?y", "x#", "**/**", "**/*"]) {
        expect(() => a.declareToken(key), key).toThrow(TransportError);
      }
    });

    test("a query goes to every queryable, or only to the complete ones", async () => {
      const { a, b } = await setUp();
      b.answer("q", { complete: true }, (query) =>
        replyWith("q", `${text(query.payload)} ${text(query.attachment)} ${query.parameters}`)(query),
      );
      b.answer("q", { complete: false }, replyWith("q", "partial"));
      await b.flush();
      const request = { payload: bytes("p"), attachment: bytes("a"), parameters: "n=1" };
      expect((await ask(a, "q", request)).replies.sort()).toEqual(["q p a n=1", "q partial"]);
      expect(await ask(a, "q", { ...request, completeOnly: true })).toEqual({
        replies: ["q p a n=1"],
        errors: [],
        end: "done",
      });
      expect(await ask(a, "nobody")).toEqual({ replies: [], errors: [], end: "done" });
    });

    test("passes on error replies, and replies on other keys only when asked to", async () => {
      const { a, b } = await setUp();
      b.answer("q/@cache", { complete: false }, (query) => {
        query.replyError("no");
        replyWith("q", "old")(query);
      });
      await b.flush();
      expect(await ask(a, "q/@cache")).toMatchObject({ replies: [], errors: ["no"] });
      expect(await ask(a, "q/@cache", { anyReplyKey: true })).toMatchObject({
        replies: ["q old"],
        errors: ["no"],
      });
    });

    test("a query ends when its answerer vanishes, and when the router does", async () => {
      const { a, b, connect, router } = await setUp();
      b.answer("q", { complete: true }, () => b.close());
      await b.flush();
      expect(await ask(a, "q")).toMatchObject({ replies: [], end: "done" });
      a.answer("r", { complete: true }, () => router.stop());
      await a.flush();
      const asker = await connect();
      expect(await ask(asker, "r")).toMatchObject({ end: "disconnected" });
      expect(await ask(asker, "r")).toMatchObject({ end: "disconnected" });
      expect(await asker.flush()).toBe(false);
    });

    test("reports present tokens, then each change once", async () => {
      const { a, b } = await setUp();
      const early = a.declareToken("@t/early");
      await a.flush();
      const events = watch(b, "@t/**");
      await b.flush();
      expect(events).toEqual(["+@t/early"]);
      a.declareToken("@t/late");
      early.close();
      await waitFor(() => events.length === 3);
      await a.close();
      await waitFor(() => events.length === 4);
      expect(events.slice(1)).toEqual(["+@t/late", "-@t/early", "-@t/late"]);
    });

    test("starts before the router, and outlives it, sending nothing old", async () => {
      const { router, connect } = await setUp();
      await router.stop();
      const a = await connect();
      const b = await connect();
      expect(a.state).toMatchObject({
        connected: false,
        reason: expect.stringMatching(/ECONNREFUSED|nothing answers|stopped/),
      });
      const outlet = a.declareOutlet("x");
      a.answer("q", { complete: true }, replyWith("q", "here"));
      a.declareToken("t/kept");
      a.declareToken("t/gone").close();
      const received = collect(b, "x");
      const events = watch(b, "t/*");

      for (const round of [1, 2, 3]) {
        expect(outlet.put({ payload: bytes("old") })).toBe(false);
        await router.start();
        await waitFor(() => events.at(-1) === "+t/kept");
        await b.flush();
        outlet.put({ payload: bytes(`new ${round}`) });
        await waitFor(() => received.length === round);
        expect((await ask(b, "q")).replies).toEqual(["q here"]);
        await router.stop();
        await waitFor(() => !a.state.connected && !b.state.connected);
      }
      expect([...received]).toEqual(["new 1", "new 2", "new 3"]);
      expect(events).toEqual(Array(3).fill(["+t/kept", "-t/kept"]).flat());
    });

    test("closing delivers what was already sent", async () => {
      const { a, b } = await setUp();
      const received = collect(b, "x");
      await b.flush();
      const outlet = a.declareOutlet("x");
      for (let n = 0; n < 100; n++) outlet.put({ payload: bytes("last words") });
      await a.close();
      await waitFor(() => received.length === 100);
      expect(outlet.put({ payload: bytes("too late") })).toBe(false);
    });
  },
);
