import { setFlagsFromString } from "node:v8";

/** For a service that handles tens of messages a second, where V8's optimiser costs more CPU and memory than it saves. */
export function tuneForLowRates(): void {
  setFlagsFromString("--no-opt");
}
