import { attributeChoice } from "../state/choices.ts";
import { EXAMPLES } from "../state/examples.ts";
import { choose, chooseSource, requested, type Scene } from "../state/scene.ts";
import { keptFiles } from "../state/sources.ts";
import { Select } from "./Select.tsx";
import "./data-picker.css";

const FILES = "files:";

/** An attribute's name, with what the user must know of its origin. */
export function captionOf({ loaded }: Scene, name: string): string {
  return loaded.example?.captions?.[name] ?? name;
}

/** The selects for data, network and first attribute. Any view can show them. */
export function DataPicker({ scene }: { scene: Scene }) {
  const { dataset } = scene.loaded;
  const {
    source,
    network,
    attributes = scene.choices.attributes,
  } = requested.value ?? scene.choices;
  const pickAttribute = (name: string) => {
    const rest = attributes.slice(1).filter((each) => each.name !== name);
    void choose({ attributes: name ? [attributeChoice(name), ...rest] : [], shapes: undefined });
  };
  return (
    <div class="data-picker">
      <div>
        <span aria-hidden="true">Data</span>
        <Select
          label="Data"
          testId="example"
          value={"files" in source ? FILES + source.files : source.example}
          options={[
            ...keptFiles().map((title) => [FILES + title, title] as const),
            ...[...EXAMPLES].map(([name, { title }]) => [name, title] as const),
          ]}
          onPick={(value) =>
            chooseSource(
              value.startsWith(FILES)
                ? { files: value.slice(FILES.length) }
                : { example: value, parameters: {} },
            )
          }
        />
      </div>
      {dataset.networks.length > 1 && (
        <div>
          <span aria-hidden="true">Network</span>
          <Select
            label="Network"
            testId="network-choice"
            value={network ?? dataset.networks[0].name}
            options={dataset.networks.map(({ name }) => [name, name])}
            onPick={(name) => choose({ network: name })}
          />
        </div>
      )}
      <div>
        <span aria-hidden="true">Attribute</span>
        <Select
          label="Attribute"
          testId="attribute"
          value={attributes[0]?.name ?? ""}
          options={[
            ...dataset.attributes.map(({ name }) => [name, captionOf(scene, name)] as const),
            ["", "none"],
          ]}
          onPick={pickAttribute}
        />
      </div>
    </div>
  );
}
