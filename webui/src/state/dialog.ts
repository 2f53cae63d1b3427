import { signal } from "@preact/signals";

export type DialogTitle = "Share" | "My runs";

/** The dialog that is open. */
export const dialog = signal<DialogTitle | null>(null);

export function closeDialog(): void {
  dialog.value = null;
}
