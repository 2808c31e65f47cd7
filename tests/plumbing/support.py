"""Small documents, stand-in programs and child processes for the plumbing tests."""

import os
import subprocess
import sys
import time
from pathlib import Path

import pypdfium2

ROOT = Path(__file__).parents[2]


def document(body, preamble=""):
    return (
        rf"\documentclass{{article}}\usepackage[T1]{{fontenc}}\usepackage{{lmodern}}{preamble}"
        f"\\pagestyle{{empty}}\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )


def page_texts(pdf):
    return [page.get_textpage().get_text_range().strip() for page in pypdfium2.PdfDocument(pdf)]


def program(path, body):
    path.parent.mkdir(exist_ok=True)
    path.write_text(f"#!/bin/sh\n{body}\n")
    path.chmod(0o755)
    return path


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in files}


def python(code, *arguments, **environment):
    return subprocess.Popen(
        [sys.executable, "-c", code, *map(str, arguments)],
        cwd=ROOT,
        env=os.environ | {key: str(value) for key, value in environment.items()},
        stderr=subprocess.PIPE,
        text=True,
    )


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def has_ended(pid):
    """Gone, or a zombie that only waits to be collected."""
    if Path("/proc/self").exists():
        try:
            return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] == "Z"
        except OSError:
            return True
    return subprocess.run(["ps", "-p", str(pid)], capture_output=True).returncode != 0
