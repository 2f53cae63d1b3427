import type { Change, PlannedChange } from "../api/protocol";
import { hasValues } from "./run";

function cameFrom(planned: PlannedChange, change: Change): boolean {
  if (planned.iteration !== change.iteration || planned.command !== change.command) return false;
  if (change.command !== "tune") return true;
  const wanted = planned.settings ?? {};
  // A planned tuning that alters nothing is never announced, and must not be taken for the user's next one.
  return change.changed.some((name) => name in wanted) && hasValues(change.settings, wanted);
}

/** Whether the plan accounts for each of a replay's changes. At any other, the server drops the rest of the plan. */
export function followsPlan(plan: PlannedChange[], changes: Change[]): boolean {
  const left = [...plan];
  return changes.every((change) => {
    const at = left.findIndex((planned) => cameFrom(planned, change));
    if (at >= 0) left.splice(at, 1);
    return at >= 0;
  });
}
