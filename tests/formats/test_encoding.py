import pytest

from formats.readings import read, refusal
from roadcolor import parse
from roadcolor.formats import decode

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(encoding, end):
    data = end.join(["from,to", "Köln,Œuf", "", "Œuf,€", ""]).encode(encoding)
    assert decode(data) == "from,to\nKöln,Œuf\n\nŒuf,€\n"
    assert read(data) == "Köln>Œuf; Œuf>€"


def test_a_guessed_encoding_is_said():
    assert "Windows-1252" in parse("Köln Bonn".encode("cp1252")).reading.summary
    assert "Windows-1252" not in parse("Köln Bonn".encode()).reading.summary


def test_a_stray_byte_spoils_no_other_name():
    assert read("Köln Genève\n".encode() + "Bonn Köln".encode("cp1252")) == "Köln>Genève; Bonn>Köln"


def test_xml_declares_its_own_encoding():
    text = '<?xml version="1.0" encoding="KOI8-R"?><graphml><graph><node id="Я"/></graph></graphml>'
    assert read(text.encode("koi8-r")) == "Я"


def test_invisible_characters_make_no_second_vertex():
    assert read("\ufeffa b\n\ufeffb\u200b a") == "a>b; b>a"


def test_broken_text():
    assert "not valid UTF-16" in refusal("a b".encode("utf-16")[:-1]).cause
    assert refusal("a b\r\nb \ud800").line == 2
