import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { StudyResult } from "../../compare/results";
import { successes } from "../../compare/tally";
import { Segments } from "../../controls/Segments";
import { formatFit } from "../../format";
import { useJob } from "../../state/task";
import { Neighbours } from "../figures/Neighbours";
import { Live, Page, Try } from "../Page";
import { useSession } from "../session";

const PROBLEM = { dataset: "harman8", components: 3 };
const STARTS = [
  [11, "Seed 11"],
  [5, "Seed 5"],
  [1, "Seed 1"],
] as const;
const RUNS = 100;

export function GreedyLesson(): JSX.Element {
  const [seed, setSeed] = useState<number>(STARTS[0][0]);
  const session = useSession({ setup: { ...PROBLEM, method: "dpca", seed }, settings: { pace: 1 } });
  const contenders = [{ method: "dpca" }, { method: "refined" }];
  const job = useJob<StudyResult>("study", { ...PROBLEM, seed: 1, runs: RUNS, contenders });
  const study = job?.state === "finished" ? job.result : null;
  const [greedy, refined] = study?.methods.map(({ fits }) => successes(fits, study.bestFit)) ?? [];
  const stuck = study?.methods[0]?.fits[STARTS[0][0] - 1];
  return (
    <Page session={session} playable job={job} figure={session.run && <Neighbours run={session.run} />}>
      <p>
        Why keep a swarm? A simpler search starts from one random split, moves each variable to wherever it helps most,
        and stops when no move helps. That is <strong>greedy DPCA</strong>.
      </p>
      <p>
        The table prices every single move for eight body measurements in three groups. Press <strong>Play</strong> and
        watch the gains run out. From seed 11 the search ends at a fit of <Live>{stuck && formatFit(stuck)}</Live>, with
        every move uphill.
      </p>
      <p>
        Yet a fit of <Live>{study && formatFit(study.bestFit)}</Live> exists. To reach it, several variables must move,
        and the first of them makes things worse. The search is in a <strong>local optimum</strong>, and cannot tell.
      </p>
      <Try>
        <p>Play from other starts. Seed 5 sticks somewhere else, and seed 1 goes all the way.</p>
        <Segments label="Start" choices={STARTS} value={seed} onChange={setSeed} />
      </Try>
      <p>
        Over {RUNS} seeds, greedy search finds that best fit <Live>{greedy}</Live> times, and the refined swarm{" "}
        <Live>{refined}</Live> times. Greedy search is no fool: it is very fast, and on the personality items it beats
        the paper’s swarm, as <a href="#compare">Compare</a> shows. The refined swarm uses both ideas, with many
        particles that each run downhill after every move.
      </p>
    </Page>
  );
}
