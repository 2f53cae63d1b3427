import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { NumberField } from "../../controls/fields";
import { formatCount, formatFit } from "../../format";
import { Convergence } from "../../watch/convergence/Convergence";
import { countPartitions, formatHuge, timeToTry } from "../counting";
import { Counts } from "../figures/Counts";
import { Live, Page, Try } from "../Page";
import { useSession } from "../session";

const SETUP = { dataset: "bfi", components: 5, method: "cbpso", seed: 1 };
const ITEMS = 25;
const MOST = { variables: 10_000, components: 500 };

const within = (value: number, most: number): number => Math.min(most, Math.max(1, Math.round(value)));

export function PartitionsLesson(): JSX.Element {
  const session = useSession({ setup: SETUP, settings: { pace: 15 } });
  const { run } = session;
  const [variables, setVariables] = useState(ITEMS);
  const [components, setComponents] = useState(SETUP.components);
  const distinct = useMemo(() => countPartitions(variables, components), [variables, components]);
  const figure = (
    <>
      <Counts variables={variables} components={components} />
      {run && <Convergence run={run} />}
    </>
  );
  return (
    <Page session={session} playable figure={figure}>
      <p>
        Once the groups are chosen the loadings are easy: each group gives its own first principal component. The hard
        part is choosing the groups. Why not try them all?
      </p>
      <p>
        Each of <var>J</var> variables can go to any of <var>Q</var> components. That makes{" "}
        <var>
          Q<sup>J</sup>
        </var>{" "}
        assignments, less those that leave a component empty: the count in the paper’s Table 1. Renumbering the
        components changes nothing, so dividing by <var>Q</var>! gives the number of distinct{" "}
        <strong>partitions</strong>.
      </p>
      <Try>
        <p>Add a 26th variable, and the count grows about fivefold. Then enter the size of your own data.</p>
        <div class="pair">
          <NumberField
            label={`Variables, J (to ${formatCount(MOST.variables)})`}
            help="The columns of the data"
            value={variables}
            onChange={(value) => setVariables(within(value, MOST.variables))}
          />
          <NumberField
            label={`Components, Q (to ${MOST.components})`}
            help="The groups to share them among"
            value={components}
            onChange={(value) => setComponents(within(value, MOST.components))}
          />
        </div>
        <p role="status">
          {components > variables ? (
            "There is no way: with more components than variables, one must be empty."
          ) : (
            <>
              Distinct partitions: <Live>{formatHuge(distinct, 12)}</Live>. Trying a million a second would take{" "}
              <Live>{timeToTry(distinct)}</Live>.
            </>
          )}
        </p>
      </Try>
      <p>
        So we search. Press <strong>Play</strong>. Of the {formatHuge(countPartitions(ITEMS, SETUP.components), 12)}{" "}
        partitions of the personality items, this swarm has looked at no more than{" "}
        <Live>{run && formatCount(run.frame.particles.length * (run.frame.iteration + 1))}</Live>, and its best fit is{" "}
        <Live>{run && formatFit(run.frame.best.fit)}</Live>. It improves quickly, but it ends short of the first
        lesson’s answer: a search brings no guarantee.
      </p>
    </Page>
  );
}
