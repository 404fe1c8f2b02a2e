"""Words for a graph whose colors are already chosen."""

from dataclasses import replace

from .. import progress
from ..errors import InputError
from ..formats import as_graph
from ..graph import Graph, successors
from ..result import Result
from ..scope import narrowed
from ..structure import Structure, analyze
from ..words.automaton import Automaton
from ..words.delivery import check_target
from . import notes
from .labels import Labelling, read_labels
from .search import EXACT, USUAL, Effort, Finding, find_word, redirect

__all__ = ["synchronize"]


def synchronize(
    graph: object, exact: bool = False, *, target: object = None, largest_component: bool = False
) -> Result:
    """The least k that the graph's own edge labels allow, and a short word that reaches it.

    `exact` spends far more steps on finding a shortest word and proving it so; on small inputs the
    default does that too. With a `target`, everyone ends on that vertex. `least` and `shortest`
    in the result say what is proved. `largest_component` is as in `color`.

    >>> result = synchronize([(0, 1, "a"), (1, 0, "a"), (0, 1, "b"), (1, 1, "b")])
    >>> result.k, [result.colors[color] for color in result.word], result.ends
    (1, ['b'], ['1'])
    """
    graph, scope = narrowed(as_graph(graph), largest_component, target)
    progress.report("Reading the colors")
    labelling = read_labels(graph)
    progress.report("Finding the sink components")
    structure = analyze(successors(graph))
    goal = None if target is None else check_target(graph, structure, target)
    effort = EXACT if exact else USUAL

    found = _search(labelling, structure, effort)
    if goal is not None:
        found = _end_at(graph, labelling, found, goal, effort)
    ends = _replayed_ends(labelling.automaton, found, goal)
    return Result(
        graph,
        labelling.letters,
        labelling.edge_colors,
        found.k,
        None if found.word is None else [labelling.searched[color] for color in found.word],
        [graph.vertices[v] for v in ends],
        found.shortest,
        [
            *scope,
            *notes.on_k(labelling, found, structure.lower_bound),
            notes.on_recoloring(graph, structure, found.k),
            *notes.on_word(found, exact),
        ],
        structure,
        least=found.least,
    )


def _search(labelling: Labelling, structure: Structure, effort: Effort) -> Finding:
    automaton = labelling.automaton
    if not labelling.searched:
        return Finding(automaton.size, [], least=True, shortest=True)
    complete = labelling.complete and not labelling.omitted
    found = find_word(automaton, structure, complete, effort)
    if not labelling.omitted:
        return found
    # What was proved of some of the colors says nothing of the others.
    trivial = found.word is not None and len(found.word) <= 1
    return replace(found, least=found.k == structure.lower_bound, shortest=trivial)


def _end_at(
    graph: Graph, labelling: Labelling, found: Finding, target: int, effort: Effort
) -> Finding:
    name = graph.vertices[target]
    if found.k > 1:
        raise InputError(notes.why_no_target(name, found))
    delivered = redirect(labelling.automaton, found, target, effort)
    if delivered is None:
        raise InputError(
            f"no word was found that brings everyone to {name!r}: {notes.omitted(labelling)}"
        )
    return replace(delivered, direct=False) if labelling.omitted else delivered


def _replayed_ends(automaton: Automaton, found: Finding, target: int | None) -> list[int]:
    if found.word is None:
        return []
    progress.report("Replaying the word")
    ends = sorted(automaton.replay(found.word))
    if len(ends) != found.k or (target is not None and ends != [target]):
        raise AssertionError("the word does not do what its search claimed")
    return ends
