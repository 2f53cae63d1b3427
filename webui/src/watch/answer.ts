import { useEffect, useRef, useState } from "preact/hooks";

export interface Answer<T> {
  value?: T;
  error?: string;
  /** Whether this answers an earlier question than the one now asked. */
  stale: boolean;
}

/** Asks again whenever `key` changes. One request is in flight at a time, and the last answer stays meanwhile. */
export function useAnswer<T>(key: string, ask: () => Promise<T>): Answer<T> {
  const [answer, setAnswer] = useState<{ key?: string; value?: T; error?: string }>({});
  const asking = useRef(false);
  useEffect(() => {
    if (asking.current || answer.key === key) return;
    asking.current = true;
    void ask()
      .then(
        (value) => ({ key, value }),
        (cause: Error) => ({ key, error: cause.message }),
      )
      .then((outcome) => {
        asking.current = false;
        setAnswer(outcome);
      });
  }, [key, answer]);
  return { value: answer.value, error: answer.error, stale: answer.key !== key };
}
