import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { formatFamilies, formats } from "../state/formats";
import { upload } from "../state/intake";
import { Icon } from "./Icon";

export function UploadButton({ label, look }: { label: string; look: string }): JSX.Element {
  const picker = useRef<HTMLInputElement>(null);
  // Only a hint to the file picker: the server tells a format by its content.
  const accept = [...formats.value.flatMap(({ extensions }) => extensions), "text/*"].join(",");
  const picked = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    if (file) void upload(file);
    // Otherwise choosing the same file again, once mended, would fire no event.
    input.value = "";
  };
  return (
    <>
      <button
        type="button"
        class={look}
        title={`${formatFamilies.value}. Or drop or paste it anywhere`}
        onClick={() => picker.current?.click()}
      >
        <Icon name="upload" /> {label}
      </button>
      <input ref={picker} type="file" accept={accept} hidden onChange={(event) => picked(event.currentTarget)} />
    </>
  );
}
