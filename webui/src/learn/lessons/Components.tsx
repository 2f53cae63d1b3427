import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { useJob } from "../../state/task";
import { Loadings } from "../../watch/loadings/Loadings";
import { Gains } from "../figures/Gains";
import { Live, Page, Try } from "../Page";
import type { Exploration } from "../reading";
import { TO_THE_END, useSession } from "../session";

export function ComponentsLesson(): JSX.Element {
  const [components, setComponents] = useState(5);
  const session = useSession({
    setup: { dataset: "bfi", components, method: "refined", seed: 1 },
    opening: TO_THE_END,
  });
  const job = useJob<Exploration>("explore", { dataset: "bfi", seed: 1, maxComponents: 8 });
  const found = job?.state === "finished" ? job.result : null;
  const gain = (q: number): string | undefined => {
    const [before, after] = found?.fits.slice(q - 2) ?? [];
    return before && after && (100 * (before.fit - after.fit)).toFixed(1);
  };
  return (
    <Page session={session} job={job} figure={session.run && <Loadings run={session.run} />}>
      <p>
        The search needs to be told the number of components, <var>Q</var>. The fit alone cannot choose it, because one
        more component always explains more.
      </p>
      <p>
        Ask instead what each one adds. For the personality items the fifth adds <Live>{gain(5)}</Live> percentage
        points, the sixth <Live>{gain(6)}</Live> and the seventh <Live>{gain(7)}</Live>. Each of the 25 items holds 4
        points, so from the sixth on a component adds less than one item’s worth.
      </p>
      <Try>
        <p>
          Choose a bar, and read the groups. With four, the A and E items share a component. With six, the newcomer is a
          single item, O4.
        </p>
        <Gains fits={found?.fits ?? []} chosen={components} onChoose={setComponents} />
      </Try>
      <p>
        <strong>Parallel analysis</strong> gives a second opinion. It counts the ordinary components that explain more
        than those of random data would, and here it finds <Live>{found?.parallelComponents}</Live>.
      </p>
      <p>Such rules can disagree on other data. The last test is whether you can give every component a name.</p>
    </Page>
  );
}
