import { useState } from "preact/hooks";
import { type Described, givenNames, keepNames } from "../../../state/modules/names.ts";
import { reasonOf } from "../../../state/notices.ts";
import { scene } from "../../../state/scene.ts";
import { tidyTitle } from "../../../state/titles.ts";

const LONGEST_NAME = 80;

/** Replaces the names that a module shows. An empty name removes them. Throws if it is taken. */
function nameModule(modules: Described, module: number, text: string): void {
  const [now, name] = [scene.peek(), tidyTitle(text) ?? ""];
  if (!now || name === (modules.name(module) ?? "")) return;
  const others = givenNames.peek().filter((each) => !modules.given.get(module)?.includes(each));
  if (others.some((each) => each.name === name)) {
    throw new Error(`Another module is called “${name}” already.`);
  }
  keepNames(now, name ? [...others, { name, nodes: [...modules.members(module)] }] : others);
}

/** Takes a module's name on Enter or on leaving. An empty one gives the module its own title back. */
export function NameField({ modules, module }: { modules: Described; module: number }) {
  // The search may replace the partition while the user types, and the name is for what they saw.
  const [draft, setDraft] = useState<{ text: string; modules: Described; module: number }>();
  const [fault, setFault] = useState<string>();
  const reset = () => {
    setDraft(undefined);
    setFault(undefined);
  };
  const commit = () => {
    try {
      if (draft) nameModule(draft.modules, draft.module, draft.text);
      reset();
    } catch (error) {
      setFault(reasonOf(error));
    }
  };
  return (
    <div>
      <label class="filters">
        Name
        <input
          type="text"
          class="box"
          autocomplete="off"
          maxLength={LONGEST_NAME}
          placeholder="Your name for this module"
          aria-invalid={fault !== undefined}
          value={draft?.text ?? modules.name(module) ?? ""}
          onInput={(event) =>
            setDraft({ modules, module, ...draft, text: event.currentTarget.value })
          }
          onBlur={commit}
          onKeyDown={(event) => {
            if (event.key === "Enter") commit();
            if (event.key === "Escape") reset();
          }}
        />
      </label>
      {fault && (
        <p role="alert" class="fault">
          {fault}
        </p>
      )}
    </div>
  );
}
