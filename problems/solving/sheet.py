"""A case restated and worked from end to end, as one document."""

from __future__ import annotations

import importlib
from collections.abc import Mapping
from typing import NamedTuple

from derive.convention import Convention
from derive.mechanics.case import Case
from problems.document import Block, Document, Heading
from problems.pages import reading_guide
from problems.working import Working


class Sheet(NamedTuple):
    working: Working
    document: Document


def worked_solution(case: Case, units: Mapping[str, str], convention: Convention) -> Sheet:
    """`units` maps the SI units that lines name, such as "kN*m", to those that are printed."""
    w = Working(convention, units)
    data: list[Block] = []
    moments = []
    if case.solution:
        for name, extreme, sign in (
            ("M_max", case.solution.moment_max, 1),
            ("M_min", case.solution.moment_min, -1),
        ):
            if sign * extreme.value > 0:
                moments.append(w.line(name, w.given(name + "_0", "", extreme.value, "kN*m")))
    if case.section or case.concrete:
        part = importlib.import_module(
            f"problems.solving.{'section' if case.section else 'concrete'}"
        )
        data += part.describe(w, case)
        part.work(w, case, moments)
    blocks = (Heading("Data", 1), *data, Heading("Solution", 1), *w.blocks())
    title = case.title or "Bending problem"
    return Sheet(w, Document(title, "Worked solution", blocks, reading_guide(convention)))
