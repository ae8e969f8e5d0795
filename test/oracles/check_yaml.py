import json
import sys

import yaml


def leaves(value, opens):
    if not isinstance(value, opens) or value == {}:
        return [value]
    return [leaf for item in (value.values() if isinstance(value, dict) else value) for leaf in leaves(item, opens)]


def readable(samples):
    """PyYAML rejects some valid YAML 1.2, and so cannot judge it."""
    for sample in samples:
        try:
            yield yaml.safe_load(sample["source"]), sample
        except yaml.YAMLError:
            pass


with open(sys.argv[1], encoding="utf-8") as file:
    samples = json.load(file)

count = 0
for value, sample in readable(samples["sequences"]):
    assert leaves(yaml.safe_load(sample["flat"]), list) == leaves(value, list), sample
    count += 1
for value, sample in readable(samples["mappings"]):
    assert leaves(yaml.safe_load(sample["paths"]), (list, dict)) == leaves(value, (list, dict)), sample
    assert yaml.safe_load(sample["back"]) == value, sample
    count += 1
for sample in samples["words"]:
    assert yaml.safe_load(sample["split"]) == {"a": {sample["word"]: {"b": 1}}}, sample

assert count > 0.8 * (len(samples["sequences"]) + len(samples["mappings"])), count
print(f"PyYAML agrees on {count} documents")
