import { type ComponentChildren, type JSX, render } from "preact";
import { Icon } from "../../controls/Icon";
import type { Size } from "../../draw/size";
import { report } from "../../state/notices";
import { save } from "../save";

interface SvgProps {
  title: string;
  width: number;
  height: number;
  children: ComponentChildren;
}

/** Figures are styled by attributes alone, so that a downloaded one looks as it does on the page. */
export function Svg({ title, width, height, children }: SvgProps): JSX.Element {
  return (
    <svg role="img" aria-label={title} viewBox={`0 0 ${width} ${height}`} font-size="12" fill="currentColor">
      {children}
    </svg>
  );
}

/** A box's width in a figure's units, which grow with the page's type. */
export const figureWidth = ({ width, rem }: Size): number => Math.max(280, (14 * width) / rem);

export function shorten(text: string, most: number): string {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}

/** A generous width for the longest of some texts, in a figure's type. */
export const textWidth = (texts: string[]): number => 7.2 * Math.max(0, ...texts.map((text) => text.length));

function standalone(figure: JSX.Element): { file: Blob; width: number; height: number } {
  const holder = document.createElement("div");
  render(figure, holder);
  const svg = holder.firstElementChild as SVGSVGElement;
  const { width, height } = svg.viewBox.baseVal;
  const look = { width, height, color: "#1a1d33", "font-family": "Helvetica, Arial, sans-serif" };
  for (const [name, value] of Object.entries(look)) svg.setAttribute(name, `${value}`);
  const paper = document.createElementNS(svg.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ width, height, fill: "#fff" })) paper.setAttribute(name, `${value}`);
  svg.prepend(paper);
  // XML has no way to write most control characters, which a name may hold.
  const text = new XMLSerializer().serializeToString(svg).replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");
  return { file: new Blob([text], { type: "image/svg+xml" }), width, height };
}

/** Browsers refuse a canvas with more pixels than this. */
const MOST_PIXELS = 16e6;

async function asPng(figure: JSX.Element): Promise<Blob> {
  const { file, width, height } = standalone(figure);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const zoom = Math.min(3, Math.sqrt(MOST_PIXELS / (width * height)));
  const canvas = new OffscreenCanvas(Math.floor(width * zoom), Math.floor(height * zoom));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export function SaveFigure({ name, draw }: { name: string; draw(): JSX.Element }): JSX.Element {
  const download = async (format: string): Promise<void> => {
    try {
      save(format === "svg" ? standalone(draw()).file : await asPng(draw()), `${name}.${format}`);
    } catch (cause) {
      report("The figure could not be saved", cause);
    }
  };
  return (
    <>
      {["svg", "png"].map((format) => (
        <button key={format} type="button" onClick={() => download(format)}>
          <Icon name="download" /> {format.toUpperCase()}
        </button>
      ))}
    </>
  );
}
