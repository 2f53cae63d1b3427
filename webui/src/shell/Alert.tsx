import type { ComponentChildren, JSX } from "preact";
import { IconButton } from "../controls/Icon";
import { type CommandFault, describeFaults } from "../session/faults";
import type { RunSession } from "../session/RunSession";
import type { Problem } from "../state/notices";

export function Alert({ title, detail, children }: Problem & { children: ComponentChildren }): JSX.Element {
  return (
    <div class="notice alert" role="alert">
      <p>
        <strong>{title}</strong> {detail}
      </p>
      {children}
    </div>
  );
}

interface FaultsProps {
  session: RunSession;
  only?(fault: CommandFault): boolean;
}

/** Names the commands that a run did not take as they were given. */
export function CommandFaults({ session, only = () => true }: FaultsProps): JSX.Element | null {
  const messages = describeFaults(session.faults.value.filter(only));
  if (messages.length === 0) return null;
  const dismiss = (): void => {
    session.faults.value = [];
  };
  return (
    <div class="notice alert" role="alert">
      <div class="faults">
        {messages.map(({ title, detail }) => (
          <p key={title}>
            <strong>{title}</strong> {detail}
          </p>
        ))}
      </div>
      <IconButton icon="close" label="Dismiss" onClick={dismiss} />
    </div>
  );
}
