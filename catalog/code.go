package catalog

import (
	"strconv"
	"strings"
)

// codeKey keeps only a code's letters and digits, in upper case.
func codeKey(code string) string {
	key := make([]byte, 0, len(code))
	for i := range len(code) {
		if b := upper(code[i]); isDigit(b) || isUpper(b) {
			key = append(key, b)
		}
	}
	return string(key)
}

func upper(b byte) byte {
	if 'a' <= b && b <= 'z' {
		return b - 'a' + 'A'
	}
	return b
}

func isUpper(b byte) bool { return 'A' <= b && b <= 'Z' }

// splitCode splits a printed code into its series, the first number after it,
// and the rest. A nut's leading 9 or "OBR-" is no part of its series.
func splitCode(code string) (series string, size float64, model string) {
	code = strings.TrimPrefix(code, "9")
	if rest, ok := strings.CutPrefix(code, "OBR-"); ok && len(rest) > 1 && isUpper(rest[1]) {
		code = rest
	}
	start := 0
	if strings.HasPrefix(code, "JM2") || strings.HasPrefix(code, "4R") {
		start = strings.IndexAny(code, "2R") + 1
	}
	for start < len(code) && !isDigit(code[start]) {
		start++
	}
	end := start
	for end < len(code) && isDigit(code[end]) {
		end++
	}
	size, _ = strconv.ParseFloat(code[start:end], 64) // 0 when there is none
	return strings.TrimRight(code[:start], " -"), size, strings.TrimLeft(code[end:], " -")
}
