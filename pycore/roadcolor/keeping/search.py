"""Which searches run on a given automaton, in which order, and for how many steps."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from math import inf

from ..budget import Budget
from ..structure import Structure
from ..words.automaton import Automaton, Word
from ..words.delivery import deliver
from ..words.exact import fits, shortest_word
from ..words.greedy import gather
from ..words.images import drain, shrink_images
from ..words.preimages import affordable_width, grow_preimages
from ..words.rank import fold, least_images, least_length, sink_rank
from ..words.subsets import explore

Goals = Sequence[Collection[int]]

_ALWAYS_A_WORD = 500
"""Up to so many vertices, merging in a complete automaton has no budget."""
_STORING_STEPS = 12_000_000
"""For a search that stores all it sees, so that its steps bound its memory."""
_RANK_STEPS = 40_000_000


@dataclass(frozen=True)
class Effort:
    """The steps that the searches for a shorter word may take, and the widest backward beam."""

    goals: int
    beam: int
    width: int
    proof: int
    promising_proof: int


USUAL = Effort(
    goals=200_000, beam=25_000_000, width=256, proof=1_000_000, promising_proof=6_000_000
)
EXACT = Effort(
    goals=4_000_000, beam=100_000_000, width=512, proof=400_000_000, promising_proof=400_000_000
)


@dataclass(frozen=True)
class Finding:
    """A k, a word for it if one was found, and what is proved of them.

    `least` and `shortest` are as in a Result. `direct` means no shorter word ends at the target.
    """

    k: int
    word: Word | None
    least: bool
    shortest: bool = False
    direct: bool = False


def find_word(
    automaton: Automaton, structure: Structure, complete: bool, effort: Effort
) -> Finding:
    """The least k that can be found, and the shortest word that can be found for it."""
    members = [v for sink in structure.sinks for v in sink.members]
    bound = len(set(fold(automaton, members, Budget(inf, "Bounding k"))))
    word, occupied, least = _merge(automaton, bound, complete)
    k = len(occupied)
    if complete and not least and (rank := _rank(automaton, structure, occupied)):
        if rank < k:
            return Finding(rank, None, least=True)
        least = True
    if least and len(word) <= least_length(automaton, k):
        return Finding(k, word, least, shortest=True)

    goals, every_goal = _goals(automaton, structure, occupied, effort)
    word = _by_beam(automaton, goals, word, effort)
    if not least:
        k = len(automaton.replay(word))
    proved = _by_proof(automaton, goals if least and every_goal else k, word, effort)
    word = word if proved is None else proved
    k = k if least else len(automaton.replay(word))
    return Finding(k, word, least or k == bound, shortest=proved is not None)


def redirect(automaton: Automaton, found: Finding, target: int, effort: Effort) -> Finding | None:
    """From a finding with k = 1 to one that ends at the target; None if no route leads there."""
    if found.word is None:
        return found
    (end,) = automaton.replay(found.word)
    route = deliver(automaton, end, target)
    if not route:
        return None if route is None else found
    word = _by_beam(automaton, [[target]], found.word + route, effort)
    proved = _by_proof(automaton, [[target]], word, effort)
    word = word if proved is None else proved
    shortest = found.shortest and len(word) == len(found.word)
    return replace(found, word=word, shortest=shortest, direct=proved is not None)


def _merge(automaton: Automaton, bound: int, complete: bool) -> tuple[Word, set[int], bool]:
    """Some word, the vertices it leaves occupied, and whether no word leaves fewer."""
    n = automaton.size
    breadth = min(8 * n, 20_000) // max(2, automaton.colors)
    budget = Budget(30_000_000 + 150 * n, "Merging travellers")
    word, occupied = shrink_images(automaton, bound, breadth, budget)
    if budget.left <= 0:
        word, occupied = _drain_tails(automaton, word, occupied)
    steps = inf if complete and n <= _ALWAYS_A_WORD else _STORING_STEPS + 20 * n
    rest, occupied, stuck = gather(automaton, occupied, bound, Budget(steps, "Merging pairs"))
    return word + rest, occupied, stuck or len(occupied) == bound


def _drain_tails(automaton: Automaton, word: Word, occupied: set[int]) -> tuple[Word, set[int]]:
    for color in range(automaton.colors):
        run = drain(automaton, occupied, color)
        after = automaton.replay(run, occupied)
        if 2 * len(after) <= len(occupied):
            word, occupied = word + run, after
    return word, occupied


def _rank(automaton: Automaton, structure: Structure, occupied: set[int]) -> int | None:
    """A complete automaton's rank is the sum of its sink components', which need no word."""
    budget, rank = Budget(_RANK_STEPS, "Proving k least"), 0
    for sink in structure.sinks:
        part = sink_rank(automaton, sink.members, occupied, budget)
        if part is None:
            return None
        rank += part
    return rank


def _goals(
    automaton: Automaton, structure: Structure, occupied: set[int], effort: Effort
) -> tuple[Goals, bool]:
    """Sets where a word can end, and whether these are all that the occupied set leads to."""
    if len(occupied) == 1:
        return [[v] for v in structure.sinks[0].members], True
    return least_images(automaton, occupied, Budget(effort.goals, "Listing where words end"))


def _by_beam(automaton: Automaton, goals: Goals, word: Word, effort: Effort) -> Word:
    affordable = affordable_width(automaton, len(word), effort.beam)
    if len(word) < 2 or affordable < 3:
        return word
    width = max(8, min(affordable, effort.width, automaton.size // 2))
    budget = Budget(3 * effort.beam, "Shortening the word")
    return grow_preimages(automaton, goals, len(word) - 1, width, budget) or word


def _by_proof(automaton: Automaton, goals: Goals | int, word: Word, effort: Effort) -> Word | None:
    """A shortest word into one of the goals, or to so many vertices, if the budget allows."""
    n, phase = automaton.size, "Proving the word shortest"
    if len(word) < 2:
        return word
    # A word much longer than the automaton is large marks a search that is deep but narrow.
    promising = n <= 24 or (n <= 128 and len(word) > 2 * n)
    steps = effort.promising_proof if promising else effort.proof
    if fits(automaton):
        return shortest_word(automaton, word, goals, Budget(steps, phase))
    k = goals if isinstance(goals, int) else len(goals[0])
    budget = Budget(min(steps, _STORING_STEPS // 4), phase)
    shorter, occupied, complete = explore(automaton, range(n), k, budget, len(word) - 1)
    if len(occupied) > k:
        return word if complete else None
    return shorter if isinstance(goals, int) or any(occupied == set(g) for g in goals) else None
