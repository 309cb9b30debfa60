import { type Transport, TransportError } from "../port.ts";
import { ReconnectingTransport } from "../reconnecting.ts";
import { ZenohTsConnection } from "./connection.ts";
import { RouterLink } from "./link.ts";
import { loadSocketOpener, type SocketOpener } from "./socket.ts";

const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 500;
const FIRST_ATTEMPT_WAIT_MS = 2000;

export interface ZenohTsOptions {
  /** How long the router may stay silent before it counts as lost. Default 10 s, Zenoh's own lease. */
  readonly silenceMs?: number;
}

/** A transport that ends at a real router. */
export interface RouterTransport extends Transport {
  /** That router's Zenoh id as its keys have it, with no leading zero. Undefined while there is none. */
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
    this.#silenceMs = options.silenceMs ?? 10_000;
  }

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
    const asked = this.state.connected ? this.#link?.session.info().catch(() => undefined) : undefined;
    // The answer stays pending if the router is lost, and otherwise comes before the end of the round trip.
    return (await this.flush()) ? (await asked)?.zid().toString().replace(/^0+/, "") : undefined;
  }

  /** Gives the state a reason while the first attempt goes on. */
  noteSilence(): void {
    this.detach(`no answer within ${FIRST_ATTEMPT_WAIT_MS / 1000} s`);
  }

  override async close(): Promise<void> {
    clearTimeout(this.#retry);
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
