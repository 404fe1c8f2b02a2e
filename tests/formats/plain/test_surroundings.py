"""Titles and stray lines are judged in one way, whatever the format between them."""

import pytest

from formats.readings import offered, outcome, refusal, sure
from roadcolor import parse

GRAPHS = {
    "counted edges": "3 4\n0 1\n1 2\n2 0\n2 1",
    "arrows under a header": "from -> to\np -> q\nq -> r\nr -> p",
    "counted lists": "3\n0 1 2\n1 2\n2 0 1",
    "counted lists with colons": "3\n0: 1 2\n1: 2\n2: 0 1",
    "sized matrix": "4\n0 1 0 0\n0 0 1 0\n0 0 0 1\n1 1 0 0",
    "METIS": "4 4\n2 3 4\n1 3\n1 2\n1",
    "TESTAS": "2 3\n1 0\n2 ;\n0 2",
    "table": "state x y\np q p\nq r q\nr p p",
    "row for each letter": ",p,q,r\nx,q,r,p\ny,q,q,r",
}


@pytest.mark.parametrize("title", ["My graph", "Roads of the north", "Here it is:", "Edges:"])
@pytest.mark.parametrize("kind", GRAPHS)
def test_a_title_changes_nothing(kind, title):
    assert sure(f"{title}\n{GRAPHS[kind]}") == sure(GRAPHS[kind])


@pytest.mark.parametrize(
    ("text", "footer"),
    [
        ("  src dst\n0 LAX JFK\n1 JFK SEA\n2 SEA LAX", "[3 rows x 2 columns]"),
        ("| src | dst |\n| 10 | 20 |\n| 20 | 10 |", "2 rows in set (0.00 sec)"),
        (GRAPHS["METIS"], "Exported on Monday"),
        (GRAPHS["TESTAS"], "Exported on Monday"),
        (GRAPHS["counted edges"], "The end"),
    ],
)
def test_a_footer_sways_no_choice(text, footer):
    whole, last = f"{text}\n{footer}", text.count("\n") + 2
    assert outcome(whole, {}) == f"?{sure(text)}"
    assert parse(whole).reading.doubtful == ((last, last),)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3 vertices, 4 edges\n0: 1 2\n1: 2\n2: 0", "0>1; 0>2; 1>2; 2>0"),
        ("3 vertices, 9 edges\n0: 1 2\n1: 2\n2: 0", "?0>1; 0>2; 1>2; 2>0"),
        ("Exercise 7\n0 1 0\n0 0 1\n1 0 0", "0>1; 1>2; 2>0"),
        ("Start state: p\nstate x\np q\nq p", "p>q:x; q>p:x"),
        ("size = 2\nstate x\np q\nq p", "p>q:x; q>p:x"),
        ("root x a b\na c\nb d", "root>x; root>a; root>b; a>c; b>d"),
        ("n = 3\n0 1\n1 2\n2 0", "?0>1; 1>2; 2>0"),
        ("Exercise 2\n0 -> 2\n1 -> 2", "?0>2; 1>2"),
        ("Exercise 3\n3,3\nA,C\nA,B\nB,C", "?A>C; A>B; B>C"),
        ("n = 3\nfrom -> to\n1 -> 2\n2 -> 1", "?1>2; 2>1"),
        ("0: [1, 2]\n1: [2, 3]\n2: [3, 1]\n3: [1]", "0>1; 0>2; 1>2; 1>3; 2>3; 2>1; 3>1"),
        ("3 vertices, 3 edges\np,q,r\n0,1,0\n0,0,1\n1,0,0", "p>q; q>r; r>p"),
        ("Transition table\n2 2 0 1 1 0", "0>0:a; 0>1:b; 1>1:a; 1>0:b"),
        ("a,b\nfrom,to\nb,a", "?a>b; from>to; b>a"),
        ("a: b\nb: a\nThanks!", "?a>b; b>a; Thanks!"),
        ("Sample Input\n3 4\n0 1\n1 2\n2 0\n2 1", "?0>1; 1>2; 2>0; 2>1"),
        ("parent child\n3 4\n0 1\n1 2\n2 0\n2 1", "3>4; 0>1; 1>2; 2>0; 2>1"),
        (
            "node,Graz,Rome,Oslo\nGraz,0,1,0\nRome,0,0,1\nOslo,1,0,0",
            "Graz>Rome; Rome>Oslo; Oslo>Graz",
        ),
        ("s 1 2 3\n1 2 3\n2 3\n3 1", "?s>1; s>2; s>3; 1>2; 1>3; 2>3; 3>1"),
        ("0 0|0 1\n0 1|1 1\n1 1|0 0", "0 0>0 1; 0 1>1 1; 1 1>0 0"),
        ("web -> db:5432\napi -> web", "web>db:5432; api>web"),
        ("x -> f(1)\nx -> f(2)\ny -> x", "?x>f(1); x>f(2); y>x"),
        ("Needs:\n* a -> b\n* b -> a", "?a>b; b>a"),
        ("a: b c\nb\nc", "a>b; a>c"),
        ("Ferries\n,hunter,prey\n0,a,b\n1,b,a", "a>b; b>a"),
        ("Network\nx | y\n---+---\np | q | p\nq | p | p", "p>q:x; p>p:y; q>p:x; q>p:y"),
        ("state,x,y\np,q,p\nq,p,q\nEND", "?p>q:x; p>p:y; q>p:x; q>q:y; END"),
        ("3 2\np q 7\nq r 8\np r", "?p>q:7; q>r:8"),
        ("1 2; 2 3; The end; 3 1", "?1>2; 2>3; The>end; 3>1"),
        ('"Roads of\nthe north",\nfrom,to\na,b', "a>b"),
    ],
)
def test_the_graph(text, expected):
    assert outcome(text, {}) == expected


def test_titles_that_leave_one_name_are_doubted():
    assert parse("a: 1 2 3 4 0\nb: 4 0 4 2 0\nThanks!").reading.doubtful[0][0] == 1


def test_a_table_that_may_be_a_cut_matrix_is_not_read_by_letter():
    assert "each letter" not in parse(",0,1,2\n0,0,1,0\n1,0,0,1").reading.summary


def test_an_edge_that_seemed_counts_under_a_title_is_one_click_away():
    assert "3>4; 0>1; 1>2; 2>0; 2>1" in offered("hunter prey\n3 4\n0 1\n1 2\n2 0\n2 1")


def test_an_empty_list_needs_its_source():
    error = refusal("3 1 0\n-> -\n3 3 -> 0", format="adjacency")
    assert (error.line, "has no source" in error.cause) == (2, True)


def test_a_header_with_too_few_states_is_no_table_by_letter():
    assert parse(",p\nx,p,,p", labelled=True).reading.format != "table"
