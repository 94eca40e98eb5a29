import { useEffect, useState } from "preact/hooks";
import { ANSWERS_ARE_READABLE } from "../controls/homework-words.ts";
import type { SharedLesson } from "../state/lesson-files.ts";
import { reasonOf } from "../state/notices.ts";
import { packLesson } from "../state/saved/lesson-link.ts";
import { ForACourse } from "./ForACourse.tsx";
import { LinkWithCode } from "./LinkWithCode.tsx";

/** The lesson alone, without the view or any answers of whoever shares it. */
export function ShareLesson({ id, source, step = 0 }: SharedLesson) {
  const [found, setFound] = useState<{ packed?: string; failure?: string }>();
  useEffect(() => {
    packLesson(source).then(
      (packed) => setFound({ packed }),
      (error) => setFound({ failure: `No link could be made: ${reasonOf(error)}` }),
    );
  }, [source]);
  if (!found) return <p role="status">Making the link…</p>;
  const { packed, failure = "This lesson is too large for a link." } = found;
  if (!id && !packed) return <p>{failure} Send its file, which Save in the editor writes.</p>;
  const named = id ? `lesson=${encodeURIComponent(id)}` : `lesson-text=${packed}`;
  const link = `${location.href.split("#")[0]}#tab=lessons${step ? `&step=${step + 1}` : ""}&${named}`;
  const about = id
    ? "This link opens the lesson at its first step. It holds none of your answers."
    : "This link holds the lesson itself, with any network in it. Nothing is uploaded.";
  return (
    <LinkWithCode link={link} about={about}>
      {/^### +Task/m.test(source) && <p class="quiet">{ANSWERS_ARE_READABLE}</p>}
      <ForACourse embedded={`${link}&mode=embed`} />
    </LinkWithCode>
  );
}
