import { afterAll, beforeEach } from "vitest";
import { cleanupScope } from "./cleanup.ts";

// Loaded before every test file. Concurrent tests would clean up after each other, so use none.
afterAll(cleanupScope());
beforeEach(({ onTestFinished }) => onTestFinished(cleanupScope()));
