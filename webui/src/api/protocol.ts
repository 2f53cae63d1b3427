/** The messages of docs/protocol.md, as far as the page reads them. */

export interface Dataset {
  id: string;
  name: string;
  origin: "sample" | "upload" | "file";
  description: string | null;
  credit: string | null;
  kind: "rows" | "matrix";
  rowsRead: number | null;
  rowsUsed: number | null;
  components: number;
  variables: string[];
  labels: (string | null)[];
  /** Each variable's published scale. */
  scales: string[] | null;
  warnings: string[];
}

export interface Choice {
  name: string;
  label: string;
  help: string;
}

export interface Method extends Choice {
  settings: string[];
  defaults: Settings;
}

export interface SettingSpec extends Choice {
  kind: "number" | "integer" | "boolean";
  min: number;
  max: number;
  default: number | boolean;
}

export interface Options {
  methods: Method[];
  defaultMethod: string;
  scales: Choice[];
  settings: SettingSpec[];
  limits: { uploadBytes: number; variables: number };
}

export interface Settings {
  readonly [name: string]: number | boolean | undefined;
  readonly iterations?: number;
  readonly maxInertia?: number;
  readonly minInertia?: number;
  readonly pace?: number;
  readonly refine?: boolean;
  readonly settle?: boolean;
}

/** What cannot change during a run. The server chooses whatever is left out. */
export interface Setup {
  dataset: string;
  components: number;
  method: string;
  scale?: string;
  seed?: number;
}

export interface RunTicket {
  id: string;
  /** A watcher has none. */
  key?: string;
}

export interface Proof {
  lowerBound: number;
  outcome: "running" | "optimal" | "stopped" | "tooLarge";
  message: string;
}

export interface Best {
  fit: number;
  assignment: number[];
  loadings: number[];
  explained: number[];
  colors: number[];
}

export interface Particle {
  fit: number;
  bestFit: number;
  x: number;
  y: number;
  assignment?: number[];
}

export interface HistoryPoint {
  iteration: number;
  best: number;
  low: number;
  median: number;
  high: number;
}

export interface Frame {
  iteration: number;
  inertia: number | null;
  settings: Settings;
  pins: Record<string, number>;
  best: Best;
  particles: Particle[];
  history?: HistoryPoint[];
}

/** Something to do to a search after an iteration. */
export interface PlannedChange {
  command: "tune" | "scatter" | "inject" | "pin";
  iteration: number;
  settings?: Settings;
  assignment?: number[];
  pins?: Record<string, number>;
}

export interface Change extends PlannedChange {
  changed: string[];
  settings: Settings;
}

export type RunState = "running" | "paused" | "finished" | "failed";

export type Ending = "completed" | "settled" | "stopped";

export interface Snapshot {
  id: string;
  /** Only a sample's id is told. */
  dataset: Omit<Dataset, "id"> & { id?: string };
  viewers: number;
  shareRows: boolean;
  ownsRows: boolean;
  next: string | null;
  proof: Proof | null;
  method: string;
  components: number;
  scale: string;
  seed: number;
  pcaFit: number;
  initialSettings: Settings;
  state: RunState;
  settings: Settings;
  history: HistoryPoint[];
  changes: Change[];
  frame: Frame;
}

export type RunMessage =
  | ({ type: "snapshot" } & Snapshot)
  | ({ type: "frame" } & Frame)
  | ({ type: "change" } & Change)
  | ({ type: "proof" } & Proof)
  | { type: "viewers"; count: number }
  | { type: "moved"; next: string }
  | { type: "warning"; message: string }
  | { type: "status"; state: RunState; reason?: Ending; message?: string };

export type ServerMessage =
  RunMessage | { type: "ack"; id: number } | { type: "error"; id: number | null; message: string };

export type Command =
  | { type: "play" | "pause" | "step" | "stop" | "scatter" | "prove" | "cancel" }
  | { type: "tune"; settings: Settings }
  | { type: "pin"; pins: Record<string, number> }
  | { type: "inject"; assignment: number[] };
