import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { hostname } from "node:os";
import type { Role } from "../api.ts";
import { type GateOptions, isLoopback } from "./options.ts";
import { roleOf, type Tokens } from "./tokens.ts";

/** Thrown to refuse a request with an HTTP status. The client is sent the message. */
export class HttpError extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

/** Checks the Host, Origin and token of each request. */
export class Access {
  readonly #options: GateOptions;
  readonly #tokens: Tokens;
  readonly #allowedOrigins: readonly string[];

  constructor(options: GateOptions, tokens: Tokens, allowedOrigins: readonly string[] = []) {
    this.#options = options;
    this.#tokens = tokens;
    this.#allowedOrigins = allowedOrigins;
  }

  /**
   * Returns the request's full URL, and throws if its Host or Origin is not allowed.
   * A missing Origin is accepted, because programs other than browsers send none.
   */
  checkRequest(request: Pick<IncomingMessage, "headers" | "url">): URL {
    const { host = "", origin } = request.headers;
    const path = request.url ?? "/";
    const scheme = this.#options.tls ? "https" : "http";
    const fullUrl = `${scheme}://${host}${path}`;
    if (!/^[\w.:[\]-]+$/.test(host) || !path.startsWith("/") || !URL.canParse(fullUrl))
      throw new HttpError(400, "The request has no usable Host and path.");
    const url = new URL(fullUrl);
    const hostWithoutBrackets = url.hostname.replace(/^\[|\]$/g, "");
    if (!this.#isAllowedHost(hostWithoutBrackets))
      throw new HttpError(403, "This server does not answer to that host name. --allow-host adds one.");
    if (origin !== undefined && origin !== url.origin && !this.#allowedOrigins.includes(origin))
      throw new HttpError(403, "Pages from another origin are refused.");
    return url;
  }

  /** Returns the role of the token in the URL, and throws if there is no valid token. */
  authenticate(url: URL): Role {
    const role = roleOf(this.#tokens, url.searchParams.get("token"));
    if (!role)
      throw new HttpError(401, "The token is missing or wrong. Use the whole address that was printed.");
    return role;
  }

  /**
   * Accepts only IP addresses, this machine's own names and listed host names, to prevent DNS rebinding:
   * the owner of any other name could point it at this machine, which would give their page our origin.
   */
  #isAllowedHost(name: string): boolean {
    const { host, allowedHosts } = this.#options;
    if (name === "localhost" || isLoopback(name) || allowedHosts.includes(name)) return true;
    if (isLoopback(host)) return false;
    const ownName = hostname().toLowerCase();
    return isIP(name) !== 0 || name === ownName || name === `${ownName}.local`;
  }
}
