"""Prints seeded values as NumPy and Python do, each with how its elements read back."""
import ast
import json
import random
import sys

import numpy as np


def leaves(value):
    if isinstance(value, np.ndarray):
        return value.flatten().tolist()
    return [leaf for item in value for leaf in leaves(item)] if isinstance(value, (list, tuple)) else [value]


def make_array():
    shape = [random.randint(1, 3) for _ in range(random.randint(1, 2))] + [random.choice([1, 2, 3, 30])]
    pool = random.choice([[0, 7, -12, 300], [0.5, -0.25, 12.0, float("nan"), -float("inf")], [1e-9, 2.5, -4e12],
                          [True, False], ["a", "it's", "b, ]c"], [1 + 2j, -0.5 - 1j, 10.25 + 0j]])
    return np.array(random.choices(pool, k=int(np.prod(shape)))).reshape(shape)


def make_rows():
    pool = [1, -2.5, None, True, "a", "it's \"]\"", b"x", {"k": [1]}, 2**70]
    return [tuple(random.choices(pool, k=random.randint(0, 3))) for _ in range(random.randint(1, 4))]


def samples(seed):
    random.seed(seed)
    for _ in range(100):
        array, rows, arrays = make_array(), make_rows(), [make_array(), make_array()]
        yield from [(str(array), array), (repr(array), array), (str(rows), rows), (str(arrays), arrays)]


def read_back(text):
    tree = ast.parse(text, mode="eval")
    literal = tree.body.args[0] if isinstance(tree.body, ast.Call) else tree.body
    return eval(compile(ast.Expression(literal), "output", "eval"), {"nan": np.nan, "inf": np.inf})


def shown(values):
    # Adding zero takes the sign off a zero.
    return repr([value + 0 if isinstance(value, complex) else value for value in values])


made = list(samples(int(sys.argv[1])))
if len(sys.argv) == 2:
    print(json.dumps([text for text, _ in made]))
else:
    with open(sys.argv[2], encoding="utf-8") as file:
        for (text, value), flattened in zip(made, json.load(file), strict=True):
            assert shown(read_back(flattened)) == shown(leaves(value)), (text, flattened)
    print(f"NumPy and Python agree on {len(made)} outputs")
