"""A static site from the folders of sets and exams."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path

import click

from genprobs.commands import options
from genprobs.errors import InputError
from genprobs.notices import notice


def _base_url(context: click.Context, option: click.Parameter, given: str | None) -> str:
    if given and not re.fullmatch(r"https?://[^\s?#/][^\s?#]*", given):
        raise click.BadParameter("Give the site's address, such as https://example.edu/beams/.")
    return f"{given.rstrip('/')}/" if given else ""


@click.command()
@click.argument(
    "sources", nargs=-1, required=True, metavar="DIR...", type=click.Path(path_type=Path)
)
@click.option("--no-solutions", is_flag=True, help="Publish the questions alone.")
@options.variants
@click.option(
    "--publish-exam",
    is_flag=True,
    help="Allow an exam's folder. Each student gets an address of their own, listed in "
    "links.csv in that folder.",
)
@click.option(
    "--base-url", metavar="URL", callback=_base_url, help="Where the site will be, for links.csv."
)
@click.option("--title", help="The heading of the first page.")
@options.templates
@options.engine
@options.output(required=True)
@options.force
def site(
    sources: Sequence[Path],
    no_solutions: bool,
    further: int | None,
    publish_exam: bool,
    base_url: str,
    title: str | None,
    folders: Sequence[Path],
    engine: str,
    destination: Path,
    force: bool,
) -> None:
    """A site where students read, practise and download."""
    from genprobs.catalogue import Catalogue
    from genprobs.manifest.reading import changes_notice, manifest_path, read_manifest, restore
    from genprobs.render.frames import Frames
    from genprobs.site import secrecy
    from genprobs.site.exam import add_exam
    from genprobs.site.pages import Site

    options.check_site(further, no_solutions)
    distinct = {manifest_path(source).resolve(): source for source in sources}.values()
    manifests = [(manifest_path(source).parent, read_manifest(source)) for source in distinct]
    secrecy.check_apart([source for source, _ in manifests], destination)
    for source, manifest in manifests:
        if manifest.students and not publish_exam:
            raise InputError(
                f"{source} is an exam. Add --publish-exam to give each student their own paper "
                "and solution, at a private address."
            )
    if further and all(manifest.students for _, manifest in manifests):
        raise InputError(
            "--variants is for problem sets: an exam gets no new numbers. Leave it out."
        )
    titles = {manifest.title for _, manifest in manifests}
    title = title or (titles.pop() if len(titles) == 1 else "Bending of beams")

    catalogue = Catalogue(folders)
    links = []
    with options.writing(destination, "", force) as folder:
        if no_solutions:
            secrecy.check_no_solution_stays(destination, destination)
        pages = Site(folder, Frames(tuple(folders)), not no_solutions, further)
        for source, manifest in manifests:
            if manifest.students:
                links.append(add_exam(pages, source, manifest, catalogue, base_url))
                links[-1].check(force)
                continue
            style = manifest.style
            variants, changes = restore(manifest.problems, style, catalogue, f"{source}: problem")
            if changes:
                notice(changes_notice(changes, "The site shows the new values."))
            press = options.press_of(engine, manifest.paper, style.convention, folders)
            problems = manifest.problem_set(variants)
            pages.add_set(problems.unanswered() if no_solutions else problems, press)
        pages.finish(title)
    for listing in links:
        listing.write()
