"""For each fine rule, a text that it decides. A graph after "?" comes with a doubt."""

import pytest

from formats.readings import offered, outcome, refusal
from roadcolor import parse

KEPT, HEADER, NO_HEADER = {"labelled": True}, {"header": True}, {"header": False}
TABLE, MATRIX, LISTS = ({"format": name} for name in ("table", "matrix", "adjacency"))

CELLS = [
    ("1 2, 2 3, 3 1", "1>2; 2>3; 3>1"),
    ("a {x: b\nb a", "?a>{x::b; b>a", {"format": "edges"}),
    ("New York Rome\nRome New York", "New>York:Rome; Rome>New:York", {"columns": (1, 2)}),
    ("| from | to   |\n| a    | b    |\n| b    | a    |", "a>b; b>a"),
    ("p q a,b\nq p a,b", "p>q:a+b; q>p:a+b"),
    ("1 2 0,5\n2 1 0,25", "1>2:0+5; 2>1:0+25"),
    ("1 2\t7\n2 3\t8\n3 1\t9", "1>2:7; 2>3:8; 3>1:9"),
    ("a b\nb c\nc a\nc,b", "a>b; b>c; c>a; c>b"),
    ("a,b\nb,c\nc a", "a>b; b>c; c>a"),
    ("A B,C\nC,A B\nA B", "A B>C; C>A B"),
    ("a c\nc a\nc c\na|b c", "?a>c; c>a; c>c; a|b>c"),
    ("from;to\nA, B, C;D, E\nF, G;H, I", "A, B, C>D, E; F, G>H, I"),
    ("z q {'label': 'x'}\nq p {'label': 'y'}", "z>q:x; q>p:y"),
    ("a b #one\nb a //two", "a>b; b>a"),
    ("a,b,#f00\nb,a,#0f0", "a>b:#f00; b>a:#0f0"),
    ("a b;\nb a,", "a>b; b>a"),
    ("a,\xa0b\nb,\xa0a", "a>b; b>a"),
    ('a,5" pipe\n5" pipe,a', 'a>5" pipe; 5" pipe>a'),
    ("a\t\tb\nb\ta", "a>b; b>a"),
    ("1 2  5\n2 1  1 2\n1 1  5", "?1>2:5; 2>1:1; 1>1:5"),
    ("a b  c\nc  a b\nc a\nb c\na c", "?a>b:c; c>a:b; c>a; b>c; a>c"),
    ("from,to\na,b\nb,\nb,a", "a>b; b>a"),
    ("from to\na b\nfrom to\nb a\n", "a>b; b>a"),
    ("% bip\n1 1\n2 1", "L1>R1; R1>L1; L2>R1; R1>L2"),
    ("source,target,color\n'=a,7,x\nfar,,\n", "=a>7:x; far"),
    ("source,target,color\n1,2,x\n2,1,x\nThe end\n", "?1>2:x; 2>1:x"),
    ("| x | a   |\n| a    | b    |\n| b    | a    |", "x>a; a>b; b>a"),
    ('a,5 "x\n5 "x,a', 'a>5 "x; 5 "x>a'),
    ("No # 1,b\nb,c", "No # 1>b; b>c"),
    ("1 2 0,5\n2 1 0,25\n1 1", "?1>2:0+5; 2>1:0+25; 1>1"),
    ("x;y,a\ny;x,b\nc,d\ne,f\ng,h\ni,j", "?x;y>a; y;x>b; c>d; e>f; g>h; i>j"),
    (",a,b", "a>b"),
]
TOPS = [
    ("Wales\n\nBath York\nYork Bath", "Bath>York; York>Bath"),
    ("Wales\nBath York\nYork Bath", "?Bath>York; York>Bath; Wales"),
    ("Wales\n1 2\n2 1", "1>2; 2>1"),
    ("z\n\na b\nb a", "?a>b; b>a; z"),
    ("Welsh roads:\nBath York\nYork Bath", "?Bath>York; York>Bath"),
    ("Roads of Wales\nLe Mans,Pau\nPau,Le Mans", "Le Mans>Pau; Pau>Le Mans"),
    ("Roads of Wales\nBath York\nYork Bath", "Bath>York; York>Bath"),
    ("graph,tree\nleaf,root\nroot,leaf", "?graph>tree; leaf>root; root>leaf"),
    ("Hunter,Prey\nq1,q2\nq2,q1", "?Hunter>Prey; q1>q2; q2>q1"),
    ("x y\na b\nb c\nc a", "x>y; a>b; b>c; c>a"),
    ("Ann Bob\nCid Dan\nDan Eve\nEve Cid", "?Ann>Bob; Cid>Dan; Dan>Eve; Eve>Cid"),
    ("from,to,weight\nfrom,to,1.5\nto,from,2.5", "from>to; to>from"),
    ("start end\nend start", "start>end; end>start"),
    ("v1 v2\nv2 v3\nv3 v1", "v1>v2; v2>v3; v3>v1"),
    ("from -> to\na -> b", "a>b"),
    ("from -> to\nto -> a", "?from>to; to>a"),
    ("2 2\na -> b\nb -> a", "a>b; b>a"),
    ("2\n1 -> 3\n3 -> 1", "1>3; 3>1; 2"),
    ("2\na: b\nb: a", "a>b; b>a"),
    ("Wales\na: b\nb: a", "a>b; b>a"),
    ("Wales\n\na -> b\nb -> a", "a>b; b>a"),
    ("z\n\na -> b\nb -> a", "a>b; b>a; z"),
    ("Welsh roads:\na: b\nb: a", "?a>b; b>a"),
    ("Rome:\nOslo: Rome", "Oslo>Rome"),
    ("graph:\n- a\n- b\na:\n- b", "graph>a; graph>b; a>b"),
    ("a -> b\nb -> c", "b>c", HEADER),
    ("a -> b", "a>b", HEADER),
    ("Wales\na: b\nb: a", "a>b; b>a; Wales", NO_HEADER),
    ("Census 2024\n1 2 1\n2 1", "1>2; 1>1; 2>1", HEADER | LISTS),
    ("Census of 2024\n1 2\n2 1", "1>2; 2>1", HEADER),
    ("Sample Input\nn = 3\n0 1\n1 2\n2 0", "?0>1; 1>2; 2>0"),
    ("Exercise 9\n3\n0 1\n1 2\n2 0", "?0>1; 1>2; 2>0"),
    ("Sample Input\n3\nA B\nB C\nC A", "?A>B; B>C; C>A"),
    ("hunter,prey\n" + "1,2\n" * 10 + "hunter,prey", "; ".join(["1>2"] * 10)),
    ("node1 node2\nv1 v2\nv2 v1", "v1>v2; v2>v1"),
    ("start end", "?start>end"),
    ("Sample Input\na;b;x\nb;a;y", "a>b:x; b>a:y"),
]
COLUMNS = [
    ("from,label,to\na,b,c", "a>b", {"columns": (1, 2)}),
    ("1 2 7\n3 4 8", "1>7:2; 3>8:4", {"columns": (1, 3)}),
    ('"from" "to"\n"1" "a" "b"\n"2" "b" "a"', "a>b; b>a"),
    (",a,b\n,b,a", "a>b; b>a"),
    ("x a b\ny b a\nx a a", "a>b:x; b>a:y; a>a:x"),
    ("id,boss,pay\n1,2,70.5\n2,3,80.5\n3,3,90.5", "1>2; 2>3; 3>3"),
    ("id,hunter,prey\n1,a,b\n2,c,d", "a>b; c>d"),
    ("from,to,note,label\na,b,n,x\nb,a,m,y", "a>b:x; b>a:y"),
    ("from,to,weight\na,b,1\nb,a,2", "a>b; b>a"),
    ("from,to,weight\na,b,1\nb,a,2", "a>b:1; b>a:2", KEPT),
    ("a b 12345\nb a 2", "a>b; b>a"),
    ("from,to,via\na,b,c", "a>c", {"columns": (1, 3)}),
    ("# one two\na b\nb c", "a>b; b>c"),
    ("# edges to and from towns\na b\nb c", "a>b; b>c"),
    ("# from to weight\n1 2 3\n2 3 1\n3 1 2", "1>2; 2>3; 3>1"),
    ("directed undirected\nundirected directed", "directed>undirected; undirected>directed"),
    ("1 0 7\n1 1 8\n2 0 9\n2 1 7", "1>0:7; 1>1:8; 2>0:9; 2>1:7"),
    ("1 5 2\n2 6 1\n1 6 2", "?1>5:2; 2>6:1; 1>6:2"),
    ("a: b\nb: a", "b>a:; a>b:", {"columns": (2, 1)}),
    (
        "states 0 1 2\nalphabet 0 1\nstart 0\n0 0 2\n0 1 2\n1 0 1\n1 1 1\n2 0 2\n2 1 0",
        "?0>2:0; 0>2:1; 1>1:0; 1>1:1; 2>2:0; 2>0:1",
    ),
    ("3\n1 2 3\n3\n1 a 2\n1 b 3\n3 a 1", "1>2:a; 1>3:b; 3>1:a"),
    ("start A\nalphabet x y\nA x B\nA y B\nB x A", "A>B:x; A>B:y; B>A:x"),
    ("    src  dst\n2     4    9\n5     9    2\n11    2    4", "4>9:2; 9>2:5; 2>4:11"),
    ("    src dst\n4 9 7\n4 2 8\n9 4 6", "4>9:7; 4>2:8; 9>4:6"),
    ("  from to\n  4 9 7\n  9 4 8", "4>9:7; 9>4:8"),
    ("1,LHR,1,JFK\n2,JFK,2,SFO\n3,SFO,3,BOS", "LHR>JFK:1; JFK>SFO:2; SFO>BOS:3"),
    ("7,1.5,2.5,LHR,JFK\n9,3.5,4.5,JFK,LHR", "LHR>JFK; JFK>LHR"),
    ("state input next\np a q\nq b p\nq", "p>q:a; q>p:b"),
    ("2\n2\np\nq\np x q\nq y p\nq x q", "p>q:x; q>p:y; q>q:x"),
]
COUNTS = [
    ("1\n2 2\n0 1\n1 1", "0>1; 1>1"),
    ("3 3 2\n0 1\n0 2", "0>1; 0>2"),
    ("4 3\n0 1\n1 2\n2 0\n2 1", "0>1; 1>2; 2>0; 2>1"),
    ("3 6\n1 1\n1 2\n2 1\n2 3\n3 3\n3 1", "1>1; 1>2; 2>1; 2>3; 3>3; 3>1"),
    ("9 2\n1 2\n2 1", "9>2; 1>2; 2>1"),
    ("9 40\n1 2\n2 1", "?9>40; 1>2; 2>1"),
    ("2 3\na b\nb a\na a", "a>b; b>a; a>a"),
    ("3 2\na b 1.5\nb a 1.5", "?a>b; b>a"),
    ("2 2\n0 7\n7 7", "?0>7; 7>7"),
    ("4 2\n1 2\n2 3\n3", "?1>2; 2>3; 4"),
    ("1 2\n2 3\n1\n3 1", "?1>2; 2>3; 3>1"),
    ("3 2\n1 1 0\n0 0 0", "?1>1:0; 0>0:0; 2"),
    ("2 1\n2 3", "2>1; 2>3"),
]
STRAY_LINES = [
    ("1 2\n2 1\n0.5", "?1>2; 2>1; 0.5"),
    ("a b\nb a\n... ...", "?a>b; b>a"),
    ("a b\nb a\nc d 5", "?a>b; b>a; c>d:5"),
    ("a b\nb a\nfar away", "?a>b; b>a; far>away"),
    ("0 0\n1 2\n2 1\n1 1", "0>0; 1>2; 2>1; 1>1"),
    ("a -> b\nb -> a\n... -> ...", "?a>b; b>a"),
    ("1: 2\n2: 1\nTotal:: 2", "?1>2; 2>1"),
    ("big old oak\nsmall new elm", "big>old:oak; small>new:elm", {"format": "edges"}),
    ("ab cd ef\nef ab cd\nef ef ef", "ab>cd:ef; ef>ab:cd; ef>ef:ef"),
    (
        "Rome Oslo Bern\nBern Rome Oslo\nBern Bern Rome",
        "Rome>Oslo:Bern; Bern>Rome:Oslo; Bern>Bern:Rome",
    ),
    ("a b\nb c\nc a\n7 7\n7 a", "?a>b; b>c; c>a; 7>7; 7>a"),
    ("a b\nb c\nc a\na 7\n7 7", "?a>b; b>c; c>a; a>7; 7>7"),
    ("Bus 1: a -> b -> c\nBus 2: c -> a", "?Bus 1: a>b; b>c; Bus 2: c>a"),
    (
        "Le Mans -> Pau\nPau -> Nice\nNice -> Pau\nDraw it now\nSolve it\nAdd one\nSay why",
        "?Le Mans>Pau; Pau>Nice; Nice>Pau; Draw it now; Solve it; Add one; Say why",
    ),
    ("b0: next = b1\nb1: next = b0", "?b0>next; b0>=; b0>b1; b1>next; b1>=; b1>b0"),
]
ARROWS = [
    ("1-2\n2-3\n4", "1>2; 2>1; 2>3; 3>2; 4"),
    ("a -x-> b -y-> c : z", "a>b:x; b>c:y"),
    ("a -> b, b -> c,", "a>b; b>c"),
    ("a -> b\nb -> None", "a>b; b>None"),
    ("A - Z,B\nB,A - Z", "A - Z>B; B>A - Z"),
    ("from,to\na->b,c\nc,a->b", "from>to; a->b>c; c>a->b", {"format": "edges", **NO_HEADER}),
    ("a -> b(2), c(3)\nb -> a(1.5)", "a>b; a>c; b>a"),
    ("a -> b(2)\nb -> a(1)", "a>b; b>a"),
    ("a -> b (2), c (3)\nb -> a (1)", "a>b; a>c; b>a"),
    ("Le Mans -> Pau (21)\nPau -> Le Mans (7)", "Le Mans>Pau; Pau>Le Mans"),
    ("f(1) -> f(2)\nf(2) -> f(1)", "f(1)>f(2); f(2)>f(1)"),
    ("a -> ['b']\nb -> []\nc -> -", "a>b; c"),
    ("a -> None\nNone -> a", "a>None; None>a"),
    ("1 -> 2, 8\n2 -> 1, 9", "?1>2; 1>8; 2>1; 2>9"),
    ("1 -> 2, 1\n1 -> 1, 2\n2 -> 1, 1", "?1>2; 1>1; 1>1; 1>2; 2>1; 2>1"),
    (
        "0, 0 -> 1\n0, 1 -> 2\n1, 0 -> 2\n1, 1 -> 1\n2, 0 -> 0\n2, 1 -> 2",
        "0>1:0; 0>2:1; 1>2:0; 1>1:1; 2>0:0; 2>2:1",
    ),
    ("0, 1 -> 2\n1, 0 -> 0\n2, 1 -> 0", "0>2; 1>2; 1>0; 0>0; 2>0; 1>0"),
    ("a - b\nb - c", "a>b; b>a; b>c; c>b"),
    ("1-2\n2-3", "1>2; 2>1; 2>3; 3>2"),
    ("n-1,n-2", "n-1>n-2"),
    ("a\tb\tx->y\nb\ta\ty->x", "a>b:x->y; b>a:y->x"),
    ("from,to\na->b,c\nc,a->b", "a->b>c; c>a->b"),
    ("{a b} -> {c, d}", "a>c; a>d; b>c; b>d"),
    ("a -> b [color=red]\nb -> a {weight: 2}", "a>b; b>a"),
    ("f(1,2) -> f(2,1)", "f(1,2)>f(2,1)"),
    ("a -> b c\nb -> a c\nc -> a", "a>b; a>c; b>a; b>c; c>a"),
    ("a -> b a\nb -> a b", "a>b:a; b>a:b", KEPT),
    ("a -> b a\nb -> a b", "a>b:a; b>a:b", {"format": "edges"}),
    ("a -> b a\na -> a b", "a>b:a; a>a:b"),
    ("a -> b x\nb -> a", "a>b:x; b>a"),
    ("a -> b x\nb -> a", "a>b; a>x; b>a", LISTS),
    ("a -> b 5\nc -> d (7)", "a>b:5; c>d:7"),
    ("a -> Apollo 11\nb -> a", "a>Apollo 11; b>a"),
    ("a -> big oak\nb -> big oak", "a>big oak; b>big oak"),
    ("a -> a b\na b -> a\nc d", "?a>a b; a b>a; c d"),
    ("a -> b, 5\nb -> a, 3", "a>b:5; b>a:3"),
    ("1 -> a, 2\n2 -> a, 1", "1>a; 1>2; 2>a; 2>1"),
    ("a, b -> c\nc, b -> b", "a>c; b>c; c>b; b>b"),
    ("a, b -> c\nd, e -> f", "a>c; b>c; d>f; e>f"),
    ("a, b -> a", "a>a; b>a"),
    ("a -> b -> nil\nb -> a -> nil", "a>b; b>nil; b>a; a>nil", {"format": "edges"}),
    ("a -> b -> nil\na -> nil", "a>b; b>nil; a>nil"),
    ("a -> b -> nil\nb -> nil\nc -> nil", "a>b; c"),
    ("a -> nil\nb -> nil", "a>nil; b>nil"),
    ("a -> b -> c\nb <- c", "a>b; b>c; c>b", LISTS),
    ("a->b b->c c->a", "a>b; b>c; c>a"),
    ("a → None", "a>None"),
    ("s -> t [a]\nt -> s [b]", "s>t:a; t>s:b"),
    ("a -> b (5)\nb -> a (7)", "a>b:5; b>a:7"),
    ("f(1) -> f(2)\nf -> f(1)", "f(1)>f(2); f>f(1)"),
    ("1 -> 2(13), 3(8)\n2 -> 1(1), 3(13)", "1>2; 1>3; 2>1; 2>3"),
    ("1 -> 2 3 9\n2 -> 3 1\n3 -> 1", "1>2; 1>3; 1>9; 2>3; 2>1; 3>1"),
    ("a -> b x y\nb -> a z", "a>b:x y; b>a:z"),
    ("1 -> 2 3\n2 -> 3 1\n3 -> 1 9", "1>2:3; 2>3:1; 3>1:9"),
]
SUCCESSORS = [
    ("a: (none)\nb: a,, a", "b>a; b>a"),
    ("Le Mans: St Malo(4)\nSt Malo: Le Mans(2)", "Le Mans>St Malo; St Malo>Le Mans"),
    ("a: b\nb: -", "a>b"),
    ("a: None\nNone: a", "a>None; None>a"),
    ("a:b\nb:a", "a>b; b>a"),
    ("GO:1\nGO:2 GO:1\nGO:1 GO:2", "GO:2>GO:1; GO:1>GO:2"),
    ('a: "b:1", "c d"\nb: a', "a>b:1; a>c d; b>a"),
    ("a: b\nb: a\nc\nd\ne\nf", "a>b; b>a; c; d; e; f"),
    ('Le Mans: "a" "b"\na: Le Mans', "Le Mans>a; Le Mans>b; a>Le Mans"),
    ("Le Mans: a; b\na: Le Mans\nSt Malo", "?Le Mans>a; Le Mans>b; a>Le Mans; St Malo"),
    ("a: b\nc: d", "a>b; c>d"),
    ("3\n1 2 3\n2 3\n3 1", "1>2; 1>3; 2>3; 3>1"),
    ("2 3\n0 1 0\n1 0", "0>1; 0>0; 1>0"),
    ("2 3\n3 2 1\n1 2", "2>3; 3>2; 3>1; 1>2"),
    ("0 1 1 0\n1 0 0 0", "0>1; 0>1; 0>0; 1>0; 1>0; 1>0"),
    ("1 5 2\n2 3 2\n3 5 1\n4 4 5\n5 1 1", "1>5; 1>2; 2>3; 2>2; 3>5; 3>1; 4>4; 4>5; 5>1; 5>1"),
    ("1 1 2\n2 1 1\n3 2 1\n4 1 1\n5 2 2", "?1>1; 1>2; 2>1; 2>1; 3>2; 3>1; 4>1; 4>1; 5>2; 5>2"),
    ("1 2 3\n2 3 1\n3 1 23", "1>2:3; 2>3:1; 3>1:23"),
    ("a b c\nb c c\nc", "a>b; a>c; b>c; b>c"),
    ("v w u\nw u v\nu v w", "v>w; v>u; w>u; w>v; u>v; u>w"),
    ("301 2\n2 3\n3 1", "301>2; 2>3; 3>1"),
    ("3 2\n2 3\n1\n1", "?3>2; 2>3; 1", NO_HEADER),
    (
        "Pau (64): Nice (06), Pau (64)\nNice (06): Pau (64)",
        "Pau (64)>Nice (06); Pau (64)>Pau (64); Nice (06)>Pau (64)",
    ),
    ('a,b,"x, y"\nb,a,b,a', "?a>b; a>x, y; b>a; b>b; b>a"),
    ("0,2,3,1\n1,2,2,3", "?0>2:3; 1>2:2"),
]
MATRICES = [
    ("1 0 1 0 0\n2 0 0 1 0\n3 0 0 0 1\n4 1 0 0 0", "1>2; 2>3; 3>4; 4>1"),
    ("0,1,0\n1,1,0\n1,1,1", "0>1; 1>0; 1>1; 2>0; 2>1; 2>2"),
    ("1 0 0\n1 2 0\n2 0 0", "?0>0; 1>0; 1>1; 1>1; 2>0; 2>0"),
    (
        "0 2 1 1\n1 0 1 1\n1 1 0 1\n1 1 1 0",
        "0>1; 0>1; 0>2; 0>3; 1>0; 1>2; 1>3; 2>0; 2>1; 2>3; 3>0; 3>1; 3>2",
    ),
    ("0.5 0.5 0\n0 0.5 0.5\n0.5 0 0.5", "?0>0; 0>1; 1>1; 1>2; 2>0; 2>2"),
    ("4,3,1\n1,2,1\n3,2,1", "4>3:1; 1>2:1; 3>2:1"),
    ("1,2,467,0\n1,3,567,1\n1,4,900,1\n2,3,346,0", "1>2:467; 1>3:567; 1>4:900; 2>3:346"),
    ("0 1 0\n0 0 1\n1 0 0", "?0>1:0; 0>0:1; 1>0:0", KEPT),
    ("a b c\n0 1 0\n0 0 1\n1 0 0", "a>b; b>c; c>a", KEPT),
    ("u v w\n0 1 0\n0 0 1\n1 0 0", "0>1; 0>0; 1>0"),
    (",a,b\na,inf,true\nb,-,NaN", "a>b"),
    ("7 8 9\n0 1 0\n0 0 1\n1 0 0", "7>8; 8>9; 9>7", HEADER),
    ("9 9\n0 1 0\n0 0 1\n1 0 0", "0>1; 1>2; 2>0", HEADER),
    ("0 1 2 3\n1 0 1 0\n2 0 0 1\n3 1 0 0", "1>2; 2>3; 3>1", MATRIX),
    ("Weekly ferries\n0 1 0\n0 0 1\n1 0 0", "0>1; 1>2; 2>0"),
    (",a,b,c\na,1,0,1\nb,0,1,1\nc,1,0,1", "a>a; a>c; b>b; b>c; c>a; c>c"),
    (",a,b,c\na,1,1,1\nb,0,0,0\nc,1,1,1", "a>a; a>b; a>c; c>a; c>b; c>c"),
    (",a,b,c\na,0,1,1\nb,0,0,0\nc,0,1,1", "a>b; a>c; c>b; c>c"),
    (",a,b\na,2,2\nb,2,2", "a>a; a>a; a>b; a>b; b>a; b>a; b>b; b>b"),
    ("0 1\n1 1\n1 1", "0>1; 1>1; 1>1"),
    ("| 1 1 0 |\n| 0 0 1 |\n| 1 1 0 |", "0>0; 0>1; 1>2; 2>0; 2>1"),
    ("a: 0 1 0\nb: 0 0 1\nc: 1 0 1", "a>b; b>c; c>a; c>c", KEPT),
    ("0 1 0 1\n1 0 0 1\n0 0 0 0\n1 1 0 2", "0>1; 0>3; 1>0; 1>3; 3>0; 3>1; 3>3; 3>3; 2"),
    ("false true false\nfalse false true\ntrue true false", "?0>1; 1>2; 2>0; 2>1"),
    ("0: 0 1 0\n1: 0 0 1\n2: 1 0 0", "0>1; 1>2; 2>0"),
    ("0: 0 1\n1: 1 0", "0>0; 0>1; 1>1; 1>0"),
]
TABLES = [
    ("  0 1\n1 2 1\n2 3 1\n3 1 2", "?1>2:0; 1>1:1; 2>3:0; 2>1:1; 3>1:0; 3>2:1", KEPT),
    ("key,x,y,output\np,q,p,0\nq,p,p,1", "p>q:x; p>p:y; q>p:x; q>p:y"),
    (",t,u,v\ngo,u,v,t\nstop,t,u,v", "t>u:go; t>t:stop; u>v:go; u>u:stop; v>t:go; v>v:stop"),
    (",p,q,r\n0,q,r,p\n1,q,q,r", "p>q:0; p>q:1; q>r:0; q>q:1; r>p:0; r>r:1"),
    (",p,q\n0,q,p\n1,q,q", "p>q:0; p>q:1; q>p:0; q>q:1"),
    (",1,2,3\n0,2,3,1\n1,2,2,3", "1>2:0; 1>2:1; 2>3:0; 2>2:1; 3>1:0; 3>3:1"),
    ("State/Input,go,stop,wait\np,q,-,p\nq,-,-,p", "p>q:go; p>p:wait; q>p:wait"),
    ("state,x,y\np,q,q\nq,p,", "p>q:x; p>q:y; q>p:x"),
    ("2 2 0 1 1 0", "0>0:a; 0>1:b; 1>1:a; 1>0:b"),
    ("2 2\n; 1\n1 1", "0>1:b; 1>1:a; 1>1:b"),
    ("2 2\n0 1\n1 1", "?0>0:a; 0>1:b; 1>1:a; 1>1:b", KEPT),
    ("2 3 1\n0 2 1\n1 0", "?2>3:1; 0>2:1; 1>0", {"format": "edges"}),
    ("1 6\n0 1\n2 3\n4 5", "?0>0:a; 1>1:a; 2>2:a; 3>3:a; 4>4:a; 5>5:a"),
    (",0,1,2\n0,0,0,2\n1,0,2,0\n2,1,0,1", "0>2; 0>2; 1>1; 1>1; 2>0; 2>2"),
    (",0,1\n0,0,1\n1,0,1", "?0>0:0; 0>1:1; 1>0:0; 1>1:1", KEPT),
    (",0,1\n1,1,2\n2,2,2\n3,1,2", "1>1:0; 1>2:1; 2>2:0; 2>2:1; 3>1:0; 3>2:1"),
    (",0,1\n0,1,1\n1,2,1\n2,2,0\n3,2,1", "?1>1; 2>1; 2>0; 2>1"),
    (",0,1\n0,1,2\n1,1,2\n2,2,0", "?0>1:0; 0>2:1; 1>1:0; 1>2:1; 2>2:0; 2>0:1"),
    (
        ",left,right\np,p,q\nq,p,p\nr,p,q",
        "p>p:left; p>q:right; q>p:left; q>p:right; r>p:left; r>q:right",
    ),
    ("key,x,y\n1,1,1\n2,1,1\n3,1,1", "?1>1:x; 1>1:y; 2>1:x; 2>1:y; 3>1:x; 3>1:y"),
    ("x,y,cost\n1,2,1\n2,1,2", "1>2; 2>1"),
    ("0 1\np q p\nq p q", "p>q:0; p>p:1; q>p:0; q>q:1"),
    ("0 1\n0 1 0\n1 0 0", "0>1:0; 0>0:1; 1>0:0; 1>0:1", TABLE),
    ("A\tB\tD\nB\tB\nC\tB\nD\tC", "A>B; A>D; B>B; C>B; D>C"),
    ("state,x\np/1,p/1\np,p/1", "p/1>p/1:x; p>p/1:x"),
    ("state,x\np q,p q\np,p\nq,p q", "p q>p q:x; p>p:x; q>p q:x"),
    ("ann 1 2 0\nbob 1 1 2", "?0>1:ann; 0>1:bob; 1>2:ann; 1>1:bob; 2>0:ann; 2>2:bob", KEPT),
    ("a 1 2\nb 2 1", "?1>2:a; 2>1:b"),
    ("a 1 2 0\na 1 1 2\nb 0 1 2", "1>2:0; 1>1:2; 0>1:2"),
    (" 0 1\n0 1 1\n1 2 1\n2 2 0\n3 2 1", "?0>1:0; 0>1:1; 1>2:0; 1>1:1; 2>2:0; 2>0:1; 3>2:0; 3>1:1"),
]


