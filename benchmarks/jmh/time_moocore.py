"""Times moocore on the large sets of `sofomore bench hypervolume`. On small ones, Python's own time would flatter us."""
import timeit

import moocore
import numpy

random = numpy.random.default_rng(1)
for objectives, size in [(2, 1000), (3, 1000), (4, 1000), (5, 500)]:
    sets = numpy.abs(random.normal(size=(64, size, objectives)))
    sets /= 1.1 * numpy.linalg.norm(sets, axis=2, keepdims=True)
    volume = moocore.Hypervolume(ref=numpy.ones(objectives))
    seconds = min(timeit.repeat(lambda: [volume(points) for points in sets], number=1, repeat=7))
    print(f"{objectives}x{size}: {1e6 * seconds / len(sets):.0f} us with moocore {moocore.__version__}")
