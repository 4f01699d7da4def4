// like: cut_off_unnoticed
package main

import (
	"bufio"
	"fmt"
	"os"
	"strconv"
)

func main() {
	in := bufio.NewScanner(os.Stdin)
	in.Buffer(nil, 1<<21)
	in.Scan()
	n, _ := strconv.Atoi(in.Text())
	symbols, starts := map[string]byte{}, map[string]bool{}
	for ; n > 0; n-- {
		in.Scan()
		word := in.Text()[2:]
		symbols[word] = in.Text()[0]
		for i := range word {
			starts[word[:i+1]] = true
		}
	}
	in.Scan()
	bits, from, text := in.Text(), 0, []byte{}
	for i := range bits {
		if !starts[bits[from:i+1]] {
			fmt.Println("none")
			return
		}
		if symbol, ok := symbols[bits[from:i+1]]; ok {
			text, from = append(text, symbol), i+1
		}
	}
	fmt.Printf("some\n%s\n", text)
}
