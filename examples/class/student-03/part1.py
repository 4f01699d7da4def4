text = input()
trees = sorted(([text.count(c), [c]] for c in set(text)), reverse=True)
code = {c: "" for c in text}
if len(trees) == 1:
    code[text[0]] = "0"
while len(trees) > 1:
    a = trees.pop()
    b = trees.pop()
    for c in a[1]:
        code[c] = "0" + code[c]
    for c in b[1]:
        code[c] = "1" + code[c]
    trees.append([a[0] + b[0], a[1] + b[1]])
print(len(code))
for c in sorted(code):
    print(c, code[c])
print("".join(map(code.get, text)))
