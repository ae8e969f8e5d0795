import json
import sys


def value_of(literal):
    scope = {}
    exec("it = " + literal, scope)
    return scope["it"]


def flat(items, depth, splits):
    for item in items:
        if depth > 0 and isinstance(item, (list, tuple)):
            yield from flat(item, depth - 1, splits)
        elif depth > 0 and splits and isinstance(item, str):
            yield from item
        else:
            yield item


with open(sys.argv[1], encoding="utf-8") as file:
    samples = json.load(file)
for sample in samples:
    original = value_of(sample["original"])
    expected = type(original)(flat(original, sample["depth"], sample["splits"]))
    assert repr(value_of(sample["flattened"])) == repr(expected), sample
print(f"python3 agrees on {len(samples)} literals")
