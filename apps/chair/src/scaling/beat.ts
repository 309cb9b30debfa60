import { OUTPUT_PERIOD_MS } from "@bogie/luci/scaling";

/** The output's 20 Hz, on a grid that neither drifts nor catches up after a pause. */
export class Beat {
  nextAt = 0;

  isDue(now: number): boolean {
    if (now < this.nextAt) return false;
    this.nextAt = (Math.floor(now / OUTPUT_PERIOD_MS) + 1) * OUTPUT_PERIOD_MS;
    return true;
  }
}
