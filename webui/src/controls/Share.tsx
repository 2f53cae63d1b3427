import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { controllable } from "../state/current";
import { address, replay } from "../state/link";
import { showView } from "../state/route";
import { Icon } from "./Icon";

export function Share(): JSX.Element {
  const card = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const { query, obstacle } = address.value;
  const link = location.origin + location.pathname + query;
  const copy = async (): Promise<void> => {
    field.current?.select();
    try {
      await navigator.clipboard.writeText(link);
      setOutcome("Copied.");
    } catch {
      // A page served over plain HTTP to another machine has no clipboard.
      setOutcome("Selected: now copy it.");
    }
  };
  const playAgain = (): void => {
    card.current?.hidePopover();
    showView("watch");
    void replay();
  };
  return (
    <>
      <button
        type="button"
        class="round"
        aria-label="Share"
        title="Link to this run, or replay it"
        popovertarget="share"
        onClick={() => setOutcome("")}
      >
        <Icon name="link" />
      </button>
      <div id="share" popover="auto" ref={card}>
        <h2>Repeat this run</h2>
        <p>{obstacle ?? "The link holds the data set, settings and seed, and every change you made along the way."}</p>
        {!obstacle && <input ref={field} readOnly aria-label="Link to this run" value={link} />}
        <div>
          <button type="button" disabled={obstacle !== undefined} onClick={copy}>
            <Icon name="link" /> Copy link
          </button>
          <button type="button" disabled={!controllable.value} onClick={playAgain}>
            <Icon name="play" /> Replay
          </button>
          <span aria-live="polite">{outcome}</span>
        </div>
      </div>
    </>
  );
}
