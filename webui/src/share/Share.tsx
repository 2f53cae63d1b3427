import { computed } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { fetchSharing, patchRun, type Sharing } from "../api/saved";
import { Icon } from "../controls/Icon";
import { formatCount } from "../format";
import { controllable, dataClosed, noteShareRows, run, ticket, watching } from "../state/current";
import { closeDialog } from "../state/dialog";
import { address, replay } from "../state/link";
import { messageOf } from "../state/notices";
import { showView } from "../state/route";
import { CopyField } from "./CopyField";
import { othersWatching, presenting } from "./presenting";
import { QrCode } from "./QrCode";
import { watchQuery } from "./watching";

const rowsShared = computed(() => run.value?.shareRows ?? false);
const ownsRows = computed(() => !watching.value && run.value?.ownsRows);

function RowsSwitch({ onFailure }: { onFailure(cause: unknown): void }): JSX.Element | null {
  const own = ticket.value;
  if (!own || !ownsRows.value) return null;
  const shareRows = !rowsShared.value;
  const flip = (): Promise<void> =>
    patchRun(own, { shareRows }).then(() => noteShareRows(own.id, shareRows), onFailure);
  return (
    <div class="switches">
      <button type="button" role="switch" class="switch" aria-checked={rowsShared.value} onClick={flip}>
        <span class="track" />
        Let watchers see and copy this run's rows
      </button>
    </div>
  );
}

function Repeat(): JSX.Element {
  const { query, obstacle } = address.value;
  const playAgain = (): void => {
    closeDialog();
    showView("watch");
    void replay();
  };
  return (
    <section>
      <h3>Repeat this run</h3>
      <p class="sheet-note">
        {obstacle ?? "This link holds the data set, settings and seed, and every change you made."}
      </p>
      {!obstacle && (
        <CopyField label="Link to this run" action="Copy link" link={location.origin + location.pathname + query} />
      )}
      <button type="button" disabled={!controllable.value || dataClosed.value} onClick={playAgain}>
        <Icon name="play" /> Replay
      </button>
    </section>
  );
}

export function Share(): JSX.Element {
  const [sharing, setSharing] = useState<Sharing | null>(null);
  const [failure, setFailure] = useState<string | null>(null);
  const fail = (cause: unknown): void => setFailure(messageOf(cause));
  useEffect(() => {
    if (!watching.peek()) presenting.value = true;
    fetchSharing().then(setSharing, fail);
  }, []);
  const link = sharing && ticket.value && new URL(watchQuery(ticket.value.id), sharing.url).href;
  return (
    <div class="share">
      {link && sharing.shared && <QrCode text={link} />}
      <div>
        {link && (
          <section>
            <h3>Watch live</h3>
            <p class="audience" role="status">
              <b>{formatCount(othersWatching.value)}</b> watching
            </p>
            <p class="sheet-note">
              Watchers follow this run and those started after it. They cannot steer, but can take a copy.
            </p>
            {!sharing.shared && (
              <p>
                This link works on this computer only. To let a class in, start swarmpca with <code>serve --share</code>
                .
              </p>
            )}
            <CopyField label="Watch link" action="Copy watch link" link={link} />
            <RowsSwitch onFailure={fail} />
          </section>
        )}
        {failure && (
          <p class="sheet-failure" role="alert">
            {failure}
          </p>
        )}
        <Repeat />
      </div>
    </div>
  );
}
