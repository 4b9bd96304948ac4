"""Which of a drawing's entities it shows."""

from __future__ import annotations

from typing import Any

from checker.drafting.dxf.lettering import plain

FROZEN, OFF, INVISIBLE = "frozen", "switched off", "invisible"


class Visibility:
    def __init__(self, document: Any) -> None:
        self._states = {
            plain(layer.dxf.name).lower(): FROZEN if layer.is_frozen() else OFF
            for layer in document.layers
            if layer.is_frozen() or layer.is_off()
        }

    def of_layer(self, layer: str) -> str:
        return self._states.get(layer.lower(), "")

    def why_hidden(self, entity: Any, layer: str) -> str:
        """Freezing a block's layer hides all of it; switching that off spares its other layers."""
        if entity.dxf.is_supported("invisible") and entity.dxf.get("invisible"):
            return INVISIBLE
        state = self.of_layer(layer)
        return "" if state == OFF and entity.dxftype() == "INSERT" else state
