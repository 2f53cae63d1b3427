import type { JSX } from "preact";
import { Looks } from "../controls/Looks";
import { SetupBar } from "../controls/SetupBar";
import { Share } from "../controls/Share";
import { DropZone } from "./DropZone";
import { Notices } from "./Notices";
import { usePaste } from "./paste";
import { CurrentView, Tabs } from "./Tabs";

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
          <Share />
          <Looks />
        </div>
      </header>
      <CurrentView />
      <Notices />
      <DropZone />
    </>
  );
}
