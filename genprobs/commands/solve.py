"""The worked solution of a lecturer's own case."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path

import click

from genprobs.commands import options


@click.command()
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "--json", "as_json", is_flag=True, help="Print the results. No PDF is made without -o."
)
@options.paper
@options.notation
@options.templates
@options.engine
@options.output()
@options.force
def solve(
    file: Path,
    as_json: bool,
    paper: str | None,
    folders: Sequence[Path],
    engine: str,
    destination: Path | None,
    force: bool,
    **notation: str,
) -> None:
    """Work the case in FILE, as solution.pdf."""
    from genprobs.cases.reader import read_case
    from genprobs.cases.results import results_json

    case = read_case(file)
    if destination or not as_json:
        from genprobs.build.folder import new_folder_name, output_folder
        from genprobs.cases.solution import sheet_of, system_of

        convention = options.convention_of(**notation)
        paper = paper or options.usual_paper(system_of(case.units))
        press = options.press_of(engine, paper, convention, folders)
        destination = destination or new_folder_name(Path("output"), "solution")
        with output_folder(destination, force) as folder:
            press.write({"solution": sheet_of(case, convention).document}, folder)
        # Standard output holds the JSON alone, so that it can be piped.
        click.echo(click.format_filename(destination), err=as_json)
    if as_json:
        click.echo(json.dumps(results_json(*case), indent=2))
