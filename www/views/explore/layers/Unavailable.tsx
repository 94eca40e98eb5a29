import { batch } from "@preact/signals";
import { NeedsOneNetwork } from "../../../controls/NeedsOneNetwork.tsx";
import { extras, setExtra } from "../../../state/page.ts";
import type { ExtraName } from "../../../state/settings/extras.ts";

const always = () => true;

/** The parameters that open a view without layers, and the values with which they do. */
const VIEWS: readonly [ExtraName, string, (value: string) => boolean][] = [
  ["edit", "Beat the optimizer", (value) => value === "1"],
  ["puzzle", "A puzzle", always],
  ["draw", "Drawing", (value) => value === "1"],
  ["watch", "Watching an algorithm", always],
  ["with", "Comparing with another method, such as Louvain’s,", (value) => value !== "none"],
  ["colour", "Colouring by margin", (value) => value === "margin"],
];

/** Says so if the address asks for a view that cannot show layers. */
export function Unavailable() {
  const asked = VIEWS.filter(([name, , opens]) => extras.value[name] && opens(extras.value[name]));
  if (asked.length === 0) return null;
  const close = () =>
    batch(() => {
      for (const [name] of asked) setExtra(name, undefined);
    });
  return (
    <NeedsOneNetwork view={asked[0][1]}>
      <button type="button" class="button" onClick={close}>
        Keep the layers
      </button>
    </NeedsOneNetwork>
  );
}
