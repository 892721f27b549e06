"""NLTK's Wu-Palmer values for a file of synset pairs. The last line is the seconds that they took."""

import sys
import time
import warnings

import nltk
from nltk.corpus.reader import WordNetCorpusReader


class Reader(WordNetCorpusReader):
    def map_wn(self, version: str = "wordnet") -> None:
        """NLTK would otherwise look for its own copy of WordNet."""


warnings.simplefilter("ignore")
nltk.data.path.append(sys.argv[1])
wordnet = Reader(sys.argv[1], None)
with open(sys.argv[2], encoding="utf-8") as lines:
    pairs = [[wordnet.synset_from_pos_and_offset("n", int(id[1:])) for id in line.split()] for line in lines]
# The first pass reads the synsets and fills NLTK's caches, so only the second is timed.
for _ in range(2):
    start = time.perf_counter()
    values = [a.wup_similarity(b) for a, b in pairs]
    seconds = time.perf_counter() - start
print(*values, seconds, sep="\n")
