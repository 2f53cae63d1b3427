import type { JSX } from "preact";
import type { SettingSpec } from "../api/protocol";
import { formatSetting } from "../format";
import { methodUses } from "../state/catalog";
import { controllable, setup, shownSettings } from "../state/current";
import { tune } from "../state/transport";
import { nearestStop, sliderStops } from "./stops";

/** A live setting, as the server describes it. */
export function Slider({ spec }: { spec: SettingSpec }): JSX.Element {
  const stops = sliderStops(spec);
  const value = Number(shownSettings.value[spec.name] ?? spec.default);
  const position = nearestStop(stops, value);
  const used = methodUses(setup.value?.method, spec.name);
  const text = formatSetting(spec.name, value);
  const id = `setting-${spec.name}`;
  return (
    <div class={used ? "slider" : "slider unused"} title={used ? spec.help : "This method does not use it."}>
      <label for={id}>{spec.label}</label>
      <b aria-hidden="true">{text}</b>
      <input
        id={id}
        type="range"
        min={0}
        max={stops.length - 1}
        value={position}
        aria-valuetext={text}
        aria-describedby={`${id}-help`}
        disabled={!used || !controllable.value}
        style={{ "--filled": `${(100 * position) / Math.max(1, stops.length - 1)}%` }}
        onInput={(event) => tune(spec.name, stops[event.currentTarget.valueAsNumber] ?? value)}
      />
      <span id={`${id}-help`} hidden>
        {spec.help}
      </span>
    </div>
  );
}
