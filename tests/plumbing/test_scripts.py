"""The set-up logic of scripts/genprobs, with a stand-in for Python that installs nothing."""

import os
import shutil
import subprocess

from tests.plumbing.support import ROOT, program

PYTHON = """
case "$*" in
"-m venv"*) rm -rf "$4"; mkdir -p "$4/bin"; cp "$0" "$4/bin/python"; echo venv >> "$LOG" ;;
"-m pip install"*) for last; do :; done; echo "pip $last" >> "$LOG"; echo noise; exit "$STATUS" ;;
-P*) shift 3; echo "$PWD: $1" ;;
esac
"""


def test_set_up_happens_once_and_again_when_it_must(tmp_path):
    checkout, log = tmp_path / "my copy é", tmp_path / "log"
    shutil.copytree(ROOT / "scripts", checkout / "scripts")
    (checkout / "pyproject.toml").write_text("one")
    (tmp_path / "link").symlink_to(checkout / "scripts/genprobs")
    environment = os.environ | {"PYTHON": str(program(tmp_path / "py", PYTHON)), "LOG": str(log)}

    def run(pip_status=0):
        log.write_text("")
        done = subprocess.run(
            ["./link", "a b"],
            cwd=tmp_path,
            env=environment | {"STATUS": str(pip_status)},
            capture_output=True,
            text=True,
        )
        return done.returncode, done.stdout, log.read_text().splitlines()

    ran = f"{tmp_path}: a b\n"
    assert run(pip_status=1) == (1, "", ["venv", "pip ."])
    assert run() == (0, ran, ["venv", "pip ."])
    assert run() == (0, ran, [])
    (checkout / "pyproject.toml").write_text("two")
    assert run() == (0, ran, ["pip ."])
