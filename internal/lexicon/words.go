package lexicon

import (
	"strings"
	"unicode"
)

// unaccented holds the plain letter for each of U+00E0 to U+00FF.
const unaccented = "aaaaaaaceeeeiiiidnooooo ouuuuy y"

// split returns the words and numbers of a message, folded to ASCII.
func split(message string) []string {
	folded := make([]byte, 0, len(message)+len(message)/4)
	last := byte(' ')
	for i, r := range message {
		c := fold(r)
		if c == 0 {
			continue
		}
		if (r == '.' || r == ',') && isDigit(last) && i+1 < len(message) && isDigit(message[i+1]) {
			folded = append(folded, byte(r))
			continue
		}
		if isDigit(c) != isDigit(last) {
			folded = append(folded, ' ')
		}
		folded, last = append(folded, c), c
	}
	return strings.Fields(string(folded))
}

// fold returns a letter or digit as lower-case ASCII, 0 for a combining accent
// and a space for anything else.
func fold(r rune) byte {
	switch {
	case 'a' <= r && r <= 'z', '0' <= r && r <= '9':
		return byte(r)
	case 'A' <= r && r <= 'Z':
		return byte(r) + 'a' - 'A'
	case r < 0xC0, r == '×', r == 'Ø', r == 'ø':
		return ' '
	case r <= 0xFF:
		return unaccented[r&0x1F]
	case unicode.Is(unicode.Mn, r):
		return 0
	}
	return ' '
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// IsNumber reports whether one of a Text's words is a number.
func IsNumber(word string) bool { return word != "" && isDigit(word[0]) }
