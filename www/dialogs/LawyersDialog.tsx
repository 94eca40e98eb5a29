import { OpenButton } from "../controls/OpenButton.tsx";
import { Dialog } from "./Dialog.tsx";

const ARCHIVE = "https://www.stats.ox.ac.uk/~snijders/siena/LazegaLawyers.zip";

export function LawyersDialog() {
  return (
    <Dialog title="Lazega’s lawyers">
      <p>
        The paper’s own data: friendship, advice and work among the 71 lawyers of one firm,
        collected by Emmanuel Lazega. It does not come with Etascope, but it opens just as it is
        distributed.
      </p>
      <ol>
        <li>
          Download{" "}
          <a href={ARCHIVE} target="_blank" rel="noreferrer">
            LazegaLawyers.zip
          </a>{" "}
          from the Siena pages at Oxford.
        </li>
        <li>Drop it here, zipped or unpacked.</li>
        <li>Set η to 0, 0.7 and 1.25 for the paper’s Figure 3.</li>
      </ol>
      <div class="drop-here">
        <span class="quiet">Drop the archive, or</span>
        <OpenButton label="Choose the file" />
      </div>
    </Dialog>
  );
}
