from pathlib import Path

import matplotlib
import pytest

matplotlib.use("agg")
pytest.register_assert_rewrite("helpers")


@pytest.fixture(autouse=True)
def _own_folder(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