@pytest.mark.parametrize(
    "case",
    [*CELLS, *TOPS, *COLUMNS, *COUNTS, *STRAY_LINES, *ARROWS, *SUCCESSORS, *MATRICES, *TABLES],
    ids=lambda case: case[0],
)
def test_the_graph(case):
    text, expected, options = (*case, {})[:3]
    assert outcome(text, options) == expected


@pytest.mark.parametrize(
    ("text", "options", "line", "cause"),
    [
        (
            "It was a dark and stormy night\nwhen the rain fell in torrents",
            {},
            1,
            "names with spaces",
        ),
        ("a -> b\n-> a", {}, 2, "has no source"),
        pytest.param("a -> b\n" * 6000 + 'b -> "c', {}, 6001, "never closed", id="far down"),
        ('"a\nb" c', {}, 1, "never closed"),
        (",p,q,r\np,,x,\nq,,,x\nr,x,,x", {}, 2, "not a number"),
        ("a = b\nb = a", {}, 1, "`source target`"),
        (",a,b\na,0,1\nb,1,2,1", {}, 3, "3 entries, not 2"),
        ("a b\nx=1\ny=2\nz=3\nw=4", {}, 2, "`source target`"),
        ("a -> b -> []", {}, 1, "has no target"),
        ("a=b\nb=c", {}, 1, "`source target`"),
        (",\n,", {}, None, "cells are empty"),
        (",\n,", {"format": "edges"}, None, "cells are empty"),
        (",\n,", MATRIX, None, "cells are empty"),
        ('"a","b"\n"b","c', {}, 2, "never closed"),
        ('a,"b\nc"d,e', {}, 1, "never closed"),
        ('a -> b\nb -> "c', {}, 2, "never closed"),
        ("2 3 1 0 2 1 0", {}, None, "need 6 entries"),
        ("90 90\n0 1", TABLE, None, "far fewer"),
        ("a", TABLE, None, "header of letters"),
        ("state x x\np p p", TABLE, 1, "each letter once"),
        (",a,b\na,0,1\nc,1,0", MATRIX, None, "same vertices"),
        ("a b\na 0 1\nb 1", MATRIX, 3, "1 entry, not 2"),
        ("a b\na 0 1\nb 1 0", MATRIX | NO_HEADER, 1, "not a number"),
        ("0 0 0 5\n0 0 7 0\n3 0 0 0\n0 2 0 0\n0 0 0 1", {}, None, "5 rows for 4 columns"),
        ("p sp 2 1\na 1", {}, 2, "two vertex numbers"),
    ],
)
def test_the_refusal(text, options, line, cause):
    error = refusal(text, **options)
    assert (error.line, cause in error.cause) == (line, True), error


