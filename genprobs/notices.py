"""Messages for the person at the terminal. Standard output is kept for results."""

import click


def notice(message: str) -> None:
    click.echo(message, err=True)
