import type { ComponentChildren } from "preact";
import { attributeChoice } from "../state/choices.ts";
import { dialog } from "../state/dialog.ts";
import { EXAMPLES } from "../state/examples.ts";
import { keptFiles } from "../state/own-files.ts";
import { type ChosenData, choose, chooseSource, requested } from "../state/scene.ts";
import { FILES, givenTitles, sourceKey } from "../state/titles.ts";
import { Select } from "./Select.tsx";
import "./data-picker.css";

const RENAME = "rename";
/** Their data is not bundled, so this entry opens a dialog that says where to get it. */
const LAWYERS = "lawyers";

function pickData(value: string): void {
  if (value === LAWYERS || value === RENAME) dialog.value = value;
  else if (value.startsWith(FILES)) void chooseSource({ files: value.slice(FILES.length) });
  else void chooseSource({ example: value, parameters: {} });
}

/** An attribute's name, with what the user must know of its origin. */
export function captionOf({ loaded }: ChosenData, name: string): string {
  return loaded.example?.captions?.[name] ?? name;
}

/** The selects for data, network and first attribute. Any view can show them. */
export function DataPicker({
  scene,
  children,
}: {
  scene: ChosenData;
  children?: ComponentChildren;
}) {
  const { dataset } = scene.loaded;
  const {
    source,
    network,
    attributes = scene.choices.attributes,
  } = requested.value ?? scene.choices;
  const entry = (key: string, title: string) => [key, givenTitles.value.get(key) ?? title] as const;
  const pickAttribute = (name: string) => {
    const rest = attributes.slice(1).filter((each) => each.name !== name);
    void choose({ attributes: name ? [attributeChoice(name), ...rest] : [], shapes: undefined });
  };
  return (
    <div class="data-picker">
      <div data-control="data">
        <span aria-hidden="true">Data</span>
        <Select
          label="Data"
          testId="example"
          value={
            dialog.value === LAWYERS || dialog.value === RENAME ? dialog.value : sourceKey(source)
          }
          options={[
            ...keptFiles().map(([key, title]) => entry(sourceKey({ files: key }), title)),
            ...[...EXAMPLES].map(([name, { title }]) => entry(name, title)),
            [LAWYERS, "Lazega’s lawyers…"],
            [RENAME, "Rename this data…"],
          ]}
          onPick={pickData}
        />
      </div>
      {dataset.networks.length > 1 && (
        <div data-control="data">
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
      <div data-control="attribute">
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
      {children}
    </div>
  );
}
