// Passes velocity commands on at a limited speed, and sends a zero when they stop coming or it shuts down.
import { Twist } from "bogie/msgs/geometry_msgs";
import { addHealthCheck, defineNode, runNode } from "bogie/service";

const follower = defineNode({
  name: "follower",
  description: "Passes wanted_vel on to cmd_vel, at a limited speed.",
  parameters: {
    max_speed: { default: 0.5, min: 0, max: 2, description: "The fastest that it may drive, m/s" },
    timeout: { default: 0.3, min: 0.05, max: 60, description: "An older command counts as none, s" },
  },
  start({ node, parameters, onShutdown }) {
    const wheels = node.createPublisher(Twist, "cmd_vel");
    const watchdog = node.createAlarm(() => wheels.publish({}));
    const input = node.createSubscription(Twist, "wanted_vel", ({ linear, angular }) => {
      const x = Math.max(-parameters.max_speed, Math.min(parameters.max_speed, linear.x));
      wheels.publish({ linear: { x }, angular });
      watchdog.set(node.steadyNowMs() + 1000 * parameters.timeout);
    });
    addHealthCheck(() => (wheels.getSubscriptionCount() > 0 ? undefined : "nothing subscribes to cmd_vel"));
    onShutdown(() => {
      input.destroy();
      wheels.publish({});
    });
  },
});

await runNode(follower);
