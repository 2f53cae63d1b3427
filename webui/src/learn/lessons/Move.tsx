import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { fetchParticle } from "../../api/queries";
import { Segments } from "../../controls/Segments";
import { formatFit, plural } from "../../format";
import { useAnswer } from "../../watch/answer";
import { Inspector } from "../../watch/inspector/Inspector";
import { Live, Page, Try } from "../Page";
import { useSession } from "../session";

const SETUP = { dataset: "harman8", components: 2, method: "cbpso", seed: 1 };
const SOCIAL = [
  [1.5, "Social weight 1.5"],
  [0, "Social weight 0"],
] as const;

export function MoveLesson(): JSX.Element {
  const [social, setSocial] = useState<number>(SOCIAL[0][0]);
  // A particle's first move starts at its own best, so the second is the first to show all three terms.
  const session = useSession({
    setup: SETUP,
    settings: { particles: 5, social, pace: 1 },
    opening: [{ type: "step" }, { type: "step" }],
  });
  const { run } = session;
  const { value: report } = useAnswer(`${run?.id} ${run?.frame.iteration}`, async () =>
    run ? fetchParticle(run.id, run.frame.iteration, 0) : null,
  );
  const move = report?.move;
  const changed = move?.start.filter((component, j) => component !== report?.assignment[j]).length ?? 0;
  return (
    <Page session={session} playable figure={run && <Inspector run={run} particle={0} />}>
      <p>
        A <strong>particle</strong> is one whole answer: here, a split of eight body measurements into two groups. It
        also has a velocity, which three terms renew at every iteration.
      </p>
      <ul>
        <li>
          <strong>Inertia</strong> keeps it going as it was.
        </li>
        <li>
          The <strong>cognitive</strong> term pulls it to its own best answer.
        </li>
        <li>
          The <strong>social</strong> term pulls it to the swarm’s best.
        </li>
      </ul>
      <p>
        Loadings plus velocity no longer make a split, so each variable then joins the component where its entry is
        largest in size. Press <strong>Next stage</strong> to follow the engine’s own numbers.
      </p>
      <p>
        In this move the particle shifts <Live>{move && plural(changed, "variable")}</Live>, and its fit goes from{" "}
        <Live>{move && formatFit(move.startFit)}</Live> to <Live>{move && formatFit(report.fit)}</Live>.
      </p>
      <Try>
        <p>
          Press <strong>Advance</strong>. The move of iteration 3 makes the fit worse, and is taken all the same: that
          is how a particle escapes a poor answer.
        </p>
        <p>
          Then take the social weight away, and open the <strong>Social</strong> stage. Its term is zero throughout, so
          each particle searches alone.
        </p>
        <Segments label="Social weight" choices={SOCIAL} value={social} onChange={setSocial} />
      </Try>
    </Page>
  );
}
