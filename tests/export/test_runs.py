import pytest

import probbank
from probbank.export import runs
from probbank.files import processes


@pytest.mark.parametrize("to", ["moodle", "moodle-backup", "html", "scorm"])
@pytest.mark.slow
def test_how_the_work_is_shared_out_changes_no_byte(to, tmp_path, monkeypatch):
    def exported(cores, run, at_once):
        monkeypatch.setattr(processes, "cores", lambda: cores)
        monkeypatch.setattr(runs, "_RUN", run)
        monkeypatch.setattr(runs, "_AT_ONCE", at_once)
        files = probbank.export_files("homework", to, n=7, out=tmp_path / str(cores))
        return {path.name: path.read_bytes() for path in files}

    assert exported(3, 3, 12) == exported(1, 50, 1000)
