"""A QTI 1.2 package for Canvas's Classic Quizzes.

An item has one box and groups are drawn independently, so every item holds the whole statement
and asks for one answer. One quiz has a group per template, which asks for the answer that takes
the most working. A second has a group for each answer of each template.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from io import BytesIO
from xml.etree.ElementTree import Element
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from markupsafe import Markup

from derive.record import record
from genprobs.lms.bank import Bank, Entry, Page, child, comment_on, decimal, digest, xml
from genprobs.render.html import plain
from problems.page.blocks import Paragraph
from problems.question.key import Answer
from problems.question.options import Options
from problems.question.problem import Asked, letter
from problems.question.variant import Variant

_QTI = "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"
_PACKAGE = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1"
_IMAGES = "images"
# Canvas keeps four decimals of an entry, which must cost at most a twentieth of the tolerance.
_FINEST_TOLERANCE = 0.001


@record
class Item:
    """With no `answer` or `options` it is an essay. It shows the parts with those indices."""

    entry: Entry
    parts: Sequence[int]
    marks: float
    answer: Answer | None = None
    label: str = ""
    options: Options | None = None


def _asking(entry: Entry, asked: Asked, marks: float) -> Item:
    options = entry.options.get(asked.name)
    typed = (a for a in entry.variant.answers if a.name == asked.name and not options)
    return Item(entry, range(asked.part + 1), marks, next(typed, None), asked.label, options)


Groups = list[tuple[str, list[Item]]]


def canvas_zip(bank: Bank) -> bytes:
    page = bank.page(f"$IMS-CC-FILEBASE$/{_IMAGES}")
    quizzes = {bank.title: _by_template(bank)}
    if any(len(entry.variant.asked) > 1 for group in bank.groups.values() for entry in group):
        quizzes[f"{bank.title}, part by part"] = _by_part(bank)

    files: dict[str, bytes] = {}
    manifest = Element("manifest", xmlns=_PACKAGE)
    metadata = child(manifest, "metadata")
    child(metadata, "schema", "IMS Content")
    child(metadata, "schemaversion", "1.1.3")
    child(manifest, "organizations")
    resources = child(manifest, "resources")
    for title, groups in quizzes.items():
        name, quiz = _quiz(title, groups, page)
        files[path := f"{name}/{name}.xml"] = xml(quiz)
        resource = child(resources, "resource", identifier=name, type="imsqti_xmlv1p2")
        child(resource, "file", href=path)
    for name, image in page.files.items():
        files[path := f"{_IMAGES}/{name}"] = image
        resource = child(resources, "resource", identifier=f"i{name[:-4]}", type="webcontent")
        resource.set("href", path)
        child(resource, "file", href=path)
    manifest.set("identifier", f"m{digest(xml(resources))}")
    return _zipped({"imsmanifest.xml": xml(manifest), **files})


def _by_template(bank: Bank) -> Groups:
    def whole(entry: Entry) -> Item:
        variant = entry.variant
        if entry.is_essay:
            return Item(entry, range(len(entry.parts)), variant.marks)
        lines = _lines_behind(variant)

        def working(asked: Asked) -> int:
            result = asked.quantity or asked.formula
            return len(lines[result.name]) if result else -1

        marked = (a for a in reversed(variant.asked) if a.quantity or a.name in entry.options)
        return _asking(entry, max(marked, key=working), variant.marks)

    return [(kind.title, list(map(whole, entries))) for kind, entries in bank.groups.items()]


def _lines_behind(variant: Variant) -> dict[str, set[str]]:
    """For each quantity, the worked lines that lead to it."""
    lines: dict[str, set[str]] = {}
    for name, quantity in variant.problem.quantities.items():
        expr = quantity.expr
        lines[name] = {name}.union(*(lines[used] for used in expr.symbols())) if expr else set()
    return lines


def _by_part(bank: Bank) -> Groups:
    groups: Groups = []
    for template, entries in bank.groups.items():
        places: dict[tuple[int, int], list[Item]] = {}
        for entry in entries:
            for index, asked in enumerate(entry.variant.asked):
                place = sum(earlier.part == asked.part for earlier in entry.variant.asked[:index])
                item = _asking(entry, asked, asked.marks)
                places.setdefault((asked.part, place), []).append(item)
        for (part, place), items in sorted(places.items()):
            suffix = f", answer {place + 1}" if (part, 1) in places else ""
            groups.append((f"{template.title} {letter(part)}{suffix}", items))
    return groups


def _quiz(title: str, groups: Groups, page: Page) -> tuple[str, Element]:
    root = Element("questestinterop", xmlns=_QTI)
    assessment = child(root, "assessment", title=title)
    top = child(assessment, "section", ident="root_section")
    named = [assessment]
    for heading, items in groups:
        group = child(top, "section", title=plain(heading))
        selection = child(child(group, "selection_ordering"), "selection")
        child(selection, "selection_number", 1)
        points = f"{max(item.marks for item in items):g}"
        child(child(selection, "selection_extension"), "points_per_item", points)
        named += [group, *(_item(group, item, points, page) for item in items)]
    # Canvas overwrites what has the same identifier, so they come from the content.
    name = f"q{digest(xml(root))}"
    for index, node in enumerate(named):
        node.set("ident", f"{name}_{index}" if index else name)
    return name, root


def _item(group: Element, item: Item, points: str, page: Page) -> Element:
    answer = item.answer
    node = child(group, "item", title=item.entry.name)
    metadata = child(child(node, "itemmetadata"), "qtimetadata")
    kind = "numerical_question" if answer else "essay_question"
    kind = "multiple_choice_question" if item.options else kind
    for label, value in (("question_type", kind), ("points_possible", points)):
        field = child(metadata, "qtimetadatafield")
        child(field, "fieldlabel", label)
        child(field, "fieldentry", value)

    presentation = child(node, "presentation")
    _material(presentation, _question(item, page))
    if not item.options:
        response = child(presentation, "response_str", ident="response1", rcardinality="Single")
        box = child(response, "render_fib", fibtype="Decimal" if answer else "String")
        child(box, "response_label", ident="answer1", rshuffle="No")

    marking = child(node, "resprocessing")
    score = {"maxvalue": "100", "minvalue": "0", "varname": "SCORE", "vartype": "Decimal"}
    child(child(marking, "outcomes"), "decvar", **score)
    always = child(marking, "respcondition", **{"continue": "Yes"})
    child(child(always, "conditionvar"), "other")
    child(always, "displayfeedback", feedbacktype="Response", linkrefid="general_fb")
    if answer:
        _key(child(marking, "respcondition", **{"continue": "No"}), answer)

    feedback = child(child(node, "itemfeedback", ident="general_fb"), "flow_mat")
    _material(feedback, page.body(item.entry.solution))
    if item.options:
        _buttons(node, presentation, marking, item.options, page)
    return node


def _buttons(
    node: Element, presentation: Element, marking: Element, options: Options, page: Page
) -> None:
    """Canvas takes an option's identifier for a number, and finds its comment by that."""

    def if_picked(place: int, go_on: str) -> Element:
        condition = child(marking, "respcondition", **{"continue": go_on})
        child(child(condition, "conditionvar"), "varequal", 1001 + place, respident="response1")
        return condition

    response = child(presentation, "response_lid", ident="response1", rcardinality="Single")
    buttons = child(response, "render_choice")
    for place, option in enumerate(options.each):
        button = child(buttons, "response_label", ident=str(1001 + place))
        _material(button, page.text(option.lettered))
        if comment := comment_on(option, options):
            name = f"{1001 + place}_fb"
            link = {"feedbacktype": "Response", "linkrefid": name}
            child(if_picked(place, "Yes"), "displayfeedback", **link)
            feedback = child(child(node, "itemfeedback", ident=name), "flow_mat")
            _material(feedback, page.text(comment))
    child(if_picked(options.place, "No"), "setvar", 100, action="Set", varname="SCORE")


