import { buildHirozPeer, isHirozPeerReady } from "./hiroz-peer.js";
import { createPeer, isPeerReady, peerNames } from "./python-peers.js";

try {
  for (const name of peerNames()) {
    if (!isPeerReady(name)) {
      console.error(`Making the Python environment "${name}"…`);
      createPeer(name);
    }
  }
  if (!isHirozPeerReady()) {
    console.error("Building the hiroz peer, which takes some minutes the first time…");
    buildHirozPeer();
  }
  console.error("The peers are ready.");
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
