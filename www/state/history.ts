// Keeps the address and the page in step, so that reload, Back and a copied link restore the view.
import { batch, effect, signal } from "@preact/signals";
import { readAddress, writeAddress } from "./address.ts";
import { type Choices, DEFAULT_TAU, defaultChoices } from "./choices.ts";
import { readDisplay } from "./display-address.ts";
import { DEFAULT_EXAMPLE, FIRST_ETA } from "./examples.ts";
import { keyHeld, watchHeldKeys } from "./held-key.ts";
import { clearNotices, notify, reasonOf } from "./notices.ts";
import { followOwn, ownParameter } from "./own-partition/edits.ts";
import { chosenData, eta, requested, show } from "./scene.ts";

const RETRY_MS = 500;

/** Address parameters that belong to the shell or to a tab. */
export const extras = signal<Readonly<Record<string, string>>>({});
/** True while a control is held. The whole gesture then makes one entry in the history. */
export const dragging = signal(false);

/** While the page follows the address, it corrects the present entry and adds none. */
let following = 0;
/** The fragment that the page last read or wrote. */
let known = "";
/** The one that it last read, as it was before the page filled in the defaults. */
let followed = "";
/** Whether the user has changed the view since the address was last read or written. */
let entryDue = false;

export function linkHad(parameter: string): boolean {
  return new URLSearchParams(followed.slice(1)).has(parameter);
}

/** A link changes the address a moment before `hashchange` tells. Writing it then loses the link. */
export function addressIsAhead(): boolean {
  return location.hash !== known;
}

export function setExtra(name: string, value: string | undefined): void {
  const { [name]: _, ...others } = extras.peek();
  extras.value = value === undefined ? others : { ...others, [name]: value };
}

/** Makes a change that corrects the present entry in the history, and adds none. */
export function amend(change: () => void): void {
  following++;
  change();
  // Inside a batch, the address is written only when the batch ends.
  queueMicrotask(() => following--);
}

/** As `setExtra`, for a value that changes too often to leave an entry in the history each time. */
export function amendExtra(name: string, value: string | undefined): void {
  if (extras.peek()[name] !== value) amend(() => setExtra(name, value));
}

/** The fragment that restores what is on screen. */
export function currentAddress(): string | undefined {
  const choices = chosenData.value?.choices;
  return (
    choices &&
    writeAddress({ choices, eta: eta.value, own: ownParameter.value, extras: extras.value })
  );
}

/** What to try if the address asks for the impossible, giving up as little as it can. */
function fallback(choices: Choices, failure: unknown): Choices | undefined {
  const { source } = choices;
  const safest = defaultChoices({ example: DEFAULT_EXAMPLE, parameters: {} });
  if ("example" in source) {
    // The core's message about an option begins with the option's name.
    const { [reasonOf(failure).split(" ")[0]]: bad, ...parameters } = source.parameters;
    if (bad !== undefined) return { ...choices, source: { ...source, parameters } };
  }
  if (choices.flow !== "undirected") return { ...choices, flow: "undirected", tau: DEFAULT_TAU };
  if ("example" in source && Object.keys(source.parameters).length > 0) {
    return { ...choices, source: { ...source, parameters: {} } };
  }
  return "example" in source && source.example === DEFAULT_EXAMPLE ? undefined : safest;
}

async function follow(): Promise<void> {
  known = followed = location.hash;
  entryDue = false;
  const address = readAddress(location.href.includes("#") ? known : `eta=${FIRST_ETA}`);
  const complaints = new Set([...address.complaints, ...readDisplay(address.extras).complaints]);
  const before = { eta: eta.peek(), extras: extras.peek() };
  following++;
  clearNotices();
  // Together, or the address would be written with the new η and the old network.
  batch(() => {
    extras.value = address.extras;
    eta.value = address.eta;
    requested.value = address.choices;
    // An address that is not about the user's partition leaves it for when they turn to it again.
    if (!address.own && address.extras.edit !== "1") return;
    for (const each of followOwn(address.choices.source, address.own)) complaints.add(each);
  });
  for (let choices: Choices | undefined = address.choices; choices; ) {
    try {
      for (const each of (await show(choices)) ?? []) complaints.add(each);
      break;
    } catch (error) {
      complaints.add(reasonOf(error));
      if ("files" in choices.source && chosenData.peek()) {
        // A link whose network does not open leaves the work on screen as it was.
        [eta.value, extras.value] = [before.eta, before.extras];
        break;
      }
      choices = fallback(choices, error);
    }
  }
  following--;
  for (const each of complaints) {
    if (!chosenData.peek()) notify({ kind: "error", text: `Etascope could not start: ${each}` });
    else notify({ kind: "note", text: `Part of the address was ignored: ${each}` });
  }
}

/** Says whether the browser took it. Past its rate limit Chromium ignores a write, and Safari throws. */
function write(address: string): boolean {
  try {
    // A frame's entries would go into the Back button of the page around it.
    history[entryDue && parent === window ? "pushState" : "replaceState"](null, "", address);
  } catch {
    return false;
  }
  const taken = location.hash !== known;
  known = location.hash;
  return taken;
}

export function followAddress(): void {
  addEventListener("hashchange", follow);
  watchHeldKeys();
  void follow();
  let last: string | undefined;
  effect(() => {
    const address = currentAddress();
    if (!address || requested.value || dragging.value) return;
    entryDue ||= address !== last && following === 0;
    last = address;
    // Its repeats would use up the browser's rate limit.
    if (keyHeld.value) return;
    let retry: ReturnType<typeof setTimeout> | undefined;
    const attempt = () => {
      if (address === known || addressIsAhead() || write(address)) entryDue = false;
      else retry = setTimeout(attempt, RETRY_MS);
    };
    attempt();
    return () => clearTimeout(retry);
  });
}
