"""`genprobs verify`: check every derivation."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any

import click

if TYPE_CHECKING:
    from derive.convention import Direction


@click.command()
@click.option("--json", "as_json", is_flag=True, help="Print the outcome as JSON.")
@click.option(
    "--convention",
    type=click.Choice(["up", "down"]),
    help="Check only with y measured this way.  [default: both, and that they agree]",
)
@click.option("--formulas", is_flag=True, help="List the formulas that templates can use, instead.")
def verify(as_json: bool, convention: Direction | None, formulas: bool) -> None:
    """Check every derivation, and list the premises that they rest on."""
    if formulas:
        from derive import theory

        steps = theory.steps(convention or "up")
        click.echo("\n".join(f"{key:42}{steps[key].text}" for key in theory.formulas()))
        return
    rows = _checked((convention,) if convention else ("up", "down"))
    if as_json:
        click.echo(json.dumps({"derivations": rows}, indent=2))
    else:
        _show(rows, f"y {convention}" if convention else "y up and y down")
    for row in rows:
        for failure in row["failures"]:
            click.echo(f"Failed {failure}", err=True)
    if not all(row["ok"] for row in rows):
        raise click.exceptions.Exit(1)


def _checked(directions: tuple[Direction, ...]) -> list[dict[str, Any]]:
    from derive import theory
    from derive.proof.check import Checker
    from derive.proof.conventions import disagreements

    checkers = {y: Checker(theory.derivations(y), theory.premises()) for y in directions}
    rows = []
    for name in theory.NAMES:
        versions = [theory.derivation(name, y) for y in directions]
        failures = [f"(y {y}): {f}" for y in directions for f in checkers[y].failures(name)]
        if len(versions) == 2 and not failures:
            failures = [f"(y up against y down): {f}" for f in disagreements(*versions)]
        rows.append(
            {
                "name": name,
                "ok": not failures,
                "steps": len(versions[0].steps),
                "premises": len(theory.premises_of(name, directions[0])),
                "results": len(versions[0].results),
                "failures": failures,
            }
        )
    return rows


def _show(rows: list[dict[str, Any]], conventions: str) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    from derive import theory

    console = Console(highlight=False)
    premises = Table("Premise", "Kind", "What is taken without proof", box=box.SIMPLE_HEAD)
    premises.columns[0].no_wrap = True
    for premise in theory.premises().values():
        premises.add_row(premise.name, premise.kind, premise.prose)
    table = Table("Derivation", box=box.SIMPLE_HEAD)
    counts = ("steps", "results", "premises")
    for heading in counts:
        table.add_column(heading.capitalize(), justify="right")
    table.add_column("Verdict")
    for row in rows:
        verdict = "[green]proved[/]" if row["ok"] else "[bold red]FAILED[/]"
        table.add_row(row["name"], *(str(row[count]) for count in counts), verdict)
    proved = sum(row["ok"] for row in rows)
    console.print(premises, table, f"{proved} of {len(rows)} derivations proved, {conventions}.")
