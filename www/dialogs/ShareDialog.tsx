import { useEffect, useState } from "preact/hooks";
import { counted } from "../controls/wording.ts";
import { WORKSPACE } from "../export/menu.ts";
import {
  isLocal,
  partitionFits,
  portableSource,
  sharedPartition,
  shareLink,
} from "../export/share-link.ts";
import type { Source } from "../state/choices.ts";
import { reasonOf } from "../state/notices.ts";
import { type Scene, scene } from "../state/scene.ts";
import { CopyField } from "./CopyField.tsx";
import { Dialog } from "./Dialog.tsx";
import { ForACourse } from "./ForACourse.tsx";
import { QR_CAPACITY, QrCode } from "./QrCode.tsx";
import { useDownload, useLifetime } from "./use-download.tsx";

/** Past this many characters some mail and chat programs cut a link, and a QR code is dense. */
const LONG = 1000;

function FileOffer({ reason }: { reason: string }) {
  const { button, status } = useDownload();
  return (
    <section>
      <p>{reason}</p>
      <div class="row">{button(WORKSPACE)}</div>
      {status}
    </section>
  );
}

function Link({ of, source }: { of: Scene; source: Source }) {
  const [link, carriesData] = [shareLink(of, source), "files" in source];
  const fits = link.length <= QR_CAPACITY;
  const length = counted(link.length, "character");
  return (
    <div class={fits ? "ways with-code" : "ways"}>
      <div class="words">
        <section>
          <p>
            {carriesData
              ? "This link holds the network itself, with all its names and attributes. Nothing is uploaded, and whoever has the link has the data."
              : "This link opens the view that you see now."}
            {sharedPartition() && " It holds your own partition too."}
          </p>
          <CopyField label="Link" text={link} />
        </section>
        {isLocal(link) && (
          <p class="caution">
            This page runs on your own computer, so the link{fits && " and the QR code"} will not
            work on other devices. Put the site on a web server to share it.
          </p>
        )}
        {!fits && <p class="quiet">At {length}, the link is too long for a QR code.</p>}
        {fits && link.length > LONG && (
          <p class="quiet">At {length}, the QR code is dense: scan it from nearby.</p>
        )}
        {carriesData && (
          <FileOffer reason="A file also keeps the positions and the path, and no mail program can cut it short." />
        )}
        <ForACourse embedded={shareLink(of, source, "embed")} />
      </div>
      {fits && <QrCode text={link} />}
    </div>
  );
}

function Ways({ of }: { of: Scene }) {
  const signal = useLifetime();
  const [found, setFound] = useState<{ source?: Source; failure?: string }>();
  useEffect(() => {
    portableSource(of, signal).then(
      (source) => setFound({ source }),
      (error) => setFound({ failure: `No link could be made: ${reasonOf(error)}` }),
    );
  }, [of.loaded]);
  if (!found) return <p role="status">Making the link…</p>;
  const { source, failure } = found;
  if (!source || !partitionFits(source)) {
    const large = source ? "With your own partition, this view" : "This network";
    const reason = failure ?? `${large} is too large for a link.`;
    return <FileOffer reason={`${reason} Send a workspace file, which opens like any other.`} />;
  }
  return <Link of={of} source={source} />;
}

export function ShareDialog() {
  return (
    <Dialog title="Share" class="share">
      {scene.value ? (
        <Ways key={scene.value.loaded} of={scene.value} />
      ) : (
        <p>There is no network yet.</p>
      )}
    </Dialog>
  );
}
