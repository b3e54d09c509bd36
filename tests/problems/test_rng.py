from collections import Counter
from itertools import permutations

from quizgen.rng import Stream


def test_the_generator_is_splitmix64():
    stream = Stream()
    stream._state = 1234567  # The published test vector's seed.
    expected = [6457827717110365317, 3203168211198807973, 9817491932198370423]
    assert [stream.below(2**64) for _ in expected] == expected


def test_a_key_names_the_same_stream_for_ever():
    # The first 64 bits of: printf '[7, "variant 1", "dam-planks"]' | sha256sum
    assert Stream(7, "variant 1", "dam-planks")._state == 0x17B62855055E24A8


def test_shuffles_are_even():
    stream = Stream("shuffle")
    counts = Counter(tuple(stream.shuffled("abc")) for _ in range(6000))
    assert counts.keys() == set(permutations("abc"))
    assert all(900 < count < 1100 for count in counts.values())
