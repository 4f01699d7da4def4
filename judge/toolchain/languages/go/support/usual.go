// Building this fills a build cache with the packages that submissions usually import.
package main

import (
	_ "bufio"
	_ "bytes"
	_ "container/heap"
	_ "container/list"
	_ "errors"
	_ "fmt"
	_ "io"
	_ "math"
	_ "math/big"
	_ "math/bits"
	_ "os"
	_ "sort"
	_ "strconv"
	_ "strings"
	_ "unicode/utf8"
)

func main() {}
