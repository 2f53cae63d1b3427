import type { JSX } from "preact";
import { UploadButton } from "../controls/UploadButton";
import { DATA_CLOSED } from "../state/current";

/** Stands in for a view that works on the data set itself. */
export function DataClosed({ view }: { view: string }): JSX.Element {
  return (
    <main class="empty closed">
      <h2>{view} needs the data set</h2>
      <p>
        {DATA_CLOSED} You can still <a href="#watch">follow the run</a> and read its result.
      </p>
      <UploadButton label="Upload your own data" look="" />
    </main>
  );
}
