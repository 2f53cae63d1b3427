import { signal } from "@preact/signals";

const named = (): string => location.hash.slice(1).split("/")[0] || "watch";

/** The view that the address names. It lives in the hash, which leaves the query string to a run's settings. */
export const route = signal(named());

addEventListener("hashchange", () => {
  route.value = named();
});

export function showView(name: string): void {
  if (route.value === name) return;
  location.hash = name;
  route.value = name;
}
