"""How it was found."""

from playwright.sync_api import expect


def test_the_algorithm_can_be_stepped_through(app):
    app.example("Flips and two rounds", "14 edges")
    strokes = {
        arc.get_attribute("data-edge"): arc.get_attribute("stroke") for arc in app.arcs.all()
    }
    app.tab("How it was found")
    title = app.page.locator("#caption h2")
    expect(title).to_have_text("The plan")
    one_round = ["The red subgraph", "A flip", "A stable pair", "The classes", "The quotient"]
    story = [
        "Round 1 · The start",
        *(f"Round {number} · {step}" for number in (1, 2) for step in one_round),
        "The lift",
        "The result",
    ]
    sizes = []
    for expected in story:
        app.button("Next step").click()
        expect(title).to_have_text(expected)
        sizes.append(app.page.locator("[data-vertex]").count())
        if expected == "Round 1 · A flip":
            expect(app.page.locator("#caption")).to_contain_text("Make 5 → 1 red")
            levels = [level for level, *_ in app.centers("[data-badge]", "data-badge")]
            assert levels == list("0000021")
    assert sizes == [7] * 5 + [5] * 5 + [1, 7, 7]
    for edge, stroke in strokes.items():
        expect(app.page.locator(f'[data-edge="{edge}"]')).to_have_attribute("stroke", stroke)


def test_the_steps_follow_the_users_graph_and_say_whose_coloring_is_shown(app):
    app.tab("How it was found")
    app.enter("up down\nup up\ndown up\ndown up\n", "4 edges")
    caption = app.page.locator("#caption")
    expect(app.count).to_have_text("Step 1 of 5")
    app.page.get_by_label("Position").fill("2")
    expect(caption).to_contain_text("“up” has a loop")
    app.button("Last step").click()
    expect(caption).to_contain_text("was chosen for a short word instead")
    app.button("Use this one").click()
    expect(app.option("Method")).to_have_value("trahtman")

    app.example("Too few roads", "3 vertices")
    app.tab("How it was found")
    expect(caption).to_contain_text("Out of the paper's reach")
    caption.get_by_role("button", name="Share colors").click()
    expect(caption).to_contain_text("counting an edge twice where needed")
