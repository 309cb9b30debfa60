import { describe, test } from "vitest";
import { NEEDS, type Need, type NeedName } from "./needs.ts";

declare module "vitest" {
  interface TaskMeta {
    unmetNeeds?: NeedName[];
  }
}

/**
 * `describe` for a suite that needs more than Node and Rust. If a need is not met, the suite is skipped and listed
 * at the end of the run with how to enable it. Under CI=true it fails instead.
 */
export function describeWith(needs: NeedName | NeedName[], name: string, suite: () => void): void {
  const unmet = [needs].flat().filter((need) => !NEEDS[need].isMet());
  if (unmet.length === 0) {
    describe(name, suite);
    return;
  }

  test(name, ({ task, skip }) => {
    task.meta.unmetNeeds = unmet;
    const required = unmet.map((need): Need => NEEDS[need]).find((need) => !need.optionalInCi);
    if (required && process.env.CI === "true") {
      throw new Error(`CI must run this suite, which needs ${required.what}: ${required.howToEnable}.`);
    }
    skip();
  });
}
