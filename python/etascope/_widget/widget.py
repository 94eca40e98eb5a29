"""The widget that `explore` returns. www/notebook/widget.ts is its other half."""

import math
import os
import sys
from pathlib import Path
from typing import Any, ClassVar

import anywidget
import ipywidgets
import traitlets

from .._checks import real, whole
from .._results.partition import Partition
from .network import ShownNetwork
from .page import built_file, gzipped_page, page_with

# Only the browser sets these, so it needs no copy back.
_FROM_PAGE = {"sync": True, "echo_update": False}


def _eta_to_json(eta: float, _widget: object = None) -> float | str:
    return "inf" if eta == math.inf else eta


# In Colab's traitlets, 5.7, a trait takes no type arguments.
class _Eta(traitlets.TraitType):  # type: ignore[type-arg]
    default_value = 0.0

    def validate(self, _widget: object, value: object) -> float:
        eta = real("eta", value)
        if not eta >= 0:
            raise ValueError(f"eta must be a number that is at least 0, or math.inf, but is {eta}")
        return eta


class _Height(traitlets.TraitType):  # type: ignore[type-arg]
    default_value = 1

    def validate(self, _widget: object, value: object) -> int:
        return whole(1)("height", value)


class _Page(anywidget.AnyWidget):
    """Never displayed. All widgets share it, so that the page goes to the browser once."""

    _esm = "export default { render() {} };"
    _shared: ClassVar["_Page | None"] = None

    html = traitlets.Bytes().tag(sync=True)

    @classmethod
    def shared(cls) -> "_Page":
        # marimo closes a cell's widgets when it runs the cell again, so there each has its own.
        marimo = sys.modules.get("marimo")
        if marimo and marimo.running_in_notebook():
            return cls(html=gzipped_page())
        # Widget.close_all() closes this one too.
        if cls._shared is None or cls._shared.comm is None:
            cls._shared = cls(html=gzipped_page())
        return cls._shared


class Widget(anywidget.AnyWidget):
    """Etascope's page in a notebook. `etascope.explore` makes one.

    Its state holds the whole network. So does a notebook that is saved with its widgets' state.

    Attributes:
        eta: The slider's value. Set it to move the slider; `math.inf` is its right end.
        selection: The selected nodes, as the objects that went in.
        height: In pixels. It can be set.
    """

    eta = _Eta().tag(sync=True, to_json=_eta_to_json)
    height = _Height().tag(sync=True)
    selection: "traitlets.List[Any]" = traitlets.List(read_only=True)

    _page = traitlets.Instance(_Page).tag(sync=True, **ipywidgets.widget_serialization)
    _workspace = traitlets.Bytes().tag(sync=True)
    _key = traitlets.Unicode().tag(sync=True)
    _address = traitlets.Unicode().tag(**_FROM_PAGE)
    _selected: "traitlets.List[int]" = traitlets.List().tag(**_FROM_PAGE)
    _shown = traitlets.Dict().tag(**_FROM_PAGE)
    _partition = traitlets.Dict().tag(**_FROM_PAGE)

    def __init__(self, network: ShownNetwork, eta: float, height: int) -> None:
        self._esm, self._css = built_file("widget.js").decode(), built_file("widget.css").decode()
        self._network = network
        self._result: tuple[object, Partition] | None = None
        super().__init__(
            eta=eta,
            height=height,
            _page=_Page.shared(),
            _workspace=network.gzipped_workspace,
            _key=network.key,
        )

    @traitlets.observe("_selected")
    def _select(self, _change: object) -> None:
        self.set_trait("selection", [self._network.nodes[node] for node in self._selected])

    @property
    def partition(self) -> Partition:
        """The partition on screen, under the settings on screen.

        The page can answer only between cells. Until it has answered for the present `eta`,
        the search runs in Python.
        """
        state = (self.eta, self._shown, self._partition)
        if self._result is None or self._result[0] != state:
            self._result = (state, self._present_partition())
        return self._result[1]

    def _present_partition(self) -> Partition:
        shown = self._shown
        # The user's own partition is the same at every eta.
        if shown and (shown["own"] or float(shown["eta"]) == self.eta):
            return self._network.score(
                shown["settings"], self.eta, own=shown["own"], **self._partition
            )
        return self._network.search(shown.get("settings"), self.eta)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the page, the network and the present view as one HTML file that works offline.

        Whoever has the file has every name and attribute of the network.
        """
        eta = _eta_to_json(self.eta)
        Path(path).write_bytes(page_with(self._workspace, self._key, self._address, eta))

    def __repr__(self) -> str:
        return f"<Etascope widget of {len(self._network.nodes):,} nodes at eta {self.eta:g}>"
