import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { IconButton } from "../controls/Icon";
import { UploadButton } from "../controls/UploadButton";
import { formatBytes } from "../format";
import { options } from "../state/catalog";
import { formatFamilies } from "../state/formats";
import { uploadCells } from "../state/intake";
import { Generator } from "./Generator";

function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    box.current?.showModal();
    box.current?.querySelector<HTMLElement>("input, textarea")?.focus();
  }, []);
  return (
    <dialog ref={box} class="data-dialog" aria-label={title} onClose={onClose}>
      <header>
        <h2>{title}</h2>
        <IconButton icon="close" label="Close" onClick={() => box.current?.close()} />
      </header>
      {children}
    </dialog>
  );
}

export function Intake(): JSX.Element {
  const [open, setOpen] = useState<"paste" | "generate" | null>(null);
  const [cells, setCells] = useState("");
  const close = (): void => setOpen(null);
  const limit = options.value?.limits.uploadBytes;
  const readCells = (event: Event): void => {
    event.preventDefault();
    close();
    void uploadCells(cells);
  };
  return (
    <section class="data-intake" aria-label="Add data">
      <h2>Drop a file, or paste cells</h2>
      <p class="hint">
        {formatFamilies.value}
        {limit && `, up to ${formatBytes(limit)}`}
      </p>
      <UploadButton label="Choose a file" look="solid" />
      <button type="button" onClick={() => setOpen("paste")}>
        Paste cells
      </button>
      <button type="button" onClick={() => setOpen("generate")}>
        Generate data
      </button>
      {open === "paste" && (
        <Dialog title="Paste cells" onClose={close}>
          <form onSubmit={readCells}>
            <p class="hint">Copy rows from a spreadsheet, or a correlation matrix from an article, with the names.</p>
            <textarea
              aria-label="Cells"
              rows={10}
              wrap="off"
              spellcheck={false}
              value={cells}
              onInput={(event) => setCells(event.currentTarget.value)}
            />
            <button type="submit" class="solid" disabled={!cells.trim()}>
              Read these cells
            </button>
          </form>
        </Dialog>
      )}
      {open === "generate" && (
        <Dialog title="Generate data" onClose={close}>
          <Generator onDone={close} />
        </Dialog>
      )}
    </section>
  );
}
