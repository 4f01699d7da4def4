# verdict: WA
# hint: A prefix may come after the longer word in the list, as in 01, 0. Test both orders.

import heapq


def least_cost(weights):
    if len(weights) == 1:
        return weights[0]
    heap = sorted(weights)
    cost = 0
    while len(heap) > 1:
        merged = heapq.heappop(heap) + heapq.heappop(heap)
        cost += merged
        heapq.heappush(heap, merged)
    return cost


def is_prefix_free(codewords):
    chain = []  # the words that the current one starts with
    for word in sorted(range(len(codewords)), key=codewords.__getitem__):
        while chain and not codewords[word].startswith(codewords[chain[-1]]):
            chain.pop()
        if any(prefix < word for prefix in chain):
            return False
        chain.append(word)
    return True


def is_optimal(weights, codewords):
    cost = sum(weight * len(codeword) for weight, codeword in zip(weights, codewords))
    return is_prefix_free(codewords) and cost == least_cost(weights)
