"""Replays calls, given as JSON on standard input, through CPython's heapq."""
import heapq
import json
import sys


class Item(list):
    """A [key, label] pair that is ordered by its key alone, so that ties can be told apart."""

    def __lt__(self, other):
        return self[0] < other[0]


def replay(start, calls):
    heap = [Item(item) for item in start]
    heapq.heapify(heap)
    steps = [[None, list(heap)]]
    for name, *arguments in calls:
        result = getattr(heapq, name)(heap, *map(Item, arguments))
        steps.append([result, list(heap)])
    return steps


def first(item):
    return item[0]


def merge(sources, reverse):
    return list(heapq.merge(*sources, key=first, reverse=reverse))


def select(n, items):
    return [heapq.nsmallest(n, items, key=first), heapq.nlargest(n, items, key=first)]


json.dump([globals()[sys.argv[1]](*case) for case in json.load(sys.stdin)], sys.stdout)
