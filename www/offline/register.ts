// Keeps the site for use offline, and moves to a new version only when no work can be lost.
import { effect, signal } from "@preact/signals";
import { mode } from "../state/display.ts";
import { notify } from "../state/notices.ts";
import { settled } from "../state/scene.ts";
import { isSite } from "./copies.ts";
import { OTHER_TABS, TAKE_OVER } from "./messages.ts";

const SCRIPT = "service-worker.js";

/** True once the browser holds every file of the site. */
export const keptOffline = signal(false);

/** Reloads as the new version, or calls `refused` if other tabs still need the old one. */
function takeUp(waiting: ServiceWorker, refused?: () => void): void {
  const { serviceWorker } = navigator;
  serviceWorker.oncontrollerchange = () => location.reload();
  serviceWorker.onmessage = ({ data }) => {
    if (data !== OTHER_TABS) return;
    serviceWorker.oncontrollerchange = null;
    refused?.();
  };
  waiting.postMessage(TAKE_OVER);
}

function offer(registration: ServiceWorkerRegistration, text: string): void {
  const refused = () =>
    offer(registration, "The new version starts once Etascope’s other tabs are closed.");
  const run = () =>
    registration.waiting ? takeUp(registration.waiting, refused) : location.reload();
  notify({ kind: "note", text, action: { label: "Reload", run } });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register(SCRIPT);
  const tell = () => {
    // A class or a course page's reader should not be interrupted.
    if (!registration.waiting || !registration.active || mode.peek()) return;
    offer(registration, "A new version of Etascope is ready.");
  };
  const watch = () => registration.installing?.addEventListener("statechange", tell);
  registration.addEventListener("updatefound", watch);
  watch();
  tell();
}

async function takeUpWaiting(): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration();
  // In a sub-folder of another copy, the registration found may be that copy's.
  if (registration?.scope !== new URL(".", location.href).href) return;
  // A reload alone does not end the old version. Nothing has been done yet, so now is the time.
  if (registration.waiting) takeUp(registration.waiting);
}

export function keepOffline(): void {
  let container: ServiceWorkerContainer | undefined;
  try {
    container = navigator.serviceWorker;
  } catch {
    // A sandboxed frame refuses even the question.
  }
  if (!isSite || !container) return;
  const own = new URL(SCRIPT, location.href).href;
  const look = () => {
    keptOffline.value = container.controller?.scriptURL === own;
  };
  container.addEventListener("controllerchange", look);
  look();
  // Private windows and lost connections make these fail, and the page works as well without.
  takeUpWaiting().catch(() => {});
  let asked = false;
  // The first partition has the network to itself.
  effect(() => {
    if (asked || !settled.value) return;
    asked = true;
    const attempt = () => register().catch(() => {});
    void attempt();
    addEventListener("online", attempt);
  });
}