@pytest.mark.parametrize(
    ("text", "other"),
    [
        ("a -> b -> nil\nb -> a -> nil", "a>b; b>nil; b>a; a>nil"),
        ("a -> b a\nb -> a b", "a>b:a; b>a:b"),
        ("a -> b x\nb -> a y", "a>b; a>x; b>a; b>y"),
        ("Edges\na -> b", "a>b; Edges"),
        ("Roads of Wales\nfrom to\na b", "from>to; a>b"),
        ("1 2 3 4\n2 1\n1 3 2\n3 1\n2 2", "1>2; 1>3; 1>4; 2>1; 1>3; 1>2; 3>1; 2>2"),
        ("1 2 70\n2 3 80\n3 4 90\n4 1 60", "2>70; 3>80; 4>90; 1>60"),
        ("0 3\n2 1", "0>1; 0>1; 0>1; 1>0; 1>0; 1>1"),
        ("a b b\nb a b", "a>b; a>b; b>a; b>b"),
    ],
)
def test_the_offer(text, other):
    assert other in offered(text)


@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("a -> b\nc", "line 2 taken as a vertex alone"),
        ("a b\nc", "line 2 taken as a vertex alone"),
        ("a -> b : x\nb -> a", "the words beside the edges taken as labels"),
        ("p, x -> q\nq, y -> p", "the words before the arrows taken as labels"),
        ("a -> b a\nb -> a b", "every word after an arrow taken as a target"),
        ("a -> b -> nil\nb -> nil", "every word after an arrow taken as a target"),
        ("from to\na b\nfrom to", "the header repeated on line 3 ignored"),
        ("a: 1 2 0\nb: 1 1 2", "the states counted from 0"),
        ("% bip\n1 1", "marked L and R"),
        ("a -> b(2)\nb -> a(1)", "the weights beside the targets ignored"),
        ("0 2.5 0\n0 0 3\n4 0 0", "entries taken as weights"),
        (",V1,V2,V3\n7,0,2,0\n8,0,0,1\n9,1,0,0", "the columns, which are named otherwise"),
        ("1 1 2 1 1\n" * 5, "adjacency matrix, 5 vertices, 30 edges"),
    ],
)
def test_the_remark(text, remark):
    assert remark in parse(text).reading.summary


