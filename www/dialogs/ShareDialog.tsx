import { useEffect, useState } from "preact/hooks";
import { WORKSPACE } from "../export/menu.ts";
import {
  partitionFits,
  portableSource,
  sharedComparison,
  sharedPartition,
  shareLink,
} from "../export/share-link.ts";
import { HIDDEN_NOTE } from "../state/data-edits/hide-names.ts";
import { lessonToShare } from "../state/files/lesson-files.ts";
import { reasonOf } from "../state/messages/notices.ts";
import { givenNames, scene } from "../state/page.ts";
import type { Scene } from "../state/scene/scene-types.ts";
import type { Source } from "../state/settings/choices.ts";
import { Dialog } from "./Dialog.tsx";
import { ForACourse } from "./ForACourse.tsx";
import { LinkWithCode } from "./LinkWithCode.tsx";
import { ShareLesson } from "./ShareLesson.tsx";
import { useDownload, useLifetime } from "./use-download.tsx";

const WITH_NAMES =
  "This link holds the network itself, with the names and attributes of all its nodes. To leave out the names, first tick Hide names in Explore.";
const WITHOUT_NAMES =
  "This link holds the network and its labels, but not the names. The order of the nodes is hidden too. In a small class, people may still recognise each other.";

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
  const carriesData = "files" in source;
  const opens = carriesData
    ? `${of.loaded.dataset.notes.includes(HIDDEN_NOTE) ? WITHOUT_NAMES : WITH_NAMES} Nothing is uploaded. Anyone who has the link can see the data.`
    : "This link opens the view that you see now.";
  const compared = sharedComparison(of, source);
  const about = [
    opens,
    sharedPartition() && "The link holds your own partition too.",
    givenNames.value.length > 0 &&
      "The link leaves out the names that you gave to modules. To share those names, send a workspace file.",
    compared?.fits && `The link holds the modules of ${compared.name} too.`,
    compared?.fits === false &&
      `The link has no room for the modules of ${compared.name}, so send that file too.`,
  ]
    .filter(Boolean)
    .join(" ");
  return (
    <LinkWithCode link={shareLink(of, source)} about={about}>
      {carriesData && (
        <FileOffer reason="A file also keeps the positions of the nodes, and the modules found for every η. Some mail programs break long links, but they do not break files." />
      )}
      <ForACourse embedded={shareLink(of, source, "embed")} />
    </LinkWithCode>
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
    return (
      <FileOffer
        reason={`${reason} Send a workspace file instead. Etascope opens it like any other file.`}
      />
    );
  }
  return <Link of={of} source={source} />;
}

export function ShareDialog() {
  return (
    <Dialog title="Share" class="share">
      {lessonToShare.value ? (
        <ShareLesson {...lessonToShare.value} />
      ) : scene.value ? (
        <Ways key={scene.value.loaded} of={scene.value} />
      ) : (
        <p>There is no network yet.</p>
      )}
    </Dialog>
  );
}
