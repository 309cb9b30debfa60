// Finds out why a link to another router does not come up.
import { connect as connectPlain } from "node:net";
import { connect } from "node:tls";
import { describeExpiry, identityOf, type Keys } from "@bogie/network/keys";
import type { Endpoint } from "../endpoint.ts";

const TIMEOUT_MS = 3000;
/** In TLS 1.3, a server rejects our certificate only a round trip after the handshake seems complete. */
const REJECTION_WAIT_MS = 1000;

const NO_ANSWER = "nothing answers. Check the address, the radio and any firewall";
const NO_TLS = "it does not speak TLS, so that router may have no --keys";

function explainSocketError({ code }: NodeJS.ErrnoException): string | undefined {
  if (code === "ECONNREFUSED")
    return "that machine is up, but no router listens on that port. It needs --listen";
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") return "that host's name is not known here";
  if (code === "EHOSTUNREACH" || code === "ENETUNREACH") return "there is no route to that address";
  if (code === "ETIMEDOUT") return NO_ANSWER;
  return undefined;
}

const withoutBrackets = (host: string): string => host.replace(/^\[|\]$/g, "");

function tryPlain({ host, port }: Endpoint, signal: AbortSignal): Promise<string> {
  return new Promise((resolve) => {
    const socket = connectPlain({ host: withoutBrackets(host), port, timeout: TIMEOUT_MS, signal });
    const end = (problem: string): void => {
      socket.destroy();
      resolve(problem);
    };
    socket.on("connect", () =>
      end("it answers, but not as a router without keys. If it has keys, this one needs --keys"),
    );
    socket.on("timeout", () => end(NO_ANSWER));
    socket.on("error", (error) => end(explainSocketError(error) ?? error.message));
  });
}

/** A router with keys listens for TLS beside QUIC, and Node.js speaks TLS, so the keys can be tried that way. */
function tryTls({ protocol, host, port }: Endpoint, keys: Keys, signal: AbortSignal): Promise<string> {
  return new Promise((resolve) => {
    // The server's certificate is checked below. We send it nothing but our certificate.
    const credentials = {
      cert: keys.certificate.toString(),
      key: keys.privateKey,
      rejectUnauthorized: false,
    };
    const socket = connect({ ...credentials, host: withoutBrackets(host), port });
    let timer = setTimeout(() => end(socket.connecting ? NO_ANSWER : NO_TLS), TIMEOUT_MS);
    const stop = (): void => end("the router is stopping");
    const end = (problem: string): void => {
      clearTimeout(timer);
      signal.removeEventListener("abort", stop);
      socket.destroy();
      resolve(problem);
    };
    signal.addEventListener("abort", stop);
    socket.on("secureConnect", () => {
      const certificate = socket.getPeerX509Certificate();
      const theirs = certificate && identityOf(certificate);
      if (!theirs) return end("wrong key: what answers there has no certificate from bogie keys");
      if (!certificate.verify(keys.authority.publicKey)) {
        return end(
          `wrong key: ${theirs.name} is of team ${theirs.team}, and ${keys.name} of team ${keys.team}`,
        );
      }
      const expiry = describeExpiry(theirs, new Date());
      if (expiry) return end(`${expiry}. Give it new keys, or correct this clock`);
      clearTimeout(timer);
      const accepted =
        protocol === "quic"
          ? `, but QUIC does not get through. Open UDP port ${port}, or connect to tls/${host}:${port}`
          : ", but Zenoh has not joined yet";
      timer = setTimeout(() => end(`the keys are accepted over TCP${accepted}`), REJECTION_WAIT_MS);
    });
    socket.on("error", (error: NodeJS.ErrnoException) => {
      if (!error.code?.endsWith("CERTIFICATE_EXPIRED"))
        return end(explainSocketError(error) ?? `${NO_TLS} (${error.code ?? error.message})`);
      const expiry = describeExpiry(keys, new Date());
      end(
        expiry
          ? `${expiry}. Give this machine new keys`
          : `it takes the certificate of ${keys.name} for expired, though by this machine's clock it is not. One of the two clocks is far out`,
      );
    });
    socket.resume();
  });
}

/** Why a link to `endpoint` does not come up. Zenoh does not say, so this tries the same address. */
export function diagnose(endpoint: Endpoint, keys: Keys | undefined, signal: AbortSignal): Promise<string> {
  if (endpoint.protocol === "tcp") return tryPlain(endpoint, signal);
  const isEncrypted = endpoint.protocol === "quic" || endpoint.protocol === "tls";
  return keys && isEncrypted ? tryTls(endpoint, keys, signal) : Promise.resolve("it has not answered");
}
