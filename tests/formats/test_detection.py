import pytest

from formats.readings import read, refusal
from roadcolor import parse


@pytest.mark.parametrize(
    ("text", "taken", "offered"),
    [
        ("from to\na b", "a>b", "from>to; a>b"),
        ("My graph\na b", "a>b", "My>graph; a>b"),
        (
            "prey,hunter\nfly,frog\nfrog,owl",
            "prey>hunter; fly>frog; frog>owl",
            "fly>frog; frog>owl",
        ),
        ("3 3\n0 1\n1 2\n2 0", "0>1; 1>2; 2>0", "3>3; 0>1; 1>2; 2>0"),
        ("3 2\n2 1\n1 3", "3>2; 2>1; 1>3", "2>1; 1>3"),
        ("a b c\nb a a", "a>b; a>c; b>a; b>a", "a>b:c; b>a:a"),
        ("0 1 0\n0 0 1\n1 0 0", "0>1; 1>2; 2>0", "0>1:0; 0>0:1; 1>0:0"),
        ("1 1\n1 0", "1>1; 1>0", "0>0; 0>1; 1>0"),
        ("2 2\n0 1\n1 0", "0>1; 1>0", "0>0:a; 0>1:b; 1>1:a; 1>0:b"),
        ("p x q\nq x p", "p>q:x; q>p:x", "p>x:q; q>x:p"),
        ("a -> b -> c\nb -> a", "a>b; b>c; b>a", "a>b; a>c; b>a"),
        ("[[1, 1], [0, 1]]", "1>1; 0>1", "0>1; 0>1; 1>0; 1>1"),
    ],
)
def test_the_other_reading_is_offered(text, taken, offered):
    assert read(text) == taken
    assert offered in [read(text, **other.options) for other in parse(text).reading.alternatives]


@pytest.mark.parametrize("text", ["a b\nb c\nc a", "a: b\nb: a", "digraph { a -> b }"])
def test_nothing_is_offered_without_doubt(text):
    assert parse(text).reading.alternatives == ()


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("from,to,km\na,b,1.5", "line 1 taken as a header; column 3 ignored"),
        ("1,2.0\n2,1.0", '"2.0" and "2" taken as different vertices'),
        ("Rome Oslo\nOslo rome", '"Rome" and "rome" taken as different vertices'),
        ("digraph one { a } digraph two { b }", 'the first of 2 graphs taken, "one"'),
        ("strict digraph { a -> b; a -> b }", "1 repeated edge dropped"),
        ("```\na b\n```\n```\nc d\n```", "only the code block at line 1 taken"),
    ],
)
def test_choices_are_said(text, remark):
    assert remark in parse(text).reading.summary


def test_labels_that_are_expected_need_no_caveat():
    assert parse("p q x", labelled=True).reading.summary.endswith("column 3 taken as labels")


def test_options_overrule_detection():
    assert read("a b\nb c", header=True) == "b>c"
    assert read("a,b,1.5\nb,c,2.5", columns=(2, 1)) == "b>a; c>b"
    assert read("[(1, 2), (2, 3)]", columns=(2, 1)) == "2>1; 3>2"
    assert read("0 1 2\n1 2 0\n2 0 1", labelled=True) == "0>1:2; 1>2:0; 2>0:1"


@pytest.mark.parametrize(
    ("data", "options", "cause"),
    [
        ("a b", {"format": "gdf"}, "unknown format"),
        ("a b", {"columns": (1, 1)}, "two different"),
        ("a b", {"columns": (1, 3)}, "no column 3"),
        ("a b", {"header": "yes"}, "true or false"),
        ("digraph { a }", {"format": "edges"}, '"dot", not "edges"'),
        ("a b", {"format": "dot"}, "digraph"),
        ("p sp 2 1\na 1 2 7", {"format": "matrix"}, "the matrix has"),
        (" \n", {}, "empty"),
        ("# only this", {}, "all comments"),
        (None, {}, "not NoneType"),
    ],
)
def test_bad_requests(data, options, cause):
    assert cause in refusal(data, **options).cause
