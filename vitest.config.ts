import { existsSync } from "node:fs";
import { defaultExclude, defineConfig } from "vitest/config";
import { KERNEL_SUITE, NotRunReporter } from "./test/support/not-run-reporter.ts";

const shared = { setupFiles: ["test/support/hooks.ts"], testTimeout: 30_000, hookTimeout: 30_000 };

const SLOW_SUITES = "{packages,apps,test}/**/*.slow.test.ts";

const NATIVE = { BOGIE_TRANSPORT: "native" };

/** The code that stops the rover. `npm run test:coverage` fails unless the unit tests take every branch of each file. */
const SAFETY_FILES = [
  "packages/safety/src/operator-gate.ts",
  "packages/rover/src/control/engagement.ts",
  "packages/rover/src/control/stop-reason.ts",
  "packages/rover/src/control/controller.ts",
  "packages/rover/src/control/cmd-vel.ts",
  "packages/rover/src/control/firmware-monitor.ts",
  "packages/rover/src/control/pacer.ts",
  "packages/rover/src/firmware/command-gate.ts",
  "packages/rover/src/firmware/speed-ramp.ts",
  "packages/rover/src/firmware/bus-scheduler.ts",
  "packages/rover/src/firmware/halt.ts",
  "packages/rover/src/firmware/start-guard.ts",
  "packages/rover/src/firmware/rest-detector.ts",
  "packages/rover/src/firmware/fault-acknowledger.ts",
];

// Coverage passes for a name that matches no file, so a rename would end the check unnoticed.
for (const file of SAFETY_FILES) {
  if (!existsSync(new URL(file, import.meta.url)))
    throw new Error(`${file} does not exist. If it has moved, change SAFETY_FILES in vitest.config.ts.`);
}

export default defineConfig({
  test: {
    reporters: ["default", new NotRunReporter()],
    coverage: {
      provider: "v8",
      include: SAFETY_FILES,
      thresholds: { 100: true, perFile: true },
      reporter: ["text"],
      reportsDirectory: ".setup/coverage",
    },
    projects: [
      {
        test: {
          ...shared,
          name: "main",
          // Most of the time goes on waiting for processes, and on importing the same modules again.
          maxWorkers: 3,
          isolate: false,
          include: ["{packages,apps,test}/**/*.test.ts"],
          exclude: [
            ...defaultExclude,
            KERNEL_SUITE,
            SLOW_SUITES,
            "test/{deploy,faults,link,native,ros,packaging}/**",
          ],
        },
      },
      {
        test: {
          ...shared,
          name: "faults",
          include: ["test/faults/**/*.test.ts"],
          // It holds the services to their real deadlines, and so runs when nothing else does.
          sequence: { groupOrder: 1 },
        },
      },
      {
        test: {
          ...shared,
          name: "native",
          env: NATIVE,
          maxWorkers: 3,
          include: [
            "test/{native,interop}/*.test.ts",
            "test/transport/port.test.ts",
            "test/runtime/actions.test.ts",
          ],
          // It uses no transport.
          exclude: ["test/interop/rclpy-cdr.test.ts"],
        },
      },
      {
        test: {
          ...shared,
          name: "native-faults",
          env: NATIVE,
          include: ["test/faults/**/*.test.ts"],
          sequence: { groupOrder: 2 },
        },
      },
      {
        test: {
          ...shared,
          name: "coverage",
          include: ["packages/safety/src/*.test.ts", "packages/rover/src/{control,firmware}/*.test.ts"],
        },
      },
      { test: { ...shared, name: "slow", maxWorkers: 2, include: [SLOW_SUITES], testTimeout: 90_000 } },
      {
        test: {
          ...shared,
          name: "ros",
          include: ["test/ros/**/*.test.ts"],
          globalSetup: "test/support/require-ros.ts",
          testTimeout: 120_000,
        },
      },
      {
        test: {
          ...shared,
          name: "link",
          maxWorkers: 1,
          include: ["test/link/*.test.ts"],
          testTimeout: 90_000,
        },
      },
      {
        test: {
          ...shared,
          name: "deploy",
          include: ["test/deploy/**/*.test.ts"],
          testTimeout: 240_000,
          // The first run compiles the router.
          hookTimeout: 2_400_000,
        },
      },
      { test: { ...shared, name: "kernel", include: [KERNEL_SUITE] } },
      {
        test: {
          ...shared,
          name: "packaging",
          include: ["test/packaging/**/*.test.ts"],
          testTimeout: 300_000,
          hookTimeout: 900_000,
        },
      },
    ],
  },
});
