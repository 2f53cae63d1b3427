import { signal } from "@preact/signals";

/** Raised to load the lesson afresh. */
export const attempt = signal(0);
