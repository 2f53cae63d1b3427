import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { formatFit, formatPercent } from "../../format";
import { useJob } from "../../state/task";
import { LoadingTables } from "../figures/LoadingTables";
import { Live, Page, Try } from "../Page";
import { type Exploration, misfits } from "../reading";
import { ended, TO_THE_END, useSession } from "../session";

const SETUP = { dataset: "bfi", components: 5, method: "refined", seed: 1 };
const HIGHEST_CUT_OFF = 0.5;

export function LoadingsLesson(): JSX.Element {
  const session = useSession({ setup: SETUP, opening: TO_THE_END });
  const job = useJob<Exploration>("explore", { dataset: SETUP.dataset, maxComponents: SETUP.components });
  const [cutOff, setCutOff] = useState(0);
  const run = ended(session);
  const pca = job?.result?.loadings.map((row) => row.slice(0, SETUP.components));
  const left = pca && misfits(pca, cutOff);
  return (
    <Page session={session} job={job} figure={run && pca && <LoadingTables run={run} pca={pca} cutOff={cutOff} />}>
      <p>
        Ordinary PCA sums up 25 personality items in five components. Each is a mixture of <em>all</em> the items, so to
        say what they mean you must weigh 125 loadings.
      </p>
      <p>
        Disjoint PCA adds one rule: <strong>each variable belongs to exactly one component</strong>. Nobody told it that
        the items were written in five groups, A, C, E, N and O, yet those are the groups it finds.
      </p>
      <Try>
        <p>The usual remedy is to hide small loadings. Look for a cut-off that leaves each item in one component.</p>
        <div class="slider">
          <label for="cut-off">Hide ordinary loadings below</label>
          <b aria-hidden="true">{cutOff.toFixed(2)}</b>
          <input
            id="cut-off"
            type="range"
            min={0}
            max={HIGHEST_CUT_OFF}
            step={0.02}
            value={cutOff}
            style={{ "--filled": `${(100 * cutOff) / HIGHEST_CUT_OFF}%` }}
            onInput={(event) => setCutOff(event.currentTarget.valueAsNumber)}
          />
        </div>
        <p role="status">
          Items in several components: <Live>{left?.several}</Live>. In none: <Live>{left?.none}</Live>.
        </p>
      </Try>
      <p>
        No cut-off does it. Rotating the components would help, but the hidden loadings would still count towards the
        scores. The blanks in the disjoint table are true zeros.
      </p>
      <p>
        The price is small here. Ordinary PCA explains <Live>{run && formatPercent(1 - run.pcaFit)}</Live> of the
        variance, and disjoint PCA <Live>{run && formatPercent(1 - run.frame.best.fit)}</Live>. The share left
        unexplained is called the <strong>fit</strong>: here <Live>{run && formatFit(run.frame.best.fit)}</Live>, and
        lower is better.
      </p>
    </Page>
  );
}
