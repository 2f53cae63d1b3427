import { useEffect } from "preact/hooks";
import { upload, uploadCells } from "../state/intake";
import { report } from "../state/notices";

const FIELDS = "textarea, input:not([type=checkbox], [type=radio], [type=range]), dialog";

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  if (!clipboardData || (target instanceof Element && target.closest(FIELDS))) return;
  // A spreadsheet copies a picture of the cells too, so text comes first.
  const text = clipboardData.getData("text/plain");
  const file = clipboardData.files[0];
  if (/[\r\n]/.test(text.trim())) void uploadCells(text);
  else if (file) void upload(file);
  else if (text) report("That is not a table", "Copy several rows of cells, then paste again.");
}

/** Takes cells or a file pasted anywhere outside a field. */
export function usePaste(): void {
  useEffect(() => {
    document.addEventListener("paste", onPaste);
    return () => document.removeEventListener("paste", onPaste);
  }, []);
}
