import { type Transport, TransportError } from "../port.ts";
import { ReconnectingTransport } from "../reconnecting.ts";
import { ZenohTsConnection } from "./connection.ts";
import { RouterLink } from "./link.ts";
import { loadSocketOpener, type SocketOpener } from "./socket.ts";

const DEFAULT_SILENCE_MS = 10_000;
const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 500;
const FIRST_ATTEMPT_WAIT_MS = 2000;

export interface ZenohTsOptions {
  /** How long the router may stay silent before it counts as lost. Default 10 s, Zenoh's own lease. */
  readonly silenceMs?: number;
}

/** A transport that ends at a real router. */
export interface RouterTransport extends Transport {
  /** The router's Zenoh id as it appears in keys, without leading zeros. Undefined while disconnected. */
  routerId(): Promise<string | undefined>;
}

class ZenohTsTransport extends ReconnectingTransport implements RouterTransport {
  readonly address: string;
  readonly #openSocket: SocketOpener;
  readonly #silenceMs: number;
  #link: RouterLink | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  #retryMs = FIRST_RETRY_MS;

  constructor(address: string, openSocket: SocketOpener, options: ZenohTsOptions) {
    super();
    this.address = address;
    this.#openSocket = openSocket;
    this.#silenceMs = options.silenceMs ?? DEFAULT_SILENCE_MS;
  }

  /** Keeps trying, and calls `onOutcome` when this attempt succeeds or fails. */
  connect(onOutcome?: () => void): void {
    const link: RouterLink = new RouterLink(this.#openSocket, this.address, this.#silenceMs, {
      onReady: () => {
        this.#retryMs = FIRST_RETRY_MS;
        this.attach(new ZenohTsConnection(link));
        onOutcome?.();
      },
      onLost: (reason) => {
        this.#retry = setTimeout(() => this.connect(), this.#retryMs);
        this.#retryMs = Math.min(this.#retryMs * 2, LONGEST_RETRY_MS);
        this.detach(reason);
        onOutcome?.();
      },
    });
    this.#link = link;
  }

  async routerId(): Promise<string | undefined> {
    const pendingInfo = this.state.connected ? this.#link?.session.info().catch(() => undefined) : undefined;
    // `info()` never settles if the router is lost. A flush does settle, and if it succeeds, the info has arrived.
    if (!(await this.flush())) return undefined;
    const info = await pendingInfo;
    return info?.zid().toString().replace(/^0+/, "");
  }

  /** Sets the reason in `state` when the first attempt is slow. The attempt continues. */
  noteSilence(): void {
    this.detach(`no answer within ${FIRST_ATTEMPT_WAIT_MS / 1000} s`);
  }

  override async close(): Promise<void> {
    clearTimeout(this.#retry);
    // The base class closes an established connection, but does not know of a link that is still opening.
    const attempt = this.state.connected ? undefined : this.#link;
    await Promise.all([super.close(), attempt?.close()]);
  }
}

/**
 * Reaches a router through its remote-api WebSocket. Resolves once the first attempt has an outcome,
 * or after 2 s, and keeps trying from then on: see `state`.
 */
export async function connectZenohTs(
  address: string,
  options: ZenohTsOptions = {},
): Promise<RouterTransport> {
  if (!URL.canParse(address) || !/^wss?:\/\/[^#]+$/.test(address)) {
    throw new TransportError(
      `the router address ${JSON.stringify(address)} is not a WebSocket address such as ws://127.0.0.1:10080`,
    );
  }
  const transport = new ZenohTsTransport(address, await loadSocketOpener(), options);
  let timer: ReturnType<typeof setTimeout> | undefined;
  await new Promise<void>((resolve) => {
    transport.connect(resolve);
    timer = setTimeout(() => {
      transport.noteSilence();
      resolve();
    }, FIRST_ATTEMPT_WAIT_MS);
  });
  clearTimeout(timer);
  return transport;
}
