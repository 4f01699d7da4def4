table = {}
for _ in range(int(input())):
    line = input()
    table[line[2:]] = line[0]
bits = input()
start = 0
message = []
for end in range(1, len(bits) + 1):
    if end - start > 100:
        break
    if bits[start:end] in table:
        message.append(table[bits[start:end]])
        start = end
print("some\n" + "".join(message) if start == len(bits) else "none")
