"""Prints the seconds of processor time that the package conllu takes to parse a file, one sentence at a time."""

import sys
import time

import conllu

start = time.process_time()
with open(sys.argv[1], encoding="utf-8") as lines:
    for _ in conllu.parse_incr(lines):
        pass
print(time.process_time() - start)
