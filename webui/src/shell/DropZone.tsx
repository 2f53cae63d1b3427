import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { formatFamilies } from "../state/formats";
import { upload } from "../state/intake";
import { report } from "../state/notices";

/** Takes a file dropped anywhere on the page. */
export function DropZone(): JSX.Element | null {
  // Entering a child fires before leaving its parent, so only a count tells when the drag has left the page.
  const [depth, setDepth] = useState(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragenter" | "dragleave" | "dragover" | "drop", handle?: (files: FileList) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        handle?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragover");
    on("dragenter", () => setDepth((entered) => entered + 1));
    on("dragleave", () => setDepth((entered) => Math.max(0, entered - 1)));
    on("drop", (files) => {
      setDepth(0);
      if (files.length > 1) report(`${files.length} files were dropped`, "Drop one file at a time.");
      else if (files[0]) void upload(files[0]);
    });
    return () => listening.abort();
  }, []);
  if (depth === 0) return null;
  return (
    <div class="drop">
      <strong>Drop your data file</strong>
      <span>{formatFamilies.value}: a column for each variable, or a correlation matrix. Or an exported run</span>
    </div>
  );
}
