"""The main job: a problem set."""

from __future__ import annotations

import secrets
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from genprobs.commands import options
from genprobs.errors import InputError, nearest
from genprobs.notices import notice
from genprobs.paper import usual_paper

MOST_PROBLEMS = 2000
LONGEST_TITLE = 200
FORMATS = ("pdf", "html", "moodle", "canvas", "tex")


def _formats(context: click.Context, option: click.Parameter, given: Sequence[str]) -> set[str]:
    words = {word.strip().lower() for text in given for word in text.split(",")} - {""}
    for word in sorted(words - set(FORMATS)):
        raise click.BadParameter(f"There is no format '{word}'. {nearest(word, FORMATS)}")
    return words or {"pdf"}


formats = click.option(
    "--format",
    "formats",
    multiple=True,
    callback=_formats,
    metavar="LIST",
    help=f"Any of {','.join(FORMATS)}. Default: pdf.",
)
split = click.option("--split", is_flag=True, help="Also write a PDF per problem.")
no_solutions = click.option(
    "--no-solutions", is_flag=True, help="With --format html: a site of questions alone."
)


@contextmanager
def writing_set(
    destination: Path | None, stem: str, force: bool, no_solutions: bool
) -> Iterator[Path]:
    with options.writing(destination, stem, force) as folder:
        if no_solutions and destination:
            from genprobs.site.secrecy import check_no_solution_stays

            check_no_solution_stays(destination / "site", destination)
        yield folder


@click.command()
@options.topics
@options.names
@options.questions
@click.option(
    "-n",
    "--number",
    "count",
    type=click.IntRange(1, MOST_PROBLEMS),
    default=10,
    help="How many problems. Default: 10.",
)
@click.option("--seed", type=int, help="The same seed gives the same set. Default: a new one.")
@click.option("--units", type=options.choice("si", "us"), default="si", help="Default: si.")
@click.option(
    "--difficulty",
    type=click.IntRange(1, 3),
    multiple=True,
    help="Only problems of this difficulty. May be repeated.",
)
@click.option(
    "--layout",
    type=options.choice("standard", "compact"),
    default="standard",
    help="Compact has each figure beside its text. Default: standard.",
)
@click.option(
    "--answers",
    type=options.choice("none", "back", "beside"),
    default="none",
    help="Where the questions print their answers. Default: none.",
)
@click.option(
    "--solutions",
    type=options.choice("full", "brief"),
    default="full",
    help="Brief has the working alone, with no checks or slips. Default: full.",
)
@click.option(
    "--style",
    "question_style",
    type=options.choice("open", "choice"),
    default="open",
    help="Choice is multiple choice. Default: open.",
)
@formats
@split
@no_solutions
@options.variants
@click.option("--title", help="The heading of the pages.")
@options.paper
@options.notation
@options.templates
@options.engine
@options.jobs
@options.output()
@options.force
def generate(
    topics: Sequence[str],
    names: Sequence[str],
    files: Sequence[Path],
    count: int,
    seed: int | None,
    units: Any,
    difficulty: Sequence[int],
    layout: Any,
    answers: Any,
    solutions: Any,
    question_style: Any,
    formats: set[str],
    split: bool,
    no_solutions: bool,
    further: int | None,
    title: str | None,
    paper: str | None,
    folders: Sequence[Path],
    engine: str,
    jobs: int,
    destination: Path | None,
    force: bool,
    **notation: str,
) -> None:
    if not (topics or names or files):
        raise InputError(
            "Say what to set: --topic NAME, --topic all, --template ID or --question FILE."
        )
    options.check_site(further, no_solutions, "html" in formats)
    convention = options.convention_of(**notation)
    press = options.press_of(engine, paper or usual_paper(units), convention, folders)

    def head_start() -> None:
        if "pdf" in formats:
            click.get_current_context().with_resource(press.head_start(jobs))

    # One run of pdfLaTeX starts while these load, and the other while the problems are drawn.
    head_start()
    from genprobs.catalogue import Catalogue
    from genprobs.problem_set import Entry, Look, ProblemSet, in_style
    from genprobs.sheet.choosing import chosen
    from genprobs.sheet.folder import write_set
    from problems.question.template import Style

    catalogue = Catalogue(folders)
    own = [catalogue.add_question(file).id for file in files]
    kinds = chosen(catalogue, topics, [*names, *own], difficulty)
    title = title_of(title) or kinds.title
    style = Style(units, press.convention)
    with writing_set(destination, kinds.topic, force, no_solutions) as folder:
        if seed is None:
            seed = secrets.randbelow(10**9)
            notice(f"Seed {seed}. Pass --seed {seed} to make this set again.")
        head_start()
        variants = tuple(in_style(v, question_style, seed) for v in kinds.draw(count, seed, style))
        look = Look(layout=layout, answers=answers, solutions=solutions)
        entries = (Entry(style=question_style),) * count
        problems = ProblemSet(title, seed, style, variants, look, entries)
        write_set(problems, folder, press, formats, split, jobs, not no_solutions, further)


def title_of(text: str | None) -> str:
    # Bytes that the terminal's encoding cannot read arrive as lone surrogates.
    title = (text or "").encode("utf-8", "surrogateescape").decode("utf-8", "replace")
    title = " ".join(title.split())  # as a sheet's reader does
    if len(title) > LONGEST_TITLE:
        raise InputError(f"--title has {len(title)} characters. Keep it to {LONGEST_TITLE}.")
    return title
