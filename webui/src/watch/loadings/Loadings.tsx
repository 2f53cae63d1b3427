import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { formatLoading, formatPercent, plural } from "../../format";
import type { Run } from "../../session/run";
import { highlight } from "../../state/highlight";
import { Panel } from "../Panel";
import { LoadingBands } from "./LoadingBands";
import { LoadingList } from "./LoadingList";
import { chooseGrid } from "./layout";

/** A phone has no room to list more variables than this, so it makes room for their bands alone. */
const NEVER_LISTED = 200;

function caption({ frame: { best, particles }, dataset }: Run): string {
  const at = highlight.value;
  if (at?.kind === "variable" && at.index < best.loadings.length) {
    const where = `loads ${formatLoading(best.loadings[at.index] ?? 0)} on component ${(best.assignment[at.index] ?? 0) + 1}`;
    return `${dataset.variables[at.index]} ${where}. ${dataset.labels[at.index] ?? ""}`;
  }
  if (at?.kind === "component") {
    const members = plural(best.assignment.filter((component) => component === at.index).length, "variable");
    return `Component ${at.index + 1} has ${members} and explains ${formatPercent(best.explained[at.index] ?? 0)} of the variance.`;
  }
  const moved = at && particles[at.index]?.assignment?.filter((component, j) => component !== best.assignment[j]);
  if (at?.kind === "particle" && moved)
    return `Particle ${at.index + 1} puts ${plural(moved.length, "variable")} elsewhere.`;
  return "Each variable is in one component. Its bar is its loading.";
}

export function Loadings({ run }: { run: Run }): JSX.Element {
  const count = run.dataset.variables.length;
  const at = highlight.value;
  const { best, particles } = run.frame;
  // Returning the same element skips the whole list on the many frames that bring no new best.
  return useMemo(
    () => (
      <Panel
        name="loadings"
        title="Loadings of the best"
        aside={<span>% of variance</span>}
        caption={caption(run)}
        lines={count > NEVER_LISTED ? 2.5 * run.components : count + 1.4 * run.components}
      >
        {(size) => {
          const grid = chooseGrid(count, run.components, size, run.dataset.labels.some(Boolean));
          return grid ? (
            <LoadingList key={run.id} run={run} grid={grid} rem={size.rem} />
          ) : (
            <LoadingBands key={run.id} run={run} size={size} />
          );
        }}
      </Panel>
    ),
    [
      run.id,
      run.state,
      run.settings.pace,
      Object.keys(run.frame.pins).join(),
      best,
      at,
      at?.kind === "particle" && particles,
    ],
  );
}
