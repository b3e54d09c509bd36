import pytest

from quizgen.files import atomic_file, atomic_folder, safe_name


def contents(folder):
    return {str(path.relative_to(folder)): path.read_text() for path in folder.rglob("*") if path.is_file()}


def test_an_interrupted_write_keeps_the_old_file(tmp_path):
    (tmp_path / "a.txt").write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_file(tmp_path / "a.txt") as partial:
        partial.write_text("half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"a.txt": "old"}


def test_a_folder_is_replaced_whole_and_keeps_the_users_files(tmp_path):
    for name in ("ours", "stale", "notes"):
        (tmp_path / name).write_text("old")
    with pytest.raises(KeyboardInterrupt), atomic_folder(tmp_path, ("stale",)) as stage:
        (stage / "ours").write_text("half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"ours": "old", "stale": "old", "notes": "old"}
    with atomic_folder(tmp_path, ("stale",)) as stage:
        (stage / "ours").write_text("new")
    assert contents(tmp_path) == {"ours": "new", "notes": "old"}


@pytest.mark.parametrize(
    ("text", "expected"), [("../../a b", "a_b"), ("CON", "_CON"), ("", "_"), ("Zoë:1?", "Zoë_1")]
)
def test_safe_name(text, expected):
    assert safe_name(text) == expected
