/** How long a move takes on screen: about an iteration while playing, and no time under reduced motion. */
export function glideMillis(playing: boolean, pace: number | undefined): number {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return 0;
  if (!playing) return 450;
  return pace ? Math.min(700, Math.max(90, 1000 / pace)) : 90;
}

/** Numbers easing towards their targets. A new target takes over from wherever they have got to. */
export class Glide {
  private from: number[] = [];
  private to: number[] = [];
  private start = 0;
  private duration = 0;

  aim(targets: number[], now: number, duration: number): void {
    this.from = this.at(now);
    this.to = targets;
    this.start = now;
    this.duration = duration;
  }

  moving(now: number): boolean {
    return now < this.start + this.duration;
  }

  at(now: number): number[] {
    if (!this.moving(now)) return this.to;
    const eased = 1 - (1 - (now - this.start) / this.duration) ** 2;
    return this.to.map((target, index) => {
      const origin = this.from[index] ?? target;
      return origin + (target - origin) * eased;
    });
  }
}
