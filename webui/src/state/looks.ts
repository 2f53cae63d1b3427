import { signal } from "@preact/signals";

/** Whether the page has its large-type look. */
export const projecting = signal(false);
