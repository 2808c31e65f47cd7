import tempfile

import pytest


@pytest.fixture
def temporary(tmp_path, monkeypatch):
    """An empty folder that takes the temporary files of this process and its children."""
    folder = tmp_path / "temp é"
    folder.mkdir()
    monkeypatch.setenv("TMPDIR", str(folder))
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    return folder
