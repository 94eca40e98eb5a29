import { NumberBox } from "../../../controls/NumberBox.tsx";
import { Select } from "../../../controls/Select.tsx";
import { EFFORTS, FLOW_MEANINGS, FLOWS } from "../../../engine/records.ts";
import { choose, requested } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { RULES } from "../../../state/settings/rules.ts";
import { Field } from "./Field.tsx";
import { LayerChoice } from "./LayerChoice.tsx";
import { SeedField } from "./SeedField.tsx";

export function Options({ scene }: { scene: Scene }) {
  const { flow, tau, repeats, effort, seed } = requested.value ?? scene.choices;
  return (
    <>
      {scene.model.states && <LayerChoice scene={scene} chosen={scene.model.states.names} />}
      <Field name="Flow" meaning={FLOW_MEANINGS[flow]}>
        <Select
          label="Flow"
          testId="flow"
          value={flow}
          options={FLOWS.map((name) => [name, name])}
          onPick={(value) => choose({ flow: value })}
        />
      </Field>
      {flow !== "undirected" && (
        <Field
          name="τ"
          meaning="The chance that the walker jumps to a random place at a step, and does not follow a link."
        >
          <NumberBox
            label="τ"
            rule={RULES.tau}
            value={tau}
            onCommit={(value) => choose({ tau: value })}
          />
        </Field>
      )}
      <Field
        name="Repeated links"
        meaning="What to do when a link is listed more than once. By default, links with weights are added up, and others count once."
      >
        <Select
          label="Repeated links"
          value={repeats ?? ""}
          options={[
            ["", "default"],
            ["once", "count once"],
            ["sum", "add up"],
          ]}
          onPick={(value) => choose({ repeats: value || undefined })}
        />
      </Field>
      <Field
        name="Effort"
        meaning="More effort takes longer, and may find modules with a shorter code length L."
      >
        <Select
          label="Effort"
          value={effort ?? "normal"}
          options={EFFORTS.map((name) => [name, name])}
          onPick={(value) => choose({ effort: value })}
        />
      </Field>
      <SeedField
        scene={scene}
        name="Search seed"
        meaning="The search makes random choices. With the same seed, it finds the same modules on every computer."
        value={seed}
        onCommit={(value) => choose({ seed: value })}
      />
    </>
  );
}
