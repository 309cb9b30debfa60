import { OUTPUT_PERIOD_MS } from "@bogie/luci/scaling";

/** When the periodic output is due. The times are multiples of the period, so they do not drift. */
export class OutputSchedule {
  nextAt = 0;

  /** True once in each period. Periods that were missed during a pause are skipped. */
  takeIfDue(now: number): boolean {
    if (now < this.nextAt) return false;
    this.nextAt = (Math.floor(now / OUTPUT_PERIOD_MS) + 1) * OUTPUT_PERIOD_MS;
    return true;
  }
}
