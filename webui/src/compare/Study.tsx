import type { JSX } from "preact";
import type { JobReport } from "../api/jobs";
import { Icon } from "../controls/Icon";
import { useSize } from "../draw/size";
import { formatFit } from "../format";
import { Panel } from "../watch/Panel";
import { Dots } from "./Dots";
import { contenders, race, STUDY_RUNS, startStudy, study } from "./plan";
import { formatMillis, type StudyResult } from "./results";
import { successes, targetOf } from "./tally";

function Lanes({ result }: { result: StudyResult }): JSX.Element {
  const [box, size] = useSize();
  const target = targetOf(result).fit;
  return (
    <div class="lanes">
      <ul>
        {result.methods.map(({ fits, medianFit, bestMillis, meanMillis, worstMillis }, lane) => (
          <li key={lane} style={{ "--lane": contenders.value[lane]?.color }}>
            <strong>{contenders.value[lane]?.name}</strong>
            <dl>
              {[
                ["Success", `${Math.round((100 * successes(fits, target)) / fits.length)}%`],
                ["Median fit", formatFit(medianFit)],
                ["Best time", formatMillis(bestMillis)],
                ["Mean time", formatMillis(meanMillis)],
                ["Worst time", formatMillis(worstMillis)],
              ].map(([term, value]) => (
                <div key={term}>
                  <dt>{term}</dt>
                  <dd>{value}</dd>
                </div>
              ))}
            </dl>
          </li>
        ))}
      </ul>
      <div class="drawing" ref={box}>
        {size && <Dots result={result} contenders={contenders.value} size={size} />}
      </div>
    </div>
  );
}

function progressText({ state, result }: JobReport<StudyResult>): string {
  const count = `${result?.runs ?? 0} of ${STUDY_RUNS} runs`;
  return state === "cancelled" ? `Cancelled after ${count}` : count;
}

function caption(report: JobReport<StudyResult> | null): JSX.Element | string {
  if (report?.state === "failed") return <strong role="alert">The study failed. {report.message}</strong>;
  if (!report?.result) return "Each run has a seed of its own.";
  return `Each dot is a run with a seed of its own. Success is a fit within 10⁻⁸ of the ${targetOf(report.result).label}.`;
}

export function Study(): JSX.Element {
  const report = study.report.value;
  const running = report?.state === "running";
  const tools = (
    <div class="tools">
      {running && <progress aria-label="Study" value={report.progress} />}
      <output aria-label="Runs done" aria-live={running ? "off" : "polite"}>
        {report && progressText(report)}
      </output>
      <button
        type="button"
        class={running ? "" : "go"}
        disabled={!running && race.report.value?.state === "running"}
        onClick={running ? () => study.cancel() : startStudy}
      >
        <Icon name={running ? "stop" : "play"} /> {running ? "Cancel the study" : `Run ${STUDY_RUNS} of each`}
      </button>
    </div>
  );
  return (
    <Panel name="study" title="Study" aside={tools} caption={caption(report)}>
      {() =>
        report?.result ? (
          <Lanes result={report.result} />
        ) : (
          <p class="vacant">
            <strong>{running ? "Running the first round…" : "How often does each find the best answer?"}</strong>A study
            runs every contender {STUDY_RUNS} times, and shows where each run ends.
          </p>
        )
      }
    </Panel>
  );
}
