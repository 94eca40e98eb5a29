// Where the reader is in the lessons. The address is the only record, so every place has a link.
import { computed } from "@preact/signals";
import { writeAddress } from "../../state/address.ts";
import { fitted } from "../../state/choices.ts";
import { extras } from "../../state/history.ts";
import { ownParameter } from "../../state/own-partition/edits.ts";
import { eta, type Scene, scene } from "../../state/scene.ts";
import type { Lesson } from "./lesson.ts";
import { LESSONS } from "./library.ts";
import { addressOf, type Setting } from "./view-line.ts";
import { IN_ADDRESS } from "./views/options.ts";

export interface Place {
  readonly lesson: Lesson;
  /** From 0. */
  readonly step: number;
  readonly shown: boolean;
}

/** In reading order: each step with its question, and then with its answer. */
const PLACES: readonly Place[] = LESSONS.flatMap((lesson) =>
  lesson.steps.flatMap((_, step) => [false, true].map((shown) => ({ lesson, step, shown }))),
);

/** Undefined on the list of lessons. */
export const place = computed(() => {
  const { lesson, step = "1", shown } = extras.value;
  const within = PLACES.filter((each) => each.lesson.id === lesson);
  const asked = within.filter((each) => each.step + 1 === Number(step));
  return asked[shown === "1" ? 1 : 0] ?? (within[0] as Place | undefined);
});

/** Undefined past either end, which is where the list of lessons is. */
export function beside(from: Place | undefined, by: 1 | -1): Place | undefined {
  return PLACES[(from ? PLACES.indexOf(from) : -1) + by];
}

export function settingAt({ lesson, step, shown }: Place): Setting {
  return shown ? lesson.steps[step].after : lesson.steps[step].before;
}

/** Whether the scene has the data that the setting asks for, at whatever η. */
export function fits({ choices, loaded }: Scene, setting: Setting): boolean {
  if (!setting.address.example) return true;
  const wanted = fitted(addressOf(setting).choices, loaded.dataset, loaded.attribute).choices;
  const [asked, open] = [wanted, choices].map((each) =>
    writeAddress({ choices: each, eta: 0, extras: {} }),
  );
  return asked === open;
}

/** A student's own partition stays while the view does, as when they only turn to the answer. */
function keepsOwnPartition(setting: Setting | undefined): boolean {
  if (!place.value || setting !== settingAt(place.value)) return false;
  const { example } = setting.address;
  return !example || (scene.value !== undefined && fits(scene.value, setting));
}

/** The address of a place, or of the list. What belongs to the shell stays as it is. */
export function linkTo(to: Place | undefined): string {
  const setting = to && settingAt(to);
  const own = {
    lesson: to?.lesson.id,
    step: to && String(to.step + 1),
    shown: to?.shown ? "1" : undefined,
    ...Object.fromEntries(IN_ADDRESS.map((name) => [name, setting?.options[name]])),
  };
  const others = Object.entries(extras.value).filter(([name]) => !(name in own));
  const given = Object.entries(own).filter((entry): entry is [string, string] => Boolean(entry[1]));
  const asked = addressOf(setting ?? { view: "explore", address: {}, options: {} });
  const { example, eta: named } = setting?.address ?? {};
  return writeAddress({
    choices: example ? asked.choices : (scene.value?.choices ?? asked.choices),
    eta: example || named ? asked.eta : eta.value,
    own: keepsOwnPartition(setting) ? ownParameter.value : undefined,
    extras: Object.fromEntries([...others, ...given]),
  });
}
