import { useRef } from "preact/hooks";
import { useLoaded } from "../controls/use-loaded.ts";
import { unlinked } from "../state/page.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Display } from "./Display.tsx";
import { DropTarget } from "./DropTarget.tsx";
import "./shell.css";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { Presenter } from "./Presenter.tsx";
import { openTab, type Tab, tab } from "./tabs.ts";

function View({ of }: { of: Tab }) {
  const Loaded = useLoaded(of.title, of.load);
  if (of.needsLinks && unlinked.value) {
    return (
      <p class="unlinked">
        This drawing has no links yet, so the walker cannot move. Draw a link first.
        <button type="button" class="button" onClick={() => openTab("explore")}>
          Go on drawing
        </button>
      </p>
    );
  }
  return Loaded ? <Loaded /> : null;
}

export function App() {
  const main = useRef<HTMLElement>(null);
  return (
    <>
      <button type="button" class="button skip" onClick={() => main.current?.focus()}>
        Skip to {tab.value.title}
      </button>
      <Header />
      <main ref={main} tabIndex={-1} aria-label={tab.value.title}>
        <View key={tab.value.id} of={tab.value} />
      </main>
      <Notices />
      <Dialogs />
      <DropTarget />
      <Display />
      <Presenter />
    </>
  );
}
