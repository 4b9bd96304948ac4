import argparse
import sys
from collections import Counter
from pathlib import Path

import yaml

from tests.mutation.mutants import mutants
from tests.mutation.trials import trials_by_rule
from tests.support.design import catalogue


def equivalents(pack):
    """By rule, the mutants that cannot change a result, each with its reason."""
    path = Path(__file__).with_name(f"{pack.id}.yaml")
    return (yaml.safe_load(path.read_text(encoding="utf-8")) if path.exists() else None) or {}


def faults(pack, rule, trials, excused, tally):
    """What is wrong with a rule's scenarios, or with its list of equivalent mutants."""
    if error := trials.objection(rule):
        yield f"a scenario fails without any mutation: {error!r}"
        return
    survivors = []
    for name, mutant in mutants(pack, rule):
        if trials.objection(mutant):
            tally["caught"] += 1
        else:
            survivors.append(name)
            tally["equivalent" if excused.get(name) else "survived"] += 1
    yield from (f"survived: {name}" for name in survivors if not excused.get(name))
    yield from (f"stale entry: {name}" for name in excused if name not in survivors)


def check_pack(pack, rules):
    """Print a pack's faults and counts. True if it has no fault."""
    excused, tally = equivalents(pack), Counter()
    trials = trials_by_rule({rule.id for rule in rules})
    found = [
        f"{id}: stale entry: {pack.id} has no such rule"
        for id in excused
        if all(rule.id != id for rule in pack.rules)
    ]
    for rule in rules:
        of_rule = faults(pack, rule, trials[rule.id], excused.get(rule.id) or {}, tally)
        found += [f"{rule.id}: {fault}" for fault in of_rule]
    counts = ", ".join(f"{tally[kind]} {kind}" for kind in ("caught", "equivalent", "survived"))
    print(*found, f"{pack.id}: {len(rules)} rules, {tally.total()} mutants: {counts}", sep="\n")
    return not found


def main(arguments=None):
    parser = argparse.ArgumentParser(
        "python -m tests.mutation", description="Show that the features notice a changed rule."
    )
    parser.add_argument("names", nargs="*", metavar="PACK_OR_RULE", help="default: every pack")
    book = catalogue()
    packs = [pack.id for pack in book.packs]
    names = parser.parse_args(arguments).names or packs
    if unknown := [name for name in names if name not in packs and name not in book.rules]:
        parser.error(f"there is no pack or rule {', '.join(unknown)}")
    chosen = {p: [r for r in p.rules if p.id in names or r.id in names] for p in book.packs}
    clean = [check_pack(pack, rules) for pack, rules in chosen.items() if rules]
    return 0 if all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
