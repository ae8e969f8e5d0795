import numpy as np

readings = [
    [20.5, 21.],  # morning
    [(23.25, None), 7 // 2],  # afternoon
]

grid = np.array([[1, 2, 3], [4, 5, 6]])

single = (("only",),)
