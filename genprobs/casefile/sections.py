"""The [section] and [materials] tables."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.algebra.expr import Expr
from derive.mechanics.faults import find_fault
from genprobs.casefile.fields import Table, fold, refusal, show
from genprobs.casefile.parts import read_shape
from genprobs.casefile.properties import (
    BESIDE_A_SHAPE,
    PROPERTY_KEYS,
    check_properties,
    read_properties,
    read_rolled,
    read_series,
)
from genprobs.casefile.values import Values
from genprobs.errors import nearest
from problems.page.text import literal
from problems.refusals import Misfit
from problems.steps.situation import sections
from problems.steps.situation.sections import GivenMaterial, GivenSection

MAX_PARTS = 2_000
MAX_MATERIALS = 50
MAX_CORNERS_IN_ALL = 5_000
MAX_GLUE_LINES = 20
_MOST_LISTED = 6
_BESIDE = (*BESIDE_A_SHAPE, "restrained", "glue_lines")

FAULTS = {
    "solids overlap": "parts {0} and {1} overlap. Move one (x and y give a shape's centre), "
    "or cut a hole for it with hole = true.",
    "holes overlap": "the holes in parts {0} and {1} overlap. Move one, or join them as a polygon.",
    "hole outside": "the hole in part {0} lies partly or wholly outside the material that it "
    "cuts. Move it (x and y give a shape's centre), shrink it, or check its material.",
    "nothing left": "the hole in part {0} leaves nothing of its material. Make it smaller.",
    "crowded": "too many parts lie over or around one another, from part {0} on. "
    "Check their x and y.",
}


def read_section(table: Table, file: Table, values: Values) -> GivenSection:
    """By its shape, its parts, its name in the tables, or its properties alone."""
    if "shape" in table or "parts" in table:
        section = _of_parts(table, file, values)
        if table.among(BESIDE_A_SHAPE):
            section = replace(section, given=read_properties(table, values, BESIDE_A_SHAPE))
    else:
        if "rolled" in table:
            section = read_rolled(table.only("rolled", "material", *_BESIDE), values)
        elif "series" in table:
            section = read_series(table.only("series", "material"))
        else:
            table.only(
                "shape", "parts", "rolled", "series", "material", "restrained", *PROPERTY_KEYS
            )
            section = GivenSection([], given=read_properties(table, values, PROPERTY_KEYS))
            # A depth alone is enough for a strip that is bent to a radius.
            if not any(section.given._replace(depth=None, width=None)) and (
                "width" in table or "depth" not in table
            ):
                cause = (
                    "'shape' is missing. Give it, or 'parts', 'rolled' or a property such as 'Ixx'."
                )
                raise refusal("section", cause)
        [material] = _materials([table], file.named("materials", MAX_MATERIALS), values)
        section = section.of(material) if material.name else section
    # Each copy has to be made numeric again, so none is made without need.
    if table.flag("restrained"):
        section = replace(section, restrained=True)
    check_properties(section)
    glue_lines = _glue_lines(table, section, values)
    return replace(section, glue_lines=glue_lines) if glue_lines else section


def _glue_lines(table: Table, section: GivenSection, values: Values) -> list[Expr]:
    found = []
    for place, text in table.entries("glue_lines", MAX_GLUE_LINES):
        found.append(values.value(text, place, "section_length", "Y_glue", "", True))
        if found[-1].value >= section.numeric.bounds.depth * (1 - 1e-9):
            cause = "it is outside the section. Give its height above the bottom face."
            raise refusal(place, cause, Misfit)
    return found


def _of_parts(table: Table, file: Table, values: Values) -> GivenSection:
    alone = "shape" in table
    entries = [table]
    if not alone:
        entries = table.only("parts", "shape", *_BESIDE).tables("parts", MAX_PARTS, 1)
    points = (entry.get("points") for entry in entries)
    corners = sum(len(each) for each in points if isinstance(each, list))
    if corners > MAX_CORNERS_IN_ALL:
        cause = (
            f"the polygons have {corners:,} points, past the limit of {MAX_CORNERS_IN_ALL:,}. "
            "Use fewer, and circles for curves."
        )
        raise refusal("section.parts", cause)
    several, listed = len(entries) > 1, len(entries) <= _MOST_LISTED
    shapes = [
        read_shape(
            entry,
            values,
            *_BESIDE * alone,
            alone=alone,
            number=str(n) if several else "",
            listed=listed,
        )
        for n, entry in enumerate(entries, 1)
    ]
    materials = _materials(entries, file.named("materials", MAX_MATERIALS), values)
    shapes = [shape.of(material) for shape, material in zip(shapes, materials, strict=True)]
    section = sections.joined(*shapes) if several else shapes[0]
    section = replace(section, materials=[each for each in section.materials if each.name])
    _check(section, entries, [n for n, shape in enumerate(shapes, 1) for _ in shape.parts])
    return section


def _check(given: GivenSection, entries: Sequence[Table], numbers: Sequence[int]) -> None:
    """`numbers` are those of the entries from which each part came."""
    section = given.numeric
    for part, number in zip(section.parts, numbers, strict=True):
        bounds = part.shape.bounds
        if part.shape.area <= 1e-7 * max(map(abs, bounds)) * max(bounds.width, bounds.depth):
            cause = (
                "the part is too thin, or too far from the origin for its size, to be worked "
                "accurately. Check the units."
            )
            raise refusal(entries[number - 1].place, cause, Misfit)
    if fault := section.kept(find_fault):
        cause = FAULTS[fault.kind].format(*(numbers[i] for i in fault.parts))
        raise refusal(entries[numbers[fault.parts[-1]] - 1].place, cause, Misfit)
    if section.principal_axes.I2 <= 1e-13 * section.principal_axes.I1:
        raise refusal("section", "it is too thin to be worked accurately. Check the units.", Misfit)


def _materials(
    entries: Sequence[Table], listed: Mapping[str, object], values: Values
) -> list[GivenMaterial]:
    """Each entry's material. Names match in any letter case, and keep the parts' spelling."""
    tables: dict[str, Table] = {}
    for name, table in listed.items():
        if not fold(name) or fold(name) in tables:
            raise refusal("materials", f"{show(name)} is blank or given twice. Rename it.")
        tables[fold(name)] = Table(table, f"materials.{name[:50]}").only(*_PROPERTIES)
    typed = [entry.text("material", 100_000) for entry in entries]
    spellings = {fold(name): name.strip() for name in [*listed, *reversed(typed)]}
    names = list(tables) or [fold(name) for name in dict.fromkeys(typed) if name] or [""]
    names = list(dict.fromkeys(names))

    keys = [fold(name) or names[0] for name in typed]
    for entry, name, key in zip(entries, typed, keys, strict=True):
        if not name and len(names) > 1:
            what = "the hole cuts" if entry.flag("hole") else "it is made of"
            cause = f"'material' is missing. Say which {what}: {', '.join(names[:9])}."
            raise refusal(entry.place, cause)
        if tables and key not in tables:
            cause = f"{show(name)} is not in [materials]. {nearest(key[:50], tables)}"
            raise refusal(entry.field("material"), cause)
    used = list(dict.fromkeys(keys))
    initials = [key[:1] for key in used]
    plain = len(set(initials)) == len(used) and all("a" <= each <= "z" for each in initials)
    marks = (
        [""] if len(used) == 1 else initials if plain else [str(n + 1) for n in range(len(used))]
    )
    found = {
        key: _material(spellings.get(key, ""), tables.get(key, Table({})), mark, values)
        for key, mark in zip(used, marks, strict=True)
    }
    for material in found.values():
        if len(found) > 1 and material.E is None:
            cause = (
                "'E' is missing. With several materials each needs one under [materials], as in "
                'steel = {E = "200 GPa"}.'
            )
            raise refusal(f"materials.{material.name}", cause)
    return [found[key] for key in keys]


_PROPERTIES = (
    "E",
    "allowable",
    "allowable_tension",
    "allowable_compression",
    "density",
    "yield",
    "allowable_shear",
)


def _material(name: str, table: Table, mark: str, values: Values) -> GivenMaterial:
    """`mark` is the subscript of its symbols, if there are several materials."""

    def read(key: str, kind: str, symbol: str, meaning: str) -> Expr | None:
        if key not in table:
            return None
        if mark:
            symbol, meaning = f"{symbol}_{mark}", f"{meaning}, {literal(name[:24])}"
        return values.read(table, key, kind, symbol, meaning, positive=True)

    E = read("E", "modulus", "E", "modulus")
    allowable = read("allowable", "stress", "f", "allowable stress")
    tension = read("allowable_tension", "stress", "f_t", "allowable tension")
    compression = read("allowable_compression", "stress", "f_c", "allowable compression")
    if allowable and tension and compression:
        raise refusal(
            table.place, "'allowable' is overridden in tension and compression. Remove it."
        )
    return sections.material(
        name,
        E,
        allowable,
        tension=tension,
        compression=compression,
        density=read("density", "density", "gamma", "density"),
        yield_stress=read("yield", "stress", "sigma_Y", "yield stress"),
        allowable_shear=read("allowable_shear", "stress", "tau_a", "allowable shear stress"),
    )
