import { Listeners } from "@bogie/util/listeners";
import type { Handle, Transport } from "../port.ts";
import { ReconnectingTransport } from "../reconnecting.ts";
import { MemoryConnection, RoutingTable } from "./connection.ts";

class MemoryTransport extends ReconnectingTransport {
  readonly address: string = "memory";
  readonly #routerListener: Handle;
  #connection: MemoryConnection | undefined;

  constructor(table: RoutingTable | undefined, changes: Listeners<RoutingTable | undefined>) {
    super();
    this.#routerListener = changes.add((next) => this.#join(next));
    this.#join(table);
  }

  override close(): Promise<void> {
    this.#routerListener.close();
    return super.close();
  }

  #join(table: RoutingTable | undefined): void {
    void this.#connection?.close();
    if (table) {
      this.#connection = new MemoryConnection(table);
      this.attach(this.#connection);
    } else {
      this.#connection = undefined;
      this.detach("the in-memory router is stopped");
    }
  }
}

/** A router for unit tests: no process, no socket and no timer. */
export class MemoryRouter {
  #table: RoutingTable | undefined = new RoutingTable();
  readonly #changes = new Listeners<RoutingTable | undefined>();

  /** A new client of this router, for `init({ transport })`. */
  connect(): Transport {
    return new MemoryTransport(this.#table, this.#changes);
  }

  /** Every client loses its connection, as when a real router dies. */
  stop(): void {
    this.#table = undefined;
    this.#changes.emit(undefined);
  }

  /** Every client reconnects. */
  start(): void {
    if (this.#table) return;
    this.#table = new RoutingTable();
    this.#changes.emit(this.#table);
  }
}