def _question(item: Item, page: Page) -> Markup:
    """Earlier parts are shown too, since a later one may lean on their wording."""
    parts = [replace(item.entry.parts[index], aside="") for index in item.parts]
    text = page.body([*item.entry.statement, *parts])
    if not item.label:
        return text
    place = f"part {letter(item.parts[-1])}"
    if item.options:
        request = f"Choose one, for {place}: {item.label}."
    elif not item.answer:
        request = f"Answer {place} only: {item.label}."
    else:
        power, unit = _power(item.answer), item.answer.quantity.unit.text
        if power and unit:
            unit = f"units of $10^{{{-power}}}$ {unit}"
        elif power:
            unit = f"units of $10^{{{-power}}}$"
        measure = f", in {'degrees' if unit == '°' else unit}" if unit else ""
        request = f"Enter one number, from {place}: {item.label}{measure}."
    return text + page.element("div", "label", page.block(Paragraph(request)))


def _power(answer: Answer) -> int:
    """The power of ten by which the answer is multiplied, to survive Canvas's rounding."""
    power = 0
    while 0 < answer.tolerance * 10**power < _FINEST_TOLERANCE:
        power += 3
    return power


def _key(condition: Element, answer: Answer) -> None:
    """The right value alone: Canvas gives full marks for every range, whatever its score."""
    value, margin = (decimal(x).scaleb(_power(answer)) for x in (answer.value, answer.tolerance))
    either = child(child(condition, "conditionvar"), "or")
    child(either, "varequal", f"{value:f}", respident="response1")
    within = child(either, "and")
    child(within, "vargte", f"{value - margin:f}", respident="response1")
    child(within, "varlte", f"{value + margin:f}", respident="response1")
    child(condition, "setvar", 100, action="Set", varname="SCORE")


def _material(parent: Element, html: Markup) -> None:
    child(child(parent, "material"), "mattext", f"<div>{html}</div>", texttype="text/html")


def _zipped(files: dict[str, bytes]) -> bytes:
    output = BytesIO()
    with ZipFile(output, "w") as archive:
        for name, data in files.items():
            entry = ZipInfo(name)  # dated 1980, so that the bytes repeat
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, data, ZIP_DEFLATED)
    return output.getvalue()
