import type { JSX } from "preact";
import { IconButton } from "../controls/Icon";
import { SetupBar } from "../controls/SetupBar";
import { DropZone } from "./DropZone";
import { Notices } from "./Notices";
import { usePaste } from "./paste";
import { CurrentView, Tabs } from "./Tabs";

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const dark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = dark ? "light" : "dark";
}

export function App(): JSX.Element {
  usePaste();
  return (
    <>
      <header class="masthead">
        <div class="brand">
          <img src="/favicon.svg" alt="" />
          <h1>swarmpca</h1>
          <p>Disjoint PCA by particle swarm</p>
        </div>
        <Tabs />
        <SetupBar />
        <div class="actions">
          <IconButton icon="theme" label="Switch between light and dark" onClick={switchTheme} />
        </div>
      </header>
      <CurrentView />
      <Notices />
      <DropZone />
    </>
  );
}
