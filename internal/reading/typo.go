package reading

import "strings"

// A typoIndex finds the word of the trade that a misspelling stands for. It
// files each word under itself and under each spelling with one letter left out,
// so a look-up costs one probe a letter, whatever the vocabulary's size.
type typoIndex struct {
	words map[uint64]wordID
	filed []bool
}

const (
	shortestTypo = 4  // with fewer letters, every slip is another word
	shortestEdit = 5  // with fewer, only swapped letters are taken for a slip
	longWord     = 10 // from here, any wrong letter is a slip, and not only a likely one
	longestTypo  = 20 // bounds the work
)

// hashWithout hashes a word (FNV-1a), leaving out the letter at skip.
func hashWithout[S string | []byte](word S, skip int) uint64 {
	h := uint64(14695981039346656037)
	for i := range len(word) {
		if i != skip {
			h = (h ^ uint64(word[i])) * 1099511628211
		}
	}
	return h
}

func (x *typoIndex) add(word string, id wordID) {
	if len(word) < shortestTypo {
		return
	}
	if x.words == nil {
		x.words = make(map[uint64]wordID, 1<<14)
	}
	for len(x.filed) <= int(id) {
		x.filed = append(x.filed, false)
	}
	if x.filed[id] {
		return
	}
	x.filed[id] = true
	x.words[hashWithout(word, -1)] = id
	for skip := range len(word) {
		if h := hashWithout(word, skip); x.words[h] == 0 {
			x.words[h] = id
		}
	}
}

// corrected returns the word that typed is one slip away from, or 0.
func (v *vocabulary) corrected(typed []byte) wordID {
	if len(typed) < shortestTypo || len(typed) > longestTypo {
		return 0
	}
	best, likeliest := wordID(0), noSlip
	for skip := -1; skip < len(typed); skip++ {
		if id := v.typos.words[hashWithout(typed, skip)]; id != 0 {
			if slip := slipBetween(typed, v.spellings[id]); slip > likeliest {
				best, likeliest = id, slip
			}
		}
	}
	return best
}

// The kinds of slip, from the least to the most telling.
const (
	noSlip = iota
	wrongLetter
	extraLetter
	missingLetter
	swappedLetters
)

func slipBetween(typed []byte, word string) int {
	i := 0
	for i < len(typed) && i < len(word) && typed[i] == word[i] {
		i++
	}
	switch {
	case len(typed) == len(word) && i+1 < len(word) && typed[i] == word[i+1] && typed[i+1] == word[i] && string(typed[i+2:]) == word[i+2:]:
		return swappedLetters
	case len(typed) == len(word)+1 && i > 0 && string(typed[i+1:]) == word[i:] && (len(word) >= shortestEdit || typed[i] == typed[i-1]):
		return extraLetter
	case len(word) < shortestEdit || i == 0 && (len(word) < 2*shortestTypo || len(typed) == len(word)):
		return noSlip
	case len(typed)+1 == len(word) && string(typed[i:]) == word[i+1:]:
		return missingLetter
	case len(typed) == len(word) && i < len(word) && string(typed[i+1:]) == word[i+1:] && (len(word) >= longWord || confusable(typed[i], word[i])):
		return wrongLetter
	}
	return noSlip
}

// neighbours lists letters in runs that lie side by side on a keyboard, or sound alike.
const neighbours = "qwertyuiop asdfghjkl zxcvbnm scz sz ck cq gj iy ei ou ul sx aqz ws ed rf tg ik ol"

func confusable(a, b byte) bool {
	return strings.Contains(neighbours, string([]byte{a, b})) || strings.Contains(neighbours, string([]byte{b, a}))
}
