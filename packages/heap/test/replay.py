"""Replays calls, given as JSON on standard input, through CPython's heapq."""
import heapq
import json
import sys


class Item(list):
    """A [key, label] pair that is ordered by its key alone, so that ties can be told apart."""

    def __lt__(self, other):
        return self[0] < other[0]


class Mirrored(list):
    """The same, turned round."""

    def __lt__(self, other):
        return other[0] < self[0]


def replay(start, calls, suffix="", kind=Item):
    heap = [kind(item) for item in start]
    getattr(heapq, "heapify" + suffix)(heap)
    steps = [[None, list(heap)]]
    for name, *arguments in calls:
        result = getattr(heapq, name + suffix)(heap, *map(kind, arguments))
        steps.append([result, list(heap)])
    return steps


def replay_max(start, calls):
    # Python has had these functions since 3.14. They mirror the older ones, ties included.
    if hasattr(heapq, "heappush_max"):
        return replay(start, calls, suffix="_max")
    return replay(start, calls, kind=Mirrored)


def replay_entries(start, calls):
    return replay(start, calls, kind=list)


def first(item):
    return item[0]


def merge(sources, reverse):
    return list(heapq.merge(*sources, key=first, reverse=reverse))


def select(n, items):
    return [heapq.nsmallest(n, items, key=first), heapq.nlargest(n, items, key=first)]


print(json.dumps([globals()[sys.argv[1]](*case) for case in json.load(sys.stdin)]))
