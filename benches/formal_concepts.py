"""The lattice of a file of verbs, each a line of frame numbers, by the package `concepts`.

Prints the seconds that it took, and then each concept's verbs with its number of parents.
Prints nothing if it runs out of the seconds of processor time that it is given.
"""

import signal
import sys
import time

import concepts

with open(sys.argv[1], encoding="utf-8") as lines:
    rows = [set(line.split()) for line in lines]
frames = sorted(set().union(*rows))
context = concepts.Context(
    [str(verb) for verb in range(len(rows))],
    [f"frame {frame}" for frame in frames],
    [tuple(frame in row for frame in frames) for row in rows],
)

signal.signal(signal.SIGPROF, lambda *_: sys.exit())
signal.setitimer(signal.ITIMER_PROF, float(sys.argv[2]))
start = time.process_time()
lattice = context.lattice
seconds = time.process_time() - start
signal.setitimer(signal.ITIMER_PROF, 0)

print(seconds)
for concept in lattice:
    if concept.extent:
        print(" ".join(concept.extent), len(concept.upper_neighbors), sep="\t")
