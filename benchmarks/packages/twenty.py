"""Opens a survey in Python and asks it the twenty analyses: twenty.py SURVEY ANALYSES

It prints the seconds taken to open it, and to ask.
"""

import sys
import time
import warnings
from pathlib import Path

import birthspan

warnings.simplefilter("ignore", birthspan.BirthspanWarning)
start = time.perf_counter()
survey = birthspan.Survey(sys.argv[1])
opened = time.perf_counter()
for line in Path(sys.argv[2]).read_text().splitlines():
    command, *words = line.split()
    names = [flag.removeprefix("--").replace("-", "_") for flag in words[::2]]
    result = getattr(survey, command)(**dict(zip(names, words[1::2], strict=True)))
    assert len(result) > 0
print(opened - start, time.perf_counter() - opened)
