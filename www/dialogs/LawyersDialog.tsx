import { OpenButton } from "../controls/OpenButton.tsx";
import { Dialog } from "./Dialog.tsx";

const ARCHIVE = "https://www.stats.ox.ac.uk/~snijders/siena/LazegaLawyers.zip";

export function LawyersDialog() {
  return (
    <Dialog title="Lazega’s lawyers">
      <p>
        The paper by Emmons and Mucha uses this data: friendship, advice and work among the 71
        lawyers of one firm. Emmanuel Lazega collected it. The data is not included in Etascope, but
        you can download it and open it without changes.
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
