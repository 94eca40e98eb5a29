import type { Scene } from "../../../state/scene/scene-types.ts";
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
  const { loaded } = scene;
  return (
    <>
      {loaded.example?.generator && (
        <Fold lazy title="Parameters">
          <GeneratorFields scene={scene} />
        </Fold>
      )}
      <Fold lazy title="Settings">
        <Options scene={scene} />
        {loaded.dataset.attributes.length > 0 && (
          <>
            <h2>Attributes</h2>
            <Attributes scene={scene} />
          </>
        )}
      </Fold>
    </>
  );
}
