import type { Crowd, Point } from "./geometry";

type Context = CanvasRenderingContext2D;

export interface Dot extends Point {
  color: string;
  lit: boolean;
  /** Where it was a moment ago. */
  tail: Point;
}

/** Pixels per unit of the map, a dot's radius, and the type size. The origin is the map's centre. */
export interface Metrics {
  radius: number;
  dot: number;
  rem: number;
}

const TURN = 2 * Math.PI;
const NIGHT = "#12162c";
const GOLD = "#fff3b8";

function circle(context: Context, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, TURN);
}

export function paintDots(context: Context, dots: Dot[], { radius, dot, rem }: Metrics): void {
  for (const { x, y, tail, color, lit } of dots) {
    const length = Math.min(3 * rem, radius * Math.hypot(tail.x - x, tail.y - y));
    if (length <= dot || !lit) continue;
    const back = Math.atan2(tail.y - y, tail.x - x);
    context.globalAlpha = 0.3;
    context.fillStyle = color;
    context.beginPath();
    context.arc(x * radius, y * radius, 0.8 * dot, back + TURN / 4, back - TURN / 4);
    context.lineTo(x * radius + length * Math.cos(back), y * radius + length * Math.sin(back));
    context.fill();
  }
  context.strokeStyle = NIGHT;
  for (const { x, y, color, lit } of dots) {
    context.globalAlpha = lit ? 1 : 0.18;
    context.fillStyle = color;
    circle(context, x * radius, y * radius, dot);
    context.fill();
    context.stroke();
  }
  context.globalAlpha = 1;
}

/** A sight on the centre, where the best solution always is. */
export function paintBest(context: Context, { rem }: Metrics): void {
  context.strokeStyle = GOLD;
  context.lineWidth = 1.25;
  circle(context, 0, 0, 0.7 * rem);
  for (let angle = 0; angle < TURN; angle += TURN / 4) {
    context.moveTo(0.7 * rem * Math.cos(angle), 0.7 * rem * Math.sin(angle));
    context.lineTo(1.05 * rem * Math.cos(angle), 1.05 * rem * Math.sin(angle));
  }
  context.stroke();
}

export function paintPicked(context: Context, { x, y }: Point, { radius, dot }: Metrics): void {
  context.strokeStyle = "#ffffff";
  context.lineWidth = 2.5;
  circle(context, x * radius, y * radius, dot + 5);
  context.stroke();
}

export function paintCounts(context: Context, crowds: Crowd[], { radius, rem }: Metrics): void {
  // Setting a font makes the browser bring the page's styles up to date.
  if (crowds.length === 0) return;
  context.font = `600 ${0.9 * rem}px "Instrument Sans Variable", sans-serif`;
  // A wide outline keeps the count legible over other dots.
  context.lineWidth = 0.45 * rem;
  context.lineJoin = "round";
  context.strokeStyle = NIGHT;
  context.fillStyle = "#ffffff";
  const written: Point[] = [];
  for (const crowd of crowds) {
    const [x, y] = [crowd.x * radius + 0.6 * rem, crowd.y * radius - 0.6 * rem];
    if (written.some((other) => Math.abs(other.x - x) < 1.8 * rem && Math.abs(other.y - y) < rem)) continue;
    written.push({ x, y });
    context.strokeText(`×${crowd.count}`, x, y);
    context.fillText(`×${crowd.count}`, x, y);
  }
}
