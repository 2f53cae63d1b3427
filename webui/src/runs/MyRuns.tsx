import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { deleteDataset } from "../api/datasets";
import type { Dataset } from "../api/protocol";
import { fetchRuns, type SavedRun } from "../api/saved";
import { Icon, IconButton } from "../controls/Icon";
import { describeShape } from "../format";
import { datasets, loadCatalog } from "../state/catalog";
import { messageOf } from "../state/notices";
import { newestOnly } from "../state/waiting";
import { ARCHIVE_SUFFIX, importRun } from "./open";
import { Removal } from "./Removal";
import { type Act, RunRow } from "./RunRow";

function UploadRow({ upload, act }: { upload: Dataset; act: Act }): JSX.Element {
  const [asking, setAsking] = useState(false);
  return (
    <li>
      {asking ? (
        <Removal
          question={`Delete “${upload.name}”? Saved runs on it keep its data until they are deleted too.`}
          onDelete={() => act(() => deleteDataset(upload.id))}
          onKeep={() => setAsking(false)}
        />
      ) : (
        <>
          <p class="saved-about">
            <strong>{upload.name}</strong>
            <small>{describeShape(upload).replace("\n", " · ")}</small>
          </p>
          <IconButton icon="bin" label={`Delete ${upload.name}`} hint="Delete" onClick={() => setAsking(true)} />
        </>
      )}
    </li>
  );
}

function Import(): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  const picked = (file?: File): void => file && void importRun(file);
  return (
    <>
      <button type="button" onClick={() => picker.current?.click()}>
        <Icon name="upload" /> Import a run
      </button>
      <input
        ref={picker}
        type="file"
        accept={ARCHIVE_SUFFIX}
        hidden
        onChange={(event) => picked(event.currentTarget.files?.[0])}
      />
    </>
  );
}

export function MyRuns(): JSX.Element {
  const [runs, setRuns] = useState<SavedRun[] | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const takeRuns = useMemo(() => newestOnly<SavedRun[]>(setRuns), []);
  const act: Act = async (action) => {
    setFailure(null);
    try {
      await action();
      await takeRuns(fetchRuns());
      await loadCatalog();
    } catch (cause) {
      setFailure(messageOf(cause));
    }
  };
  useEffect(() => void act(async () => {}), []);
  const uploads = datasets.value.filter(({ origin }) => origin === "upload");
  return (
    <>
      <div class="sheet-row">
        <p class="sheet-note">
          The server keeps these for this browser. Clearing its cookies loses the list, so export what matters.
        </p>
        <Import />
      </div>
      {failure && (
        <p class="sheet-failure" role="alert">
          {failure}
        </p>
      )}
      {runs?.length === 0 && <p>No runs yet. A run is saved here once it has moved.</p>}
      <ul class="saved" aria-label="Runs" aria-busy={!runs && !failure}>
        {runs?.map((run) => (
          <RunRow key={run.id} run={run} act={act} />
        ))}
      </ul>
      {uploads.length > 0 && (
        <>
          <h3>My uploads</h3>
          <ul class="saved" aria-label="Uploads">
            {uploads.map((upload) => (
              <UploadRow key={upload.id} upload={upload} act={act} />
            ))}
          </ul>
        </>
      )}
    </>
  );
}
