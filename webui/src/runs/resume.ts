import type { RunTicket } from "../api/protocol";
import { presenting } from "../share/presenting";
import { connected, setup, ticket } from "../state/current";
import { reopen } from "./open";

const ITEM = "swarmpca.run";

interface Memory extends RunTicket {
  dataset?: string;
  /** The address that it had. */
  query: string;
  presenting: boolean;
}

/** Notes the run on screen for this tab. A browser that refuses storage just starts afresh after a reload. */
export function remember(): void {
  const now = ticket.peek();
  if (!now) return;
  // Until the snapshot comes, the setup may be the last run's.
  const dataset = connected.peek() ? setup.peek()?.dataset : undefined;
  const memory: Memory = { ...now, dataset, query: location.search, presenting: presenting.peek() };
  try {
    sessionStorage.setItem(ITEM, JSON.stringify(memory));
  } catch {}
}

/** So that reloading a link that has yet to open does not bring back the run before it. */
function forget(): void {
  try {
    sessionStorage.removeItem(ITEM);
  } catch {}
}

function recall(): Memory | null {
  try {
    return JSON.parse(sessionStorage.getItem(ITEM) ?? "null");
  } catch {
    return null;
  }
}

/** Comes back to the tab's run after a reload or Back. Following a link, even the same one, asks for a new run. */
export async function resume(): Promise<boolean> {
  const [arrival] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const memory = recall();
  // The address trails a change by a moment, so a reload does not go by it. Back may lead to any earlier address.
  const returning =
    arrival?.type === "reload" || (arrival?.type === "back_forward" && memory?.query === location.search);
  if (!returning) forget();
  if (!returning || !memory?.key) return false;
  presenting.value = memory.presenting;
  return reopen(memory, memory.dataset);
}
