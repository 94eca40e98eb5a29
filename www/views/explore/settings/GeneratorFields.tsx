import { NumberBox } from "../../../controls/NumberBox.tsx";
import { choose, requested } from "../../../state/page.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { parameterRule } from "../../../state/settings/rules.ts";
import { Field } from "./Field.tsx";
import { SeedField } from "./SeedField.tsx";

/** The parameters of a generated example. */
export function GeneratorFields({ scene }: { scene: Scene }) {
  const { example, parameters } = scene.loaded;
  if (!example?.generator || !parameters) return null;
  const set = (name: string) => (value: number) => {
    const { source } = requested.peek() ?? scene.choices;
    if ("files" in source) return;
    void choose({ source: { ...source, parameters: { ...source.parameters, [name]: value } } });
  };
  return (
    <>
      {example.generator.fields.map(({ name, label, meaning, whole }) => (
        <Field key={name} name={label} meaning={meaning}>
          <NumberBox
            label={label}
            rule={parameterRule(name, whole)}
            value={parameters[name]}
            onCommit={set(name)}
          />
        </Field>
      ))}
      <SeedField
        scene={scene}
        name="Network seed"
        meaning="Another seed gives another random network with the same parameters."
        value={parameters.seed}
        onCommit={set("seed")}
      />
    </>
  );
}
