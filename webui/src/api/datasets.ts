import { NO_ANSWER, post, Refusal, request, respond } from "./http";
import type { Dataset } from "./protocol";
import type { Design, ReadDataset, ReadOptions } from "./reading";

const pathOf = (id: string): string => `/api/datasets/${encodeURIComponent(id)}`;

export const fetchDatasets = (): Promise<Dataset[]> => request("/api/datasets");

export const fetchDataset = (id: string): Promise<ReadDataset> => request(pathOf(id));

export const postReread = (id: string, options: ReadOptions): Promise<ReadDataset> =>
  post(`${pathOf(id)}/reread`, options);

export const deleteDataset = (id: string): Promise<unknown> => respond(pathOf(id), { method: "DELETE" });

export const postDesign = (design: Design): Promise<ReadDataset> => post("/api/datasets/generate", design);

/** Uses XMLHttpRequest because fetch does not tell how much has been sent. */
export function postFile(file: File, signal: AbortSignal, onSent: (share: number) => void): Promise<ReadDataset> {
  return new Promise((resolve, reject) => {
    const call = new XMLHttpRequest();
    call.open("POST", `/api/datasets?name=${encodeURIComponent(file.name)}`);
    call.setRequestHeader("Content-Type", "application/octet-stream");
    call.responseType = "json";
    call.upload.onprogress = ({ loaded, total }) => onSent(total ? loaded / total : 0);
    call.onload = () =>
      call.status === 201 ? resolve(call.response) : reject(new Refusal(call.status, call.response));
    call.onerror = () => reject(new Error(NO_ANSWER));
    call.onabort = () => reject(signal.reason);
    signal.addEventListener("abort", () => call.abort());
    call.send(file);
  });
}
