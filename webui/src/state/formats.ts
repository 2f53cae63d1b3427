import { computed } from "@preact/signals";
import type { FileFormat } from "../api/protocol";
import { options } from "./catalog";

const ALTERNATIVES = new Intl.ListFormat("en-GB", { type: "disjunction" });

export const formats = computed(() => options.value?.formats ?? []);

/** What can be opened, as a phrase. */
export const formatFamilies = computed(
  () => ALTERNATIVES.format(new Set(formats.value.map(({ family }) => family))) || "A data file",
);

/** A file that could not be read at all has no format named, and the server tried the first on it. */
export function formatNamed(name: string | undefined): FileFormat | undefined {
  return name === undefined ? formats.value[0] : formats.value.find((format) => format.name === name);
}
