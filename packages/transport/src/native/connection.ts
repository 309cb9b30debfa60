import { checkSize, MAX_QUERY_TIMEOUT_MS, SEND_BACKLOG_BYTES } from "../limits.ts";
import {
  type Handle,
  type IncomingQuery,
  type Outlet,
  PRIORITIES,
  type PutOptions,
  type QueryListener,
  type QueryOptions,
  type Sample,
} from "../port.ts";
import type { Connection } from "../reconnecting.ts";
import type { Session } from "./binding.ts";
import type { Event } from "./events.ts";
import type { NativeLink } from "./link.ts";
import { largePart, pack } from "./parcels.ts";

const NOTHING = new Uint8Array();

const sampleOf = ({ key, payload = NOTHING, attachment, text }: Event, declared: string): Sample => ({
  key: key || declared,
  payload,
  attachment,
  encoding: text || "zenoh/bytes",
});

/** The port's operations on one session of the binding, which carries them out in order. */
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

  declareOutlet(key: string, options: PutOptions): Outlet {
    const { reliable = true, congestion = "drop", priority = "data", express = false, encoding } = options;
    const id = this.#link.listen(() => {});
    const limit = SEND_BACKLOG_BYTES[congestion];
    this.#session.declareOutlet(id, key, {
      isReliable: reliable,
      blocks: congestion === "block",
      priority: PRIORITIES.indexOf(priority) + 1,
      isExpress: express,
      encoding,
    });
    return {
      put: (parcel) => this.#session.put(id, limit, pack(parcel), largePart(parcel)),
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
    const id = this.#link.request(
      (event) =>
        event.kind === "reply" ? listener.onReply(sampleOf(event, key)) : listener.onError(event.text),
      // A router that goes ends its queries just before it is known to have gone.
      (wasAnswered) =>
        wasAnswered
          ? listener.onEnd("done")
          : void this.#link.checkRouter().then(() => listener.onEnd("done")),
    );
    const timeoutMs = Math.min(Math.ceil(options.timeoutMs), MAX_QUERY_TIMEOUT_MS);
    const selector = parameters ? `${key}?${parameters}` : key;
    this.#session.query(
      id,
      selector,
      { completeOnly, anyReplyKey, timeoutMs },
      pack(options),
      largePart(options),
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
        reply(replyKey, parcel) {
          checkSize(parcel);
          if (session.backlog() <= SEND_BACKLOG_BYTES.block)
            session.reply(number, replyKey, pack(parcel), largePart(parcel));
        },
        replyError(error) {
          const parcel = { payload: new TextEncoder().encode(error) };
          session.reply(number, undefined, pack(parcel), largePart(parcel));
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
    this.#session.listTokens(
      this.#link.request(({ text }) => onToken(text)),
      key,
    );
  }

  flush(): Promise<boolean> {
    return this.#link.flush(true).then(() => true);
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
