from random import Random

from roadcolor.words.bitsets import Family, Relation, bitset


def test_a_relation_unites_the_sets_of_the_members():
    rng = Random(1)
    related = [rng.sample(range(70), 2) for _ in range(70)]
    relation = Relation([bitset(row) for row in related])
    for size in range(71):
        members = rng.sample(range(70), size)
        assert relation(bitset(members)) == bitset(v for u in members for v in related[u])


def test_a_family_covers_just_the_subsets_of_its_sets():
    rng = Random(2)
    family, sets = Family(20), []
    assert not family.covers(0)
    for count in [1, 3, 30, 0, 5, 23, 100, 2]:
        fresh = [set(rng.sample(range(20), 9)) for _ in range(count)]
        family.add([bitset(members) for members in fresh])
        sets += fresh
        for size in [*range(10)] * 20:
            asked = set(rng.sample(range(20), size))
            assert family.covers(bitset(asked)) == any(asked <= members for members in sets)
