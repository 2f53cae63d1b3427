import { signal } from "@preact/signals";

const named = (): string => /^#learn\/(.*)/.exec(location.hash)?.[1] ?? "";

/** The NAME of `#learn/NAME`. */
export const lessonName = signal(named());

/** Raised to load the lesson afresh. */
export const attempt = signal(0);

addEventListener("hashchange", () => {
  if (location.hash.startsWith("#learn")) lessonName.value = named();
});
