import type { ComponentChildren } from "preact";
import { counted } from "../controls/wording.ts";
import { isLocal } from "../export/share-link.ts";
import { CopyField } from "./CopyField.tsx";
import { QR_CAPACITY, QrCode } from "./QrCode.tsx";

/** Past this many characters some mail and chat programs cut a link, and a QR code is dense. */
const LONG = 1000;

interface Props {
  link: string;
  /** What the link opens. */
  about: ComponentChildren;
  children?: ComponentChildren;
}

export function LinkWithCode({ link, about, children }: Props) {
  const fits = link.length <= QR_CAPACITY;
  const length = counted(link.length, "character");
  return (
    <div class={fits ? "ways with-code" : "ways"}>
      <div class="words">
        <section>
          <p>{about}</p>
          <CopyField label="Link" text={link} />
        </section>
        {isLocal(link) && (
          <p class="caution">
            This page runs on your own computer, so the link{fits && " and the QR code"} will not
            work on other devices. Put the site on a web server to share it.
          </p>
        )}
        {!fits && <p class="quiet">The link has {length}, which is too long for a QR code.</p>}
        {fits && link.length > LONG && (
          <p class="quiet">
            The link has {length}, so the QR code has very small squares. Scan it from nearby.
          </p>
        )}
        {children}
      </div>
      {fits && <QrCode text={link} />}
    </div>
  );
}
