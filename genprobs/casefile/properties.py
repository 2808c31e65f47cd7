"""A [section] that is known by its properties, or by its name in a table of rolled sections."""

from dataclasses import replace

from derive.algebra.expr import Expr
from derive.mechanics.rolled import SERIES, UnknownSection, rolled, series
from derive.mechanics.section import Section
from genprobs.casefile.fields import Table, refusal, show
from genprobs.casefile.values import Values
from problems.page.units import KINDS, unit
from problems.refusals import Misfit
from problems.steps.section.rolled_table import listed_unit, printed_name
from problems.steps.situation import sections
from problems.steps.situation.sections import GivenProperties, GivenSection

# The kind, the symbol and the meaning of each.
_PROPERTIES = {
    "area": ("area", "A", "area"),
    "Ixx": ("second_moment", "I", "second moment of area"),
    "Iyy": ("second_moment", "I_y", "second moment about $y$"),
    "section_modulus": ("section_modulus", "Z", "section modulus"),
    "depth": ("section_length", "d", "depth"),
    "width": ("section_length", "b", "width"),
    "centroid_x": ("section_length", "xbar", "centroid from the left edge"),
    "centroid_y": ("section_length", "ybar", "height of the centroid"),
    "plastic_modulus": ("section_modulus", "Z_p", "plastic modulus"),
    "weight": ("intensity", "w_s", "own weight"),
}
_PLATES = {
    "width": _PROPERTIES["width"],
    "depth": _PROPERTIES["depth"],
    "flange": ("section_length", "t_f", "flange thickness"),
    "web": ("section_length", "t_w", "web thickness"),
}
PROPERTY_KEYS = tuple(_PROPERTIES)
BESIDE_A_SHAPE = tuple(key for key in _PROPERTIES if key not in _PLATES)


def read_properties(table: Table, values: Values, keys: tuple[str, ...]) -> GivenProperties:
    found = {}
    for key in table.among(keys):
        kind, symbol, meaning = _PROPERTIES[key]
        symbol = "I_x" if key == "Ixx" and "Iyy" in table else symbol
        found[key] = values.read(table, key, kind, symbol, meaning, positive=True)
    return GivenProperties(**found)


def read_rolled(table: Table, values: Values) -> GivenSection:
    """Three plates, with the table's properties. Any that the file gives takes their place."""
    try:
        entry = rolled(table.text("rolled", 40))
    except UnknownSection as error:
        raise refusal(table.field("rolled"), f"t{str(error)[1:]}") from None

    def listed(key: str, value: float) -> Expr:
        kind, symbol, meaning = _PLATES.get(key) or _PROPERTIES[key]
        shown = listed_unit(entry, KINDS[kind])
        text = f"{value / unit(shown).factor:.6g} {shown}"
        symbol = "I_x" if key == "Ixx" else symbol
        found = values.value(text, table.field("rolled"), kind, symbol, meaning, True)
        if kind == "intensity":  # a table's lb/ft says nothing of the units of the loads
            values.tally[kind][shown] -= 1
            values.tally[kind] = +values.tally[kind]
        return found

    shape = sections.i_section(*(listed(key, getattr(entry, key)) for key in _PLATES))
    own = read_properties(table, values, BESIDE_A_SHAPE)
    tabulated = {
        key: listed(key, value)
        for key in BESIDE_A_SHAPE
        if (value := getattr(entry.properties, key)) and key not in table
    }
    words = f"the rolled section {printed_name(entry)}"
    return replace(shape, words=words, given=own._replace(**tabulated), rolled=entry.name)


def read_series(table: Table) -> GivenSection:
    name = table.text("series", 40)
    try:
        series(name)
    except ValueError:
        cause = f"{show(name)} is no series. Give {', '.join(SERIES)}, or one depth such as W12."
        raise refusal(table.field("series"), cause) from None
    return GivenSection([], series="".join(name.upper().split()))


def _product_of_shape(section: Section) -> float:
    return Section(section.parts, section.materials).Ixy


def check_properties(section: GivenSection) -> None:
    """Refuse those that no section could have."""
    numeric, given = section.numeric, section.numeric.given
    if section.is_given and len(numeric.used_materials) > 1:
        cause = "a section of several materials is worked from its parts. Remove its properties."
        raise refusal("section", cause)
    width, depth = given.width, given.depth
    if section.parts:
        width, depth = numeric.bounds.width, numeric.bounds.depth
        if section.is_given and numeric.kept(_product_of_shape):
            cause = (
                "a shape with a product of area is worked from its parts. Remove its properties."
            )
            raise refusal("section", cause)
    for axis, size, centroid, I in (
        ("y", depth, given.centroid_y, given.Ixx),
        ("x", width, given.centroid_x, given.Iyy),
    ):
        if size and centroid and centroid >= size:
            cause = "it is outside the section. Measure it from the bottom left corner."
            raise refusal(f"section.centroid_{axis}", cause, Misfit)
        # The most that an area can have is with all of it at the two faces.
        if size and I and given.area and given.area * size**2 / 4 < I:
            key = "Ixx" if axis == "y" else "Iyy"
            cause = "it is more than any section of that size and area has. Check the units."
            raise refusal(f"section.{key}", cause, Misfit)
