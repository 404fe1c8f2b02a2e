"""Files in and files out."""

import struct
from xml.etree import ElementTree

import pytest
from playwright.sync_api import expect

import roadcolor
from browser.driver import PAIR
from roadcolor.export import EXPORTS, export

SVG = "{http://www.w3.org/2000/svg}"


def test_a_file_can_be_opened_or_dropped_and_a_binary_one_is_refused(app):
    app.open_file("orte.csv", "source;target\r\nSüd;Nord\r\nNord;Süd\r\n".encode("utf-16"))
    app.reads("2 vertices, 2 edges; line 1 taken as a header")
    expect(app.box).to_have_value("source;target\nSüd;Nord\nNord;Süd\n")

    dot = "digraph { a -> b -> c -> a }"
    transfer = app.page.evaluate_handle(
        """(text) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([text], "ring.dot"));
            return transfer;
        }""",
        dot,
    )
    app.page.dispatch_event("#picture", "drop", {"dataTransfer": transfer})
    app.says("k = 3")

    app.open_file("book.xlsx", b"PK\x03\x04\x00\x00xl/workbook.xml")
    expect(app.notices).to_contain_text("book.xlsx was not opened: this is a workbook")
    expect(app.box).to_have_value(dot)


def test_another_reading_is_one_click_away_and_ends_with_its_text(app):
    app.enter("from,to\nx,y\ny,x\n", "2 edges; line 1 taken as a header")
    app.button("Read line 1 as an edge").click()
    app.reads("4 vertices, 3 edges")
    app.paste("source,target\nx,y\ny,z\nz,x\n")
    app.reads("3 vertices, 3 edges; line 1 taken as a header")
    app.enter("1 2 3\n2 3 1\n3 1 2\n4 1 2\n", "4 vertices")
    app.option("Format").select_option("edges")
    app.option("Ends in columns").fill("2,3")
    app.page.keyboard.press("Tab")
    app.reads("3 vertices, 4 edges")


def test_the_faulty_line_of_a_large_file_comes_into_the_preview(app):
    text = "".join(f"{i} -> {i + 1}\n" for i in range(40_000)) + "oops ->\n"
    app.open_file("long.txt", text.encode())
    expect(app.page.locator("#fault")).to_contain_text("Line 40001")
    expect(app.page.locator("#fault-line")).to_be_in_viewport()
    assert "oops ->" in app.box.input_value()
    shown = app.box.input_value()
    assert len(shown) < 1000

    app.box.press("x")
    expect(app.notices).to_contain_text("This is a preview")
    expect(app.box).to_have_value(shown)
    app.enter(PAIR, "4 edges")
    app.button("Back to my text").click()
    expect(app.page.locator("#fault")).to_contain_text("Line 40001")


def test_the_page_exports_what_the_library_exports(app):
    app.enter(PAIR, "4 edges")
    result = roadcolor.color(roadcolor.parse(PAIR))
    for name, kind in EXPORTS.items():
        assert app.export(kind.title).decode() == export(result, name)
    app.enter("a b\nb c\n", "3 vertices")
    app.box.fill("a ->")
    app.says("no result yet")
    app.page.get_by_text("Export", exact=True).click()
    app.button("Result (JSON)").click()
    expect(app.notices).to_contain_text("no result to export")


@pytest.mark.parametrize("layout", ["On a line", "On rings"])
def test_the_picture_exports_stand_alone_and_names_stay_text(app, layout):
    name = "<img src=x>&amp;"
    app.enter(f'"{name}" -> y\ny -> "{name}"\ny -> y\n', "2 vertices, 3 edges")
    app.view(layout)
    app.choose(name)
    expect(app.page.locator("#inspector")).to_contain_text(name)
    expect(app.page.locator("main img")).to_have_count(0)

    root = ElementTree.fromstring(app.export("Picture (SVG)"))
    assert {node.tag for node in root} == {f"{SVG}{tag}" for tag in ("rect", "path", "text")}
    assert sum("data-edge" in node.attrib for node in root) == 3
    texts = [node.text for node in root.iter(f"{SVG}text")]
    assert {name, "a", "b", "where the word ends"} <= set(texts)
    assert texts[-1].startswith("k = 1, lower bound 1. Word: ")

    png = app.export("Picture (PNG)")
    assert png.startswith(b"\x89PNG")
    assert struct.unpack(">II", png[16:24]) == tuple(
        2 * int(root.get(side)) for side in ("width", "height")
    )
    red_pixels = app.page.evaluate(
        """async (bytes) => {
            const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
            const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
            context.drawImage(image, 0, 0);
            const { data } = context.getImageData(0, 0, image.width, image.height);
            return new Uint32Array(data.buffer).filter((pixel) => pixel === 0xff0a42d1).length;
        }""",
        list(png),
    )
    assert red_pixels > 1000
