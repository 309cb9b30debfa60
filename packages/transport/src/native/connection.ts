import { checkSize, MAX_QUERY_TIMEOUT_MS, SEND_BACKLOG_BYTES } from "../limits.ts";
import {
  type Handle,
  type IncomingQuery,
  PRIORITIES,
  type PutOptions,
  type QueryListener,
  type QueryOptions,
  type Sample,
  type ZenohPublisher,
} from "../port.ts";
import type { Connection } from "../reconnecting.ts";
import type { Session } from "./binding.ts";
import type { Event } from "./events.ts";
import type { NativeLink } from "./link.ts";
import { largePayload, pack } from "./outgoing.ts";

const EMPTY_PAYLOAD = new Uint8Array();

/**
 * To save decoding them, the binding omits the key if it is the declared one, and the encoding if it is the
 * default.
 */
const sampleOf = ({ key, payload = EMPTY_PAYLOAD, attachment, text }: Event, declared: string): Sample => ({
  key: key || declared,
  payload,
  attachment,
  encoding: text || "zenoh/bytes",
});

/** The transport's operations on one session of the binding, which carries them out in order. */
export class NativeConnection implements Connection {
  readonly #link: NativeLink;
  readonly #session: Session;

  constructor(link: NativeLink) {
    this.#link = link;
    this.#session = link.session;
  }

  stampTime(): bigint {
    return BigInt(Date.now()) * 1_000_000n;
  }

  declareOutlet(key: string, options: PutOptions): ZenohPublisher {
    const { reliable = true, congestion = "drop", priority = "data", express = false, encoding } = options;
    const id = this.#link.listen(() => {});
    const limit = SEND_BACKLOG_BYTES[congestion];
    this.#session.declareOutlet(id, key, {
      isReliable: reliable,
      blocks: congestion === "block",
      // Zenoh numbers its priorities from 1.
      priority: PRIORITIES.indexOf(priority) + 1,
      isExpress: express,
      encoding,
    });
    return {
      put: (sample) => this.#session.put(id, limit, pack(sample), largePayload(sample)),
      ...this.#handle(id),
    };
  }

  subscribe(key: string, onSample: (sample: Sample) => void): Handle {
    const id = this.#link.listen((event) => onSample(sampleOf(event, key)));
    this.#session.subscribe(id, key);
    return this.#handle(id);
  }

  query(key: string, options: QueryOptions, listener: QueryListener): void {
    if (this.#session.backlog() > SEND_BACKLOG_BYTES.block) {
      queueMicrotask(() => listener.onEnd("congested"));
      return;
    }
    const { parameters, completeOnly = false, anyReplyKey = false } = options;
    const onEvent = (event: Event): void => {
      if (event.kind === "reply") listener.onReply(sampleOf(event, key));
      else listener.onError(event.text);
    };
    const onEnd = (wasAnswered: boolean): void => {
      if (wasAnswered) {
        listener.onEnd("done");
        return;
      }
      // When a router dies, Zenoh ends its queries just before it reports the loss. Check for a loss first,
      // so that such a query ends as "disconnected".
      void this.#link.checkRouter().then(() => listener.onEnd("done"));
    };
    const id = this.#link.request(onEvent, onEnd);
    const timeoutMs = Math.min(Math.ceil(options.timeoutMs), MAX_QUERY_TIMEOUT_MS);
    const selector = parameters ? `${key}?${parameters}` : key;
    this.#session.query(
      id,
      selector,
      { completeOnly, anyReplyKey, timeoutMs },
      pack(options),
      largePayload(options),
    );
  }

  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle {
    const session = this.#session;
    const id = this.#link.listen(({ number, text, payload, attachment }) =>
      onQuery({
        parameters: text,
        payload,
        attachment,
        reply(replyKey, sample) {
          checkSize(sample);
          if (session.backlog() <= SEND_BACKLOG_BYTES.block)
            session.reply(number, replyKey, pack(sample), largePayload(sample));
        },
        replyError(error) {
          const sample = { payload: new TextEncoder().encode(error) };
          session.reply(number, undefined, pack(sample), largePayload(sample));
        },
        finish: () => session.finish(number),
      }),
    );
    session.answer(id, key, options.complete);
    return this.#handle(id);
  }

  declareToken(key: string): Handle {
    const id = this.#link.listen(() => {});
    this.#session.declareToken(id, key);
    return this.#handle(id);
  }

  watchTokens(key: string, onEvent: (token: string, alive: boolean) => void): Handle {
    const id = this.#link.listen(({ kind, text }) => onEvent(text, kind === "tokenAlive"));
    this.#session.watchTokens(id, key);
    return this.#handle(id);
  }

  listTokens(key: string, onToken: (token: string) => void): void {
    const id = this.#link.request(({ text }) => onToken(text));
    this.#session.listTokens(id, key);
  }

  flush(): Promise<boolean> {
    return this.#link.flush({ asksPeers: true }).then(() => true);
  }

  close(): Promise<void> {
    return this.#link.close();
  }

  #handle(id: number): Handle {
    return {
      close: () => {
        this.#link.forget(id);
        this.#session.undeclare(id);
      },
    };
  }
}
