import * as zenoh from "@eclipse-zenoh/zenoh-ts";
import { checkSize, MAX_QUERY_TIMEOUT_MS, SEND_BACKLOG_BYTES } from "../limits.ts";
import type {
  Handle,
  IncomingQuery,
  PutOptions,
  QueryListener,
  QueryOptions,
  Sample,
  ZenohPublisher,
} from "../port.ts";
import type { Connection } from "../reconnecting.ts";
import type { RouterLink } from "./link.ts";
import { fromZenohSample, toZenohExtras, toZenohQos } from "./translate.ts";

/** The transport's operations on one zenoh-ts session. Each zenoh-ts call sends before it returns, so order holds. */
export class ZenohTsConnection implements Connection {
  readonly #link: RouterLink;
  readonly #session: zenoh.Session;

  constructor(link: RouterLink) {
    this.#link = link;
    this.#session = link.session;
  }

  stampTime(): bigint {
    return this.#link.routerTime;
  }

  declareOutlet(key: string, options: PutOptions): ZenohPublisher {
    const qos = toZenohQos(options);
    const backlogLimit = SEND_BACKLOG_BYTES[options.congestion ?? "drop"];
    let publisher: zenoh.Publisher | undefined;
    const declared = this.#handle(
      this.#session.declarePublisher(key, qos).then((acknowledged) => {
        publisher = acknowledged;
        return acknowledged;
      }),
    );
    return {
      put: (sample) => {
        if (this.#link.backlog > backlogLimit) return false;
        const extras = toZenohExtras(sample);
        // Until the declaration is acknowledged the key travels in full, so that nothing has to wait.
        if (publisher) this.#failLinkOnError(publisher.put(sample.payload, extras));
        else this.#failLinkOnError(this.#session.put(key, sample.payload, { ...qos, ...extras }));
        return true;
      },
      close: declared.close,
    };
  }

  subscribe(key: string, onSample: (sample: Sample) => void): Handle {
    const handler = (sample: zenoh.Sample): void => {
      if (sample.kind() === zenoh.SampleKind.PUT) onSample(fromZenohSample(sample));
    };
    return this.#handle(this.#session.declareSubscriber(key, { handler }));
  }

  query(key: string, options: QueryOptions, listener: QueryListener): void {
    if (this.#link.backlog > SEND_BACKLOG_BYTES.block) {
      queueMicrotask(() => listener.onEnd("congested"));
      return;
    }
    const onReply = (reply: zenoh.Reply): void => {
      const result = reply.result();
      if (result instanceof zenoh.ReplyError) listener.onError(result.payload().toString());
      else if (result.kind() === zenoh.SampleKind.PUT) listener.onReply(fromZenohSample(result));
    };
    this.#failLinkOnError(
      this.#session.get(new zenoh.Selector(key, options.parameters), {
        payload: options.payload,
        attachment: options.attachment,
        target: options.completeOnly ? zenoh.QueryTarget.ALL_COMPLETE : zenoh.QueryTarget.ALL,
        consolidation: zenoh.ConsolidationMode.NONE,
        acceptReplies: options.anyReplyKey ? zenoh.ReplyKeyExpr.ANY : zenoh.ReplyKeyExpr.MATCHING_QUERY,
        timeout: zenoh.Duration.milliseconds.of(Math.min(Math.ceil(options.timeoutMs), MAX_QUERY_TIMEOUT_MS)),
        handler: [onReply, () => listener.onEnd("done")],
      }),
    );
  }

  answer(
    key: string,
    options: { readonly complete: boolean },
    onQuery: (query: IncomingQuery) => void,
  ): Handle {
    const handler = (query: zenoh.Query): void =>
      onQuery({
        parameters: query.parameters().toString(),
        payload: query.payload()?.toBytes(),
        attachment: query.attachment()?.toBytes(),
        reply: (replyKey, sample) => {
          checkSize(sample);
          if (this.#link.backlog > SEND_BACKLOG_BYTES.block) return;
          this.#failLinkOnError(query.reply(replyKey, sample.payload, toZenohExtras(sample)));
        },
        replyError: (text) => this.#failLinkOnError(query.replyErr(text)),
        finish: () => this.#failLinkOnError(query.finalize()),
      });
    return this.#handle(this.#session.declareQueryable(key, { complete: options.complete, handler }));
  }

  declareToken(key: string): Handle {
    return this.#handle(this.#session.liveliness().declareToken(key));
  }

  watchTokens(key: string, onEvent: (token: string, alive: boolean) => void): Handle {
    const handler = (sample: zenoh.Sample): void =>
      onEvent(sample.keyexpr().toString(), sample.kind() === zenoh.SampleKind.PUT);
    return this.#handle(this.#session.liveliness().declareSubscriber(key, { history: true, handler }));
  }

  listTokens(key: string, onToken: (token: string) => void): void {
    const handler = (reply: zenoh.Reply): void => {
      const result = reply.result();
      if (result instanceof zenoh.Sample) onToken(result.keyexpr().toString());
    };
    this.#failLinkOnError(this.#session.liveliness().get(key, { handler }));
  }

  flush(): Promise<boolean> {
    return this.#link.roundTrip();
  }

  close(): Promise<void> {
    return this.#link.close();
  }

  /** A handle that can be closed before the router has acknowledged the declaration. */
  #handle(declared: Promise<{ undeclare(): Promise<void> }>): Handle {
    let acknowledged: { undeclare(): Promise<void> } | undefined;
    let closed = false;
    const undeclare = (): void => {
      if (closed && acknowledged) this.#failLinkOnError(acknowledged.undeclare());
    };
    this.#failLinkOnError(
      declared.then((entity) => {
        acknowledged = entity;
        undeclare();
      }),
    );
    return {
      close: () => {
        closed = true;
        undeclare();
      },
    };
  }

  /** After a refusal the router's state is unknown, so we reconnect and declare everything again. */
  #failLinkOnError(operation: Promise<unknown>): void {
    operation.catch((error: unknown) => this.#link.fail(`the router refused a request (${error})`));
  }
}
