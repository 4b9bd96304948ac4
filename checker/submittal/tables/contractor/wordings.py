"""Other ways to word a figure of the design basis, put into the one way that is read."""

from __future__ import annotations

import re

_N = r"(?:[0-9]*\.)?[0-9]+"
_HEAT = r"(?<![0-9.,])([12],?[0-9]{3}|9[0-9]{2})(?![0-9]|[.,][0-9])"
_JOINT = "(?:threaded|screwed|welded|flanged|pressed)"
_REWORDINGS = [
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        # Of a range of supply pressures, only the least can be counted on.
        (
            rf'(?<![\w./-])([4-9]|1[0-3])"? ?(?:-|to) ?{_N}'
            r'(?= ?(?:"|in\w*\.?)? ?w\.? ?c)(?!.*(?:drop|loss))',
            r"\1",
        ),
        (r"\bdesign (?=pressure\W+[0-9.]+ ?(?:\"|in\w*\.?)? ?w\.? ?c\b(?!.*(?:drop|loss)))", ""),
        (r"\b4 ?(?:oz|ounces?)\b", "0.25 psi"),
        (r"((?:w\.? ?c\.?|psig?)) / (?=[0-9.])", r"\1, "),
        (
            r"\b(?:to|at) (?:the )?(?:farthest|furthest|most remote|last) appliance(?=\W*$)",
            "longest",
        ),
        (r"\bc\.f\b\.?", "cf"),
        (r"\bspec\.? grav\b\.?", "gravity"),
        (
            rf"((?:heat(?:ing)?|btu|calorific) (?:value|content)|hhv)\W+{_HEAT}(?: btu)?$",
            r"\1: \2 Btu/cf",
        ),
        (rf"\b1 (?:cfh?|cu\.? ?ft\.?|cubic foot) ?= ?{_HEAT} ?btu\S*", r"\1 Btu/cf"),
        (rf"\bcfh ?= ?(?:btu\S*|input) ?(?:/|\xf7|divided by) ?{_HEAT}", r"\1 Btu/cf"),
        (rf"\bdivide (?:\w+ )?btu\S* by {_HEAT}(?= (?:to|for) .*(?:cfh|cubic))", r"\1 Btu/cf"),
        (
            r"^((?:type of )?(?:fuel|gas)(?: type)?): *(?:nat\.?|n\.g\.?|natural)$",
            r"\1: natural gas",
        ),
        (r"^((?:type of )?(?:fuel|gas)(?: type)?): *l\.?p\.?$", r"\1: propane"),
        # What is said of other things takes nothing from what is said of the pipe.
        (rf"\b{_JOINT} or {_JOINT}\b", ""),
        (r", (?=no (?:csst|copper|galvanized|diversity)\b)", "; "),
        (r",? (?:with|w/) (?=(?:[\w-]+ ){0,2}(?:connectors?|valves?)\b)", "; "),
    )
]


def reworded(text: str) -> str:
    for pattern, plain in _REWORDINGS:
        text = pattern.sub(plain, text)
    return text
