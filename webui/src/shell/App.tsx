import type { JSX } from "preact";
import { Dialog, DialogButton } from "../controls/Dialog";
import { Looks } from "../controls/Looks";
import { SetupBar } from "../controls/SetupBar";
import { MyRuns } from "../runs/MyRuns";
import { Share } from "../share/Share";
import { WatchingBar } from "../share/WatchingBar";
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
          <DialogButton title="My runs" icon="folder" />
          <DialogButton title="Share" icon="link" />
          <Looks />
        </div>
      </header>
      <WatchingBar />
      <CurrentView />
      <Dialog title="My runs" content={MyRuns} />
      <Dialog title="Share" content={Share} />
      <Notices />
      <DropZone />
    </>
  );
}
