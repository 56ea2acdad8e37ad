"""What the job reads, and what it refuses."""

import gzip
from collections.abc import Callable
from pathlib import Path

import pytest

from harness import assert_same_result, read_components, read_report, starfold_run
from starfold_spark import RefusedError, detect_separator, parse_line, parse_options

Make = Callable[..., Path]

ONE_PARTITION = "--partitions", "1"


@pytest.mark.parametrize(
    ("file_format", "content"),
    [("adjacency", "1\t2,3,10\n2\t1\n4\n5\t6\n"), ("cliques", "1 2 3\n1 3 4 5\n6\n7 8\n")],
    ids=["adjacency", "cliques"],
)
def test_lists_match_the_command(run_job: Make, write: Make, file_format: str, content: str) -> None:
    graph = write(content)
    output = run_job(graph, "--format", file_format, *ONE_PARTITION)
    assert_same_result(output, starfold_run(graph, "ccf", "--format", file_format))


@pytest.mark.parametrize(
    "content", ["1 -- 2\n3 -- 2\n4\n", "from -> to\nto a\n"], ids=["undirected", "like a header"]
)
def test_an_edge_list_from_the_app_matches_the_command(run_job: Make, write: Make, content: str) -> None:
    graph = write(content)
    assert_same_result(run_job(graph, *ONE_PARTITION), starfold_run(graph, "ccf"))


def test_a_gzipped_spreadsheet_matches_the_command(run_job: Make, write: Make) -> None:
    table = '\ufeffFriends,,\r\n# a comment\r\nid,Target,Source\r\n0,"a,b",New York\r\n\r\n1,Zoë,\r\n'
    graph = write(gzip.compress(table.encode()), "graph.csv.gz")
    output = run_job(graph)
    assert read_components(output) == {"New York": ["New York", "a,b"], "Zoë": ["Zoë"]}
    assert read_report(output)["notes"] == [
        "Skipped the header 'id,Target,Source' on line 3 and the lines above it.",
        "Ids are compared as text, since 'New York' is not an integer.",
        "Ignored the other columns of 2 lines.",
    ]
    assert_same_result(output, starfold_run(graph, "ccf"))


def test_a_folder_is_read_with_or_without_a_header_in_each_file(run_job: Make, write: Make) -> None:
    write("when\twho\twhom\n9\t1\t2\n", "parts, [all]/part-0")
    write("when\twho\twhom\n9\t1\t3\n", "parts, [all]/part-1")
    write("\ufeff9\t4\t5\n", "parts, [all]/part-2")
    folder = write("not a graph", "parts, [all]/_SUCCESS").parent
    output = run_job(folder, "--header", "--columns", "2,3", output=folder.with_name("out, [1]"))
    assert read_components(output) == {"1": ["1", "2", "3"], "4": ["4", "5"]}


def test_no_header_keeps_a_first_line_that_looks_like_one(run_job: Make, write: Make) -> None:
    write("not,matched\n", "other.csv")
    pattern = write("from,to\n", "words.txt").with_name("*.txt")
    output = run_job(pattern.as_uri().replace("%2A", "*"), "--no-header", *ONE_PARTITION)
    assert read_components(output) == {"from": ["from", "to"]}


@pytest.mark.parametrize(
    ("file_format", "text", "ids"),
    [
        ("edges", "  007 \t 7 ", ["007", "7"]),
        ("edges", "room#1 hall # up, then left", ["room#1", "hall"]),
        ("edges", '"a # b",c', ["a # b", "c"]),
        ("edges", "1 2 {'weight': 1, 'kind': 2}", ["1", "2"]),
        ("edges", "New York\tParis, Texas", ["New York", "Paris, Texas"]),
        ("edges", "Nîmes;Sète;0,5", ["Nîmes", "Sète"]),
        ("edges", "0-1 0-2", ["0-1", "0-2"]),
        ("edges", "r,", ["r"]),
        ("edges", "A -> B", ["A", "B"]),
        ("adjacency", "1: 2 3", ["1", "2", "3"]),
        ("adjacency", "4:", ["4"]),
        ("adjacency", "1 2 3", ["1", "2", "3"]),
        ("adjacency", "1\t2, 3", ["1", "2", "3"]),
        ("adjacency", "1 2,3", ["1", "2", "3"]),
        ("adjacency", "a\t[b, c]", ["a", "b", "c"]),
        ("cliques", "a,b,c", ["a", "b", "c"]),
    ],
)
def test_a_line_gives_its_ids(file_format: str, text: str, ids: list[str]) -> None:
    line = "graph.txt", 1, text
    found, _, problem = parse_line(line, file_format, detect_separator([line]), (0, 1))
    assert (found, problem) == (ids, None)


@pytest.mark.parametrize("text", ["A -> B -> C", "1-2", "(2, 1)", '"a\tb",c'])
def test_another_notation_is_not_taken_for_ids(text: str) -> None:
    line = "graph.txt", 1, text
    _, _, problem = parse_line(line, "edges", detect_separator([line]), (0, 1))
    assert problem == (line, "has an unexpected separator")


def test_bad_lines_are_listed_by_file_and_number(run_job: Make, write: Make, tmp_path: Path) -> None:
    first = write(b"# comment\n1 2\n\n3,4\n2 5\n5 6\n", "parts/a")
    second = write(b'6 7\n"8 9\nN\xeemes 1\n', "parts/b")
    with pytest.raises(RefusedError) as refusal:
        run_job(first.parent)
    assert str(refusal.value).splitlines() == [
        "3 lines cannot be read:",
        f"  {first}, line 4 has an unexpected separator: '3,4'",
        f"  {second}, line 2 has a stray quote: '\"8 9'",
        f"  {second}, line 3 is not UTF-8 text: 'N\ufffdmes 1'",
    ]
    assert not (tmp_path / "output").exists()


@pytest.mark.parametrize(
    ("name", "content", "flags", "message"),
    [
        ("letters.txt", "1 2\n2 x9\n", "--id-order numeric", "'x9' is not one"),
        ("short.txt", "1 2 3\n4 5\n", "--columns 1,3", "line 2 has no column 3"),
        ("empty.txt", "# nothing here\n\n", "", "has no nodes"),
        ("cut.txt.gz", gzip.compress(b"1 2\n" * 1000, mtime=0)[:-12], "", "cut short"),
    ],
    ids=["letters", "short", "empty", "cut"],
)
def test_unusable_input_is_refused(
    run_job: Make, write: Make, name: str, content: str | bytes, flags: str, message: str
) -> None:
    with pytest.raises(RefusedError, match=message):
        run_job(write(content, name), *flags.split(), *ONE_PARTITION)


def test_a_missing_input_is_refused(run_job: Make, tmp_path: Path) -> None:
    with pytest.raises(RefusedError, match="no file at"):
        run_job(tmp_path / "missing.txt")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--partitions 0", "from 1 up"),
        ("--columns 0,1", "from 1 up"),
        ("--columns 2,2", "two different columns"),
        ("--columns 1,2 --format cliques", "edges only"),
    ],
)
def test_unusable_flags_are_refused(flags: str, message: str, capsys: pytest.CaptureFixture[str]) -> None:
    with pytest.raises(SystemExit, match="2"):
        parse_options(["in", "out", *flags.split()])
    assert message in capsys.readouterr().err
