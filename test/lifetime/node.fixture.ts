import { String as Text } from "@bogie/msgs/std_msgs";
import { acquire, runService } from "@bogie/service";
import { openNode } from "@bogie/service/ros";
import * as Effect from "effect/Effect";

const program = Effect.gen(function* () {
  const { node } = yield* openNode("leaver", process.argv.slice(2));
  yield* acquire(
    () => node.createPublisher(Text, "farewell"),
    (publisher) => publisher.publish({ data: "stopped" }),
  );
  console.log("ready");
  yield* Effect.never;
});

process.exit(await runService("leaver", program));
