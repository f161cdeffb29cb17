// Package lexicon finds the concepts that a message names, from lists of words
// and phrases. It ignores case, accents and plurals, and forgives one typo in a
// long word.
package lexicon

import (
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"
)

// Lexicon is safe for concurrent use.
type Lexicon struct {
	known map[string]bool
	// phrases holds the phrases by their first word, longest first.
	phrases map[string][]*phrase
	// shortened maps each long word, with one letter left out, to the word.
	shortened map[string]string
}

type phrase struct {
	words    []string
	concepts []string
}

// minTypoLength is the shortest word in which a typo is forgiven. Shorter ones
// are too often one letter from another real word: folga and folha.
const minTypoLength = 7

// New returns the lexicon of these concepts, each with its comma-separated
// phrases. A phrase may belong to several. Listing a word under any concept
// also keeps it from being taken for a typo of another.
func New(concepts map[string]string) *Lexicon {
	l := &Lexicon{known: map[string]bool{}, phrases: map[string][]*phrase{}, shortened: map[string]string{}}
	for concept, list := range concepts {
		for text := range strings.SplitSeq(list, ",") {
			l.add(concept, split(text))
		}
	}
	for _, starting := range l.phrases {
		slices.SortFunc(starting, func(a, b *phrase) int { return len(b.words) - len(a.words) })
	}
	for word := range l.known {
		for i := 1; len(word) >= minTypoLength && i < len(word); i++ {
			short := word[:i] + word[i+1:]
			if other, taken := l.shortened[short]; !taken || word < other {
				l.shortened[short] = word
			}
		}
	}
	return l
}

// Load is New for a YAML file of concepts. Such files are embedded and tested,
// so a broken one panics.
func Load(files fs.FS, name string) *Lexicon {
	var concepts map[string]string
	source, err := fs.ReadFile(files, name)
	if err == nil {
		err = yaml.Unmarshal(source, &concepts)
	}
	if err != nil {
		panic(fmt.Errorf("%s: %w", name, err))
	}
	return New(concepts)
}

func (l *Lexicon) add(concept string, words []string) {
	if len(words) == 0 {
		return
	}
	for _, word := range words {
		l.known[word] = true
	}
	for _, p := range l.phrases[words[0]] {
		if slices.Equal(p.words, words) {
			p.concepts = append(p.concepts, concept)
			slices.Sort(p.concepts)
			return
		}
	}
	l.phrases[words[0]] = append(l.phrases[words[0]], &phrase{words, []string{concept}})
}

// Text is a message as a lexicon reads it.
type Text struct {
	// Words are in lower case and without accents. A number is a word of its
	// own and keeps its marks: "25mm" is two words and "1.500,5" one.
	Words []string
	Hits  []Hit
}

// Hit is a concept named by Words[From:To].
type Hit struct {
	Concept  string
	From, To int
}

// Read finds the concepts in a message. Where phrases overlap, the one that
// starts first wins, and then the longest.
func (l *Lexicon) Read(message string) Text {
	text := Text{Words: split(message)}
	var room [48]string
	stems := room[:0]
	for _, word := range text.Words {
		stems = append(stems, l.stem(word))
	}
	for at := 0; at < len(stems); {
		p := l.opening(stems[at], stems[at+1:])
		if p == nil {
			p = l.opening(l.singular(stems[at]), stems[at+1:])
		}
		if p == nil {
			at++
			continue
		}
		for _, concept := range p.concepts {
			text.Hits = append(text.Hits, Hit{concept, at, at + len(p.words)})
		}
		at += len(p.words)
	}
	return text
}

// opening returns the longest phrase that starts with a word and goes on as the rest does.
func (l *Lexicon) opening(first string, rest []string) *phrase {
	for _, p := range l.phrases[first] {
		if tail := p.words[1:]; len(tail) <= len(rest) && slices.EqualFunc(tail, rest[:len(tail)], func(word, stem string) bool {
			return word == stem || word == l.singular(stem)
		}) {
			return p
		}
	}
	return nil
}

var plurals = [][2]string{{"s", ""}, {"es", ""}, {"oes", "ao"}, {"ais", "al"}, {"eis", "el"}, {"ns", "m"}, {"ies", "y"}}

// stem returns the listed word that a typed one stands for, or "".
func (l *Lexicon) stem(word string) string {
	if l.known[word] {
		return word
	}
	if one := l.singular(word); one != "" {
		return one
	}
	return l.corrected(word)
}

// singular returns the listed word of which this one is the plural, or "".
func (l *Lexicon) singular(word string) string {
	if len(word) > 3 && word[len(word)-1] == 's' {
		for _, p := range plurals {
			if base, ok := strings.CutSuffix(word, p[0]); ok && l.known[base+p[1]] {
				return base + p[1]
			}
		}
	}
	return ""
}

// corrected undoes one missing, extra, wrong or swapped letter after the first.
func (l *Lexicon) corrected(word string) string {
	var room [24]byte
	if len(word) < minTypoLength-1 || len(word) > len(room) || isDigit(word[0]) {
		return ""
	}
	if whole, ok := l.shortened[word]; ok {
		return whole
	}
	for i := 1; len(word) >= minTypoLength && i < len(word); i++ {
		short := append(append(room[:0], word[:i]...), word[i+1:]...)
		if len(short) >= minTypoLength && l.known[string(short)] {
			return string(short)
		}
		if whole, ok := l.shortened[string(short)]; ok && oneSlip(word, whole) {
			return whole
		}
	}
	return ""
}

// oneSlip reports whether two words of one length differ by one wrong letter
// or by two neighbours swapped.
func oneSlip(a, b string) bool {
	i := 0
	for i < len(a) && a[i] == b[i] {
		i++
	}
	if i+1 >= len(a) || a[i+1:] == b[i+1:] {
		return true
	}
	return a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
}

// Has reports whether the text names any of the concepts.
func (t Text) Has(concepts ...string) bool {
	for _, hit := range t.Hits {
		if slices.Contains(concepts, hit.Concept) {
			return true
		}
	}
	return false
}

// Under returns the rest of each concept that starts with prefix, once each
// and in the order of the message: "flanged" for "kind.flanged".
func (t Text) Under(prefix string) []string {
	var names []string
	for _, hit := range t.Hits {
		if name, ok := strings.CutPrefix(hit.Concept, prefix); ok && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// Word returns the word at an index, or "" outside the text.
func (t Text) Word(i int) string {
	if i < 0 || i >= len(t.Words) {
		return ""
	}
	return t.Words[i]
}

// Within reports whether a concept that starts with one of the prefixes covers the word at an index.
func (t Text) Within(i int, prefixes ...string) bool {
	return slices.ContainsFunc(t.Hits, func(h Hit) bool {
		return h.From <= i && i < h.To && slices.ContainsFunc(prefixes, func(p string) bool { return strings.HasPrefix(h.Concept, p) })
	})
}

// At reports whether one of the concepts covers the word at an index.
func (t Text) At(i int, concepts ...string) bool {
	return slices.ContainsFunc(t.Hits, func(h Hit) bool {
		return h.From <= i && i < h.To && slices.Contains(concepts, h.Concept)
	})
}
