/** A grid of coloured cells, drawn as one image however many there are. */
export class Raster {
  readonly cells: Uint32Array;
  private readonly image: ImageData;
  private readonly canvas = document.createElement("canvas");

  constructor(columns: number, rows: number) {
    this.image = new ImageData(Math.max(1, columns), Math.max(1, rows));
    this.cells = new Uint32Array(this.image.data.buffer);
    this.canvas.width = this.image.width;
    this.canvas.height = this.image.height;
  }

  draw(context: CanvasRenderingContext2D, x: number, y: number, width: number, height: number): void {
    this.canvas.getContext("2d", { willReadFrequently: true })?.putImageData(this.image, 0, 0);
    // Cells smaller than a pixel are blended, so that none is dropped.
    const ratio = devicePixelRatio;
    context.imageSmoothingEnabled = width * ratio < this.image.width || height * ratio < this.image.height;
    context.drawImage(this.canvas, x, y, width, height);
  }
}

/** Which of `count` equal cells along `length` holds `offset`. */
export const cellAt = (offset: number, length: number, count: number): number =>
  Math.max(0, Math.min(count - 1, Math.floor((count * offset) / length)));
