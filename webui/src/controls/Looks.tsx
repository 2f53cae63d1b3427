import type { JSX } from "preact";
import { projecting } from "../state/looks";
import { Icon, IconButton } from "./Icon";

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
}

function switchProjector(): void {
  projecting.value = document.documentElement.toggleAttribute("data-projector");
}

export function Looks(): JSX.Element {
  return (
    <>
      <button
        type="button"
        class="round projector"
        aria-label="Projector"
        title="Large type for a projector"
        aria-pressed={projecting.value}
        onClick={switchProjector}
      >
        <Icon name="projector" />
      </button>
      <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
    </>
  );
}
