// Runs inside the guest, as root. It prints one line for each case.
import { GAMEPAD_CASES } from "./gamepad.ts";
import { LINK_CASES } from "./links.ts";
import { startPeer } from "./peer.ts";

const [python, script, bogie] = process.argv.slice(2);
const peer = await startPeer(python, script);
for (const [name, run] of Object.entries({ ...LINK_CASES, ...GAMEPAD_CASES })) {
  const outcome = await run(peer, bogie).then(
    () => "passed",
    (error) => error.stack + error.message,
  );
  console.log(`RESULT ${JSON.stringify(name)} ${JSON.stringify(outcome)}`);
}
process.exit(0);
