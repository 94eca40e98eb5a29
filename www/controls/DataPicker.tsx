import type { ComponentChildren } from "preact";
import type { Dataset } from "../engine/records.ts";
import { chooseSource } from "../state/data/choose-source.ts";
import { ownEntries } from "../state/data/own-files.ts";
import { FILES, givenTitles, sourceKey } from "../state/data/titles.ts";
import { EXAMPLES } from "../state/examples.ts";
import { dialog } from "../state/messages/dialog.ts";
import { choose, requested } from "../state/page.ts";
import type { ChosenData, Scene } from "../state/scene/scene-types.ts";
import { withAttributes } from "../state/settings/attribute-choices.ts";
import { ALL_LAYERS, attributeChoice, isAllLayers } from "../state/settings/choices.ts";
import { Select } from "./Select.tsx";
import "./data-picker.css";

/** The entries that open a dialog. The lawyers' data is not bundled, so theirs says where to get it. */
const DIALOGS = [
  ["lawyers", "Lazega’s lawyers…"],
  ["rename", "Rename this data…"],
  ["stored", "Stored data…"],
] as const;

const dialogEntry = (value?: string) => DIALOGS.find(([name]) => name === value)?.[0];

/** An earlier version is listed only while it is on screen, as after Back. */
function ownOptions(shown: string) {
  return ownEntries(shown).flatMap(({ key, label, earlier }) => [
    [sourceKey({ files: key }), label] as const,
    ...earlier
      .filter((each) => sourceKey({ files: each.key }) === shown)
      .map((each) => [shown, `${each.name || each.title} (earlier version)`] as const),
  ]);
}

function pickData(value: string): void {
  if (dialogEntry(value)) dialog.value = dialogEntry(value);
  else if (value.startsWith(FILES)) void chooseSource({ files: value.slice(FILES.length) });
  else void chooseSource({ example: value, parameters: {} });
}

/** The Network menu's value for layers. No network's name holds a line break. */
const TOGETHER = "\n";

function pickNetwork(name: string): void {
  const isLayers = name === TOGETHER;
  void choose({ network: isLayers ? undefined : name, layers: isLayers ? ALL_LAYERS : undefined });
}

function layersText(layers: readonly string[], { networks }: Dataset): string {
  const count = isAllLayers(layers) ? "all" : `${layers.length} of`;
  return `${count} ${networks.length} together, as layers`;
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
  scene: ChosenData | Scene;
  children?: ComponentChildren;
}) {
  const { dataset } = scene.loaded;
  const {
    source,
    network,
    layers,
    numbers,
    attributes = scene.choices.attributes,
  } = requested.value ?? scene.choices;
  const entry = (key: string, title: string) => [key, givenTitles.value.get(key) ?? title] as const;
  const pickAttribute = (name: string) => {
    const rest = attributes.slice(1).filter((each) => each.name !== name);
    const picked = name ? [attributeChoice(name), ...rest] : [];
    const binnable = "model" in scene ? scene.model.binnable : [];
    void choose({
      ...withAttributes({ attributes, numbers }, picked, binnable),
      shapes: undefined,
    });
  };
  return (
    <div class="data-picker">
      <div data-control="data">
        <span aria-hidden="true">Data</span>
        <Select
          label="Data"
          testId="example"
          value={dialogEntry(dialog.value) ?? sourceKey(source)}
          options={[
            ...ownOptions(sourceKey(source)),
            ...[...EXAMPLES].map(([name, { title }]) => entry(name, title)),
            ...DIALOGS,
          ]}
          onPick={pickData}
        />
      </div>
      {(dataset.networks.length > 1 || scene.choices.layers) && (
        <div data-control="data">
          <span aria-hidden="true">Network</span>
          <Select
            label="Network"
            testId="network-choice"
            value={network ?? (layers?.length ? TOGETHER : dataset.networks[0].name)}
            options={[
              [TOGETHER, layersText(layers?.length ? layers : ALL_LAYERS, dataset)],
              ...dataset.networks.map(({ name }) => [name, name] as const),
            ]}
            onPick={pickNetwork}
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
        {scene.loaded.example?.modelLabelled?.includes(attributes[0]?.name) && (
          <span class="origin">
            <span>=</span> labelled by AI
          </span>
        )}
      </div>
      {children}
    </div>
  );
}
