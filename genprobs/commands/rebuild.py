"""The same problems again, from a manifest."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from genprobs.commands import generate, options
from genprobs.errors import InputError
from genprobs.notices import notice


@click.command()
@click.argument("source", metavar="MANIFEST", type=click.Path(path_type=Path))
@generate.formats
@generate.split
@generate.no_solutions
@options.variants
@click.option("--paper", type=options.choice("a4", "letter"), help="Default: as before.")
@options.templates
@options.engine
@options.jobs
@options.output()
@options.force
def rebuild(
    source: Path,
    formats: set[str],
    split: bool,
    no_solutions: bool,
    further: int | None,
    paper: str | None,
    folders: Sequence[Path],
    engine: str,
    jobs: int,
    destination: Path | None,
    force: bool,
) -> None:
    """The same problem set or exam again, from its stored values.

    MANIFEST is a manifest.json, or the folder that holds it. Nothing is drawn afresh, and any
    answer that now differs from the stored key is reported.
    """
    from genprobs.catalogue import Catalogue
    from genprobs.exam.folder import write_exam
    from genprobs.exam.plan import stored_exam
    from genprobs.inputs.roster import Student
    from genprobs.manifest.reading import changes_notice, manifest_path, read_manifest, restore
    from genprobs.sheet.folder import write_set

    options.check_site(further, no_solutions, "html" in formats)
    manifest = read_manifest(source)
    if manifest.students and (split or formats != {"pdf"}):
        raise InputError(f"{source} is an exam. --format and --split are for problem sets.")
    press = options.press_of(engine, paper or manifest.paper, manifest.convention, folders)
    with generate.writing_set(destination, "rebuilt", force, no_solutions) as folder:
        if manifest.students:
            exam, kept = stored_exam(manifest, manifest_path(source), folders)
            students = [Student(student.id, student.name) for student in manifest.students]
            write_exam(exam, students, kept, folder, press, jobs)
        else:
            variants, changes = restore(manifest.problems, manifest.style, Catalogue(folders))
            if changes:
                notice(changes_notice(changes, "The new files hold today's answers."))
            problems = manifest.problem_set(variants)
            write_set(problems, folder, press, formats, split, jobs, not no_solutions, further)
