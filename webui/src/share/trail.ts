/**
 * The runs passed on the way to the presenter's latest. Reopening an earlier run makes their pointers a loop,
 * and the run that is reached twice is the one reopened.
 */
export class Trail {
  private readonly passed = new Set<string>();
  private looped = false;

  /** Where to go from a run whose snapshot points to `next`, or null to stay. */
  onward(id: string, next: string | null): string | null {
    if (next === null || this.looped) return null;
    this.passed.add(id);
    this.looped = this.passed.has(next);
    return next;
  }
}
