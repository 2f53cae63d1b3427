import type { ComponentType, JSX } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { closeDialog, type DialogTitle, dialog } from "../state/dialog";
import { IconButton, type IconName } from "./Icon";

export function DialogButton({ title, icon }: { title: DialogTitle; icon: IconName }): JSX.Element {
  const open = (): void => {
    dialog.value = title;
  };
  return <IconButton icon={icon} label={title} onClick={open} />;
}

/** Its content exists only while it is open, so each opening starts afresh. */
export function Dialog({ title, content: Content }: { title: DialogTitle; content: ComponentType }): JSX.Element {
  const box = useRef<HTMLDialogElement>(null);
  const id = useId();
  const open = dialog.value === title;
  useLayoutEffect(() => (open ? box.current?.showModal() : box.current?.close()), [open]);
  return (
    <dialog
      ref={box}
      class="sheet"
      aria-labelledby={id}
      onClose={() => dialog.peek() === title && !box.current?.open && closeDialog()}
      onClick={(event) => event.target === box.current && closeDialog()}
      // Space and the arrows must not reach the run behind.
      onKeyDown={(event) => event.stopPropagation()}
    >
      {open && (
        <div>
          <header>
            <h2 id={id}>{title}</h2>
            <IconButton icon="close" label="Close" onClick={closeDialog} />
          </header>
          <Content />
        </div>
      )}
    </dialog>
  );
}
