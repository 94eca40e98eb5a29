import { requested, type Scene } from "../../../state/scene.ts";
import { Fold } from "../Fold.tsx";
import { onDemand } from "../on-demand.tsx";

const TITLE = "These settings";
const GeneratorFields = onDemand(
  TITLE,
  async () => (await import("./GeneratorFields.tsx")).GeneratorFields,
);
const Attributes = onDemand(TITLE, async () => (await import("./Attributes.tsx")).Attributes);
const Options = onDemand(TITLE, async () => (await import("./Options.tsx")).Options);

/** The settings that fold away. Their code is fetched when one is opened. */
export function Settings({ scene }: { scene: Scene }) {
  const { loaded, choices } = scene;
  const attributes = choices.attributes.map(({ name }) => name).join(" + ") || "none";
  return (
    <>
      {loaded.example?.generator && (
        <Fold lazy title="Parameters" state="of the simulation">
          <GeneratorFields scene={scene} />
        </Fold>
      )}
      {loaded.dataset.attributes.length > 0 && (
        <Fold lazy title="Attributes" state={attributes}>
          <Attributes scene={scene} />
        </Fold>
      )}
      <Fold lazy title="Walk, flow and search" state={(requested.value ?? choices).flow}>
        <Options scene={scene} />
      </Fold>
    </>
  );
}
