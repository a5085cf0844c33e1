"""Birth intervals from fertility surveys: weighted, with design-based errors.

>>> survey = birthspan.Survey("ZZIR62FL.zip")
>>> waits = survey.lifetable(by="education", started_within=120)
>>> waits.plot()
"""

from ._commands import *  # noqa: F403
from ._commands import __all__ as _commands
from ._errors import BirthspanError, BirthspanWarning, CallError, DataError, ProgramError
from ._program import find_program
from ._result import Result
from ._survey import Report
from ._version import VERSION

__version__ = VERSION
__all__ = [
    "BirthspanError",
    "BirthspanWarning",
    "CallError",
    "DataError",
    "ProgramError",
    "Report",
    "Result",
    "find_program",
]
__all__ += _commands
