#!/usr/bin/python3
"""The core job in pandas and NumPy, as quickly as we know how: baseline.py SURVEY.dta

It gives the mean closed, last closed and open intervals by order, with linearised errors.
It then gives the Kaplan-Meier medians by order, with no errors.
"""

import sys
from dataclasses import dataclass

import numpy as np
import numpy.typing as npt
import pandas as pd

Numbers = npt.NDArray[np.float64]
Counts = npt.NDArray[np.int64]
Flags = npt.NDArray[np.bool_]

ORDERS = 5
HALF = 0.5
# DHS lists the latest birth first, so these run from the earliest.
BIRTH_DATES = [f"b3_{slot:02}" for slot in range(20, 0, -1)]


@dataclass(frozen=True)
class Spells:
    """One value for each delivery: the wait that it opens."""

    order: Counts  # from 0; the last holds all the higher ones
    months: Counts
    is_closed: Flags
    weight: Numbers
    cluster: Counts


def read_women(path: str) -> pd.DataFrame:
    # In chunks, pandas does not hold the columns that are not wanted.
    wanted = ["v005", "v008", "v021", "v022", *BIRTH_DATES]
    with pd.read_stata(path, columns=wanted, convert_categoricals=False, convert_dates=False, chunksize=20_000) as file:
        return pd.concat(file, ignore_index=True)


def design_of(women: pd.DataFrame) -> tuple[Counts, Counts]:
    """Each woman's cluster, and each cluster's stratum, numbered from 0."""
    codes = int(women["v021"].max()) + 1
    cluster, addresses = pd.factorize(women["v022"].to_numpy(np.int64) * codes + women["v021"].to_numpy(np.int64))
    return cluster, pd.factorize(addresses // codes)[0]


def spells_of(women: pd.DataFrame, cluster: Counts) -> Spells:
    slots = women[BIRTH_DATES].to_numpy(np.float32)
    is_birth = ~np.isnan(slots)
    mother = np.repeat(np.arange(len(women)), is_birth.sum(axis=1))

    # One sort puts the births in order of mother and date. Twins then have one key, and are one delivery.
    beyond_any_date = 10_000
    keys = np.sort(mother * beyond_any_date + slots[is_birth].astype(np.int64))
    mother, date = np.divmod(keys[np.diff(keys, prepend=-1) != 0], beyond_any_date)

    deliveries = np.bincount(mother, minlength=len(women))
    order = np.arange(len(mother)) - (np.cumsum(deliveries) - deliveries)[mother]
    is_closed = order < deliveries[mother] - 1
    end = np.where(is_closed, np.roll(date, -1), women["v008"].to_numpy()[mother])
    weight = women["v005"].to_numpy() / 1e6
    return Spells(np.minimum(order, ORDERS - 1), end - date, is_closed, weight[mother], cluster[mother])


def standard_error(scores: Numbers, stratum: Counts) -> float:
    """From each cluster's score. A cluster that is alone in its stratum adds its square."""
    size = np.bincount(stratum)
    centre = np.where(size > 1, np.bincount(stratum, scores) / size, 0)
    factor = size / np.maximum(size - 1, 1)
    return float(np.sqrt(np.sum(factor[stratum] * (scores - centre[stratum]) ** 2)))


def print_means(plan: str, spells: Spells, taken: Flags, stratum: Counts) -> None:
    order, months, weight = spells.order[taken], spells.months[taken], spells.weight[taken]
    total = np.bincount(order, weight)
    mean = np.bincount(order, weight * months) / total
    cell = order * len(stratum) + spells.cluster[taken]
    residuals = np.bincount(cell, weight * (months - mean[order]), ORDERS * len(stratum)).reshape(ORDERS, -1)
    for at, count in enumerate(np.bincount(order)):
        print(plan, at + 1, mean[at], standard_error(residuals[at] / total[at], stratum), count, sep=",")


def print_medians(spells: Spells) -> None:
    lengths = int(spells.months.max()) + 1
    cell = spells.order * lengths + spells.months
    leaving = np.bincount(cell, spells.weight, ORDERS * lengths).reshape(ORDERS, -1)
    births = np.bincount(cell, spells.weight * spells.is_closed, ORDERS * lengths).reshape(ORDERS, -1)
    at_risk = np.flip(np.cumsum(np.flip(leaving, axis=1), axis=1), axis=1)
    hazard = np.divide(births, at_risk, out=np.zeros_like(births), where=at_risk > 0)
    for at, survival in enumerate(np.cumprod(1 - hazard, axis=1)):
        print("median", at + 1, np.argmax(survival <= HALF), "", "", sep=",")


def main() -> None:
    women = read_women(sys.argv[1])
    cluster, stratum = design_of(women)
    spells = spells_of(women, cluster)
    print("plan,order,estimate,se,n")
    print_means("closed", spells, spells.is_closed, stratum)
    print_means("last-closed", spells, spells.is_closed & ~np.roll(spells.is_closed, -1), stratum)
    print_means("open", spells, ~spells.is_closed, stratum)
    print_medians(spells)


if __name__ == "__main__":
    main()