@pytest.mark.parametrize(
    ("text", "options", "offers"),
    [
        ("a b 5\na c 6\nb c 7", {}, []),
        ("a b 1\nb a 1", {}, []),
        ("7\na: b\nb: a", {}, []),
        ("a -> b x\na -> a y", {}, []),
        ("a -> big oak\nb -> a", {}, []),
        ("q1 - 2\nq0 - q0", {}, []),
        ("a b b\nb a b", LISTS, []),
        ("Roads of Wales\nprey,hunter\nfly,frog\nfrog,owl", {}, [NO_HEADER]),
        ("1 2\n2 1\nThe end", {}, [NO_HEADER]),
        ("My graph\np x q\nq x p\np y p", {}, [{"columns": (1, 2)}]),
    ],
)
def test_all_offers(text, options, offers):
    found = [other.options for other in parse(text, **options).reading.alternatives]
    assert found == [{"format": "edges", **offer} for offer in offers]


def test_a_count_that_is_not_met_is_doubted_once():
    assert len(parse("3 31 2\n2 3\n3 1").reading.doubts) == 1


def test_arrows_keep_the_format_that_was_chosen():
    assert parse("a -> b", format="adjacency").reading.format == "adjacency"


def test_a_sentence_is_no_header_of_sentences_like_it():
    text = "\n".join(f"From state {u} on input a go to state {u % 3 + 1}" for u in (1, 2, 3))
    graph = parse(text)
    assert (len(graph.sources), bool(graph.reading.doubts)) == (3, True)
