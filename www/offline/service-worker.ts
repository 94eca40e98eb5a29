// Serves the site from the browser's cache. A new version waits until no other tab shows the old
// one, since a tab loads its views late and the old files go when the new version starts.
import { clientsClaim } from "workbox-core";
import { type PrecacheEntry, precacheAndRoute } from "workbox-precaching";
import { OTHER_TABS, TAKE_OVER } from "./messages.ts";

declare const SITE_FILES: PrecacheEntry[];
/** TypeScript cannot take a service worker's own types together with the page's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: { matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  onmessage(event: MessageEvent & { waitUntil(work: Promise<void>): void }): void;
};

// Workbox names the cache after the site's folder, which keeps two copies on one host apart.
precacheAndRoute(SITE_FILES, { ignoreURLParametersMatching: [/^/], cleanURLs: false });
clientsClaim();

async function takeOverIfAlone(asker: MessageEventSource | null): Promise<void> {
  const clients = await self.clients.matchAll({ includeUncontrolled: true });
  const folders = clients.map(({ url }) => url.replace(/(index\.html)?([?#].*)?$/, ""));
  const tabs = folders.filter((folder) => folder === self.registration.scope);
  if (tabs.length > 1) asker?.postMessage(OTHER_TABS);
  else await self.skipWaiting();
}

self.onmessage = (event) => {
  if (event.data === TAKE_OVER) event.waitUntil(takeOverIfAlone(event.source));
};
