import type { JSX } from "preact";
import { methodUses, settingSpec } from "../state/catalog";
import { controllable, setup, shownSettings } from "../state/current";
import { tune } from "../state/transport";

/** A live setting that is on or off. `needs` names another without which it has no effect. */
export function Switch({ name, needs }: { name: string; needs?: string }): JSX.Element | null {
  const spec = settingSpec(name);
  if (!spec) return null;
  const on = shownSettings.value[name] === true;
  const used = methodUses(setup.value?.method, name);
  return (
    <button
      type="button"
      role="switch"
      class={needs ? "switch minor" : "switch"}
      aria-checked={on}
      title={used ? spec.help : "This method does not use it."}
      disabled={!used || !controllable.value || (needs !== undefined && !shownSettings.value[needs])}
      onClick={() => tune(name, !on)}
    >
      <span class="track" />
      {spec.label}
    </button>
  );
}
