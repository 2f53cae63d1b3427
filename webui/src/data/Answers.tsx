import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Column, ReadOptions } from "../api/reading";
import { formatCount } from "../format";
import { Card } from "./Card";
import { change } from "./editing";
import { Ordering } from "./Ordering";
import { ordersBesides, type Scale, scalesOf } from "./scales";

const NAMED = 4;

function Words({ scale, options }: { scale: Scale; options: ReadOptions }): JSX.Element {
  const [editing, setEditing] = useState(false);
  const { answers, columns, coded } = scale;
  const others = ordersBesides(
    options.answerOrder?.map((order) => order.map(String)),
    scale,
  );
  const own = others.length < (options.answerOrder?.length ?? 0);
  const apply = (order: string[], missing: string[]): void => {
    setEditing(false);
    change({
      answerOrder: [...others, order],
      missingValues: [...new Set([...(options.missingValues?.map(String) ?? []), ...missing])],
    });
  };
  return (
    <li class="data-scale">
      <header>
        <p>
          <b>{columns.slice(0, NAMED).join(", ")}</b>
          {columns.length > NAMED && ` and ${formatCount(columns.length - NAMED)} more`}
        </p>
        {own && !editing && (
          <button type="button" class="quiet" onClick={() => change({ answerOrder: others })}>
            Forget my order
          </button>
        )}
        <button type="button" class="quiet" aria-expanded={editing} onClick={() => setEditing(!editing)}>
          {editing ? "Cancel" : coded ? "Change the order" : "Put in order"}
        </button>
      </header>
      {editing ? (
        <Ordering words={answers.map(({ word }) => word)} columns={columns.length} onApply={apply} />
      ) : (
        <p class="chips">
          {answers.map(({ word, code }) => (
            <span key={word}>
              {code !== null && <b>{code}</b>} {word}{" "}
            </span>
          ))}
        </p>
      )}
    </li>
  );
}

export function Answers({ columns, options }: { columns: Column[]; options: ReadOptions }): JSX.Element | null {
  const scales = useMemo(() => scalesOf(columns), [columns]);
  if (scales.length === 0) return null;
  const aside = scales.every(({ coded }) => coded) ? "The coding used" : "Words need an order to be used";
  return (
    <Card name="answers" title="Answers in words" aside={<p>{aside}</p>}>
      <ul>
        {scales.map((scale) => (
          <Words key={scale.columns[0]} scale={scale} options={options} />
        ))}
      </ul>
    </Card>
  );
}
