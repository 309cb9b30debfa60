import { createPeer, isPeerReady, peerNames } from "./python-peers.js";

try {
  for (const name of peerNames()) {
    if (!isPeerReady(name)) {
      console.error(`Making the Python environment "${name}"…`);
      createPeer(name);
    }
  }
  console.error("The Python environments are ready.");
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
