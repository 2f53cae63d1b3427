export type { Column, Design, ReadDataset, Reading, ReadOptions } from "./protocol";
