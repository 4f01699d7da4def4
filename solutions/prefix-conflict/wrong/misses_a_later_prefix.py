# verdict: WA
# hint: A prefix may come after the longer word in the list, as in 01, 0. Test both orders.


def prefix_conflict(codewords):
    chain = []  # the words that the current one starts with
    for word in sorted(range(len(codewords)), key=codewords.__getitem__):
        while chain and not codewords[word].startswith(codewords[chain[-1]]):
            chain.pop()
        for prefix in chain:
            if prefix < word:
                return prefix, word
        chain.append(word)
    return None
