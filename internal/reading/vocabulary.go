package reading

import (
	"embed"
	"fmt"
	"io/fs"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/eixo-bot/eixo/internal/slot"
)

//go:embed vocabulary/*.txt vocabulary/*/*.txt
var embedded embed.FS

var builtIn = sync.OnceValue(func() *vocabulary {
	files, _ := fs.Sub(embedded, "vocabulary")
	v, err := loadVocabulary(files)
	if err != nil {
		panic(err) // the files are embedded, and a test loads them
	}
	return v
})

// A wordID numbers a word of the vocabulary. Zero is every other word.
type wordID int32

// A term is all that a phrase means, gathered from every line that lists it.
type term struct {
	tags     tagSet
	cues     bool // some cue uses one of the tags
	number   float64
	isNumber bool
	scale    float64 // of "thousand"
	factor   float64 // of "twice"
	about    slot.Name
	topic    string
	weight   int // how surely the phrase names the topic
	intent   Intent
	language string    // the one that the phrase asks for
	sets     []setting // what the phrase says by itself
	hints    []setting // the same, unless other words say otherwise
	answers  []setting // what it says next to the slot's name, or when asked
	unit     unit
	per      unit
}

type setting struct {
	slot  slot.Name
	value slot.Value
}

// A trie finds the longest phrase that starts at a token.
type trie struct {
	first []int32 // the node of each first word
	next  map[[2]int32]int32
	terms []*term
}

type language struct {
	name         string
	decimalComma bool
	cuesFollow   bool // "900 mm stroke" needs no word between
}

type vocabulary struct {
	words     map[string]wordID
	suffixes  map[string]wordID // digits glued to a letter
	spellings []string
	spokenIn  []uint32 // for each word, a bit for each language that has it
	languages []language
	phrases   trie
	units     trie // tried only after a number
	typos     typoIndex
	tags      map[string]tag
	cues      cueTable
}

const everyLanguage = ^uint32(0)

// loadVocabulary reads cues.txt and a folder of word lists for each language.
// The folder "common" holds what shows no language.
func loadVocabulary(files fs.FS) (*vocabulary, error) {
	v := &vocabulary{
		words: make(map[string]wordID, 8192), suffixes: map[string]wordID{}, tags: map[string]tag{},
		spellings: []string{""}, spokenIn: []uint32{0},
		phrases: trie{next: make(map[[2]int32]int32, 4096), terms: []*term{nil}},
		units:   trie{next: make(map[[2]int32]int32, 1024), terms: []*term{nil}},
	}
	for i, name := range grammarTags {
		v.tags[name] = tag(i)
	}
	if err := eachLine(files, "cues.txt", v.addCue); err != nil {
		return nil, err
	}
	paths, _ := fs.Glob(files, "*/*.txt")
	var s scanner
	for _, path := range paths {
		folder, _, _ := strings.Cut(path, "/")
		spokenIn := v.languageBit(folder)
		if err := eachLine(files, path, func(line string) error { return v.addLine(&s, line, spokenIn) }); err != nil {
			return nil, err
		}
	}
	return v, nil
}

func (v *vocabulary) languageBit(folder string) uint32 {
	if folder == "common" {
		return everyLanguage
	}
	if len(v.languages) == 0 || v.languages[len(v.languages)-1].name != folder {
		v.languages = append(v.languages, language{name: folder})
	}
	return 1 << (len(v.languages) - 1)
}

func eachLine(files fs.FS, path string, use func(string) error) error {
	data, err := fs.ReadFile(files, path)
	if err != nil {
		return err
	}
	n := 0
	for line := range strings.Lines(string(data)) {
		n++
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		if err := use(line); err != nil {
			return fmt.Errorf("%s:%d: %w", path, n, err)
		}
	}
	return nil
}

// addLine takes a line of the form "meaning meaning: phrase, phrase".
func (v *vocabulary) addLine(s *scanner, line string, spokenIn uint32) error {
	meanings, phrases, ok := strings.Cut(line, ": ")
	switch {
	case !ok:
		return fmt.Errorf("no colon after the meanings in %q", line)
	case meanings == "decimal" && len(v.languages) > 0:
		v.languages[len(v.languages)-1].decimalComma = phrases == "comma"
		return nil
	case meanings == "cues" && len(v.languages) > 0:
		v.languages[len(v.languages)-1].cuesFollow = phrases == "follow"
		return nil
	case meanings == "ordinary":
		for word := range strings.FieldsSeq(phrases) {
			v.intern(v.words, word, spokenIn)
		}
		return nil
	}
	var meant term
	for meaning := range strings.FieldsSeq(meanings) {
		if err := v.addMeaning(&meant, meaning); err != nil {
			return err
		}
	}
	meant.cues = meant.tags.meets(&v.cues.used)
	tree := &v.phrases
	if meant.unit.measure != "" || meant.per.measure != "" {
		tree = &v.units
	}
	for pattern := range strings.SplitSeq(phrases, ", ") {
		expand(pattern, func(phrase string) {
			s.scan(phrase)
			v.addPhrase(tree, s, &meant, spokenIn)
		})
	}
	return nil
}

func (v *vocabulary) addPhrase(tree *trie, s *scanner, meant *term, spokenIn uint32) {
	if len(s.tokens) == 0 {
		return
	}
	ofTheTrade := meant.cues || meant.topic != "" || meant.sets != nil || meant.answers != nil || meant.intent != "" || tree == &v.units
	node := int32(0)
	for i, t := range s.tokens {
		words := v.words
		if t.suffix {
			words = v.suffixes
		}
		id, known := words[string(s.spelling(i))]
		if !known {
			id = v.intern(words, string(s.spelling(i)), 0)
		}
		switch {
		case t.kind != wordToken:
			v.spokenIn[id] = everyLanguage
		case spokenIn != everyLanguage || len(s.tokens) == 1:
			v.spokenIn[id] |= spokenIn
		}
		if ofTheTrade && t.kind == wordToken && (len(s.tokens) == 1 || meant.intent == "") {
			v.typos.add(v.spellings[id], id)
		}
		node = tree.grow(node, id)
	}
	if old := tree.terms[node]; old == nil {
		tree.terms[node] = meant
	} else if old != meant {
		tree.terms[node] = merged(old, meant)
	}
}

func (v *vocabulary) intern(words map[string]wordID, spelling string, spokenIn uint32) wordID {
	id, ok := words[spelling]
	if !ok {
		id = wordID(len(v.spellings))
		words[spelling] = id
		v.spellings, v.spokenIn = append(v.spellings, spelling), append(v.spokenIn, 0)
	}
	v.spokenIn[id] |= spokenIn
	return id
}

// expand calls use with each phrase that a pattern stands for: (a|b) is one of
// them, and [a|b] is one of them or nothing. Groups do not nest.
func expand(pattern string, use func(string)) {
	open := strings.IndexAny(pattern, "([")
	length := strings.IndexAny(pattern[open+1:], ")]")
	if open < 0 || length < 0 {
		use(pattern)
		return
	}
	before, group, after := pattern[:open], pattern[open+1:open+1+length], pattern[open+2+length:]
	if pattern[open] == '[' {
		expand(before+after, use)
	}
	for choice := range strings.SplitSeq(group, "|") {
		expand(before+choice+after, use)
	}
}

func (v *vocabulary) addMeaning(t *term, meaning string) (err error) {
	key, value, ok := strings.Cut(meaning, "=")
	if !ok {
		tag, known := v.tags[key]
		if !known {
			return fmt.Errorf("no cue uses the tag %q", key)
		}
		t.tags.add(tag)
		return nil
	}
	switch key {
	case "number":
		t.isNumber = true
		t.number, err = strconv.ParseFloat(value, 64)
	case "scale":
		t.scale, err = strconv.ParseFloat(value, 64)
	case "factor":
		t.factor, err = strconv.ParseFloat(value, 64)
	case "unit":
		t.unit, err = unitNamed(value)
	case "per":
		t.per, err = unitNamed(value)
	case "about":
		t.about = slot.Name(value)
		_, err = slotNamed(value)
	case "topic":
		t.topic = strings.TrimRight(value, "?")
		t.weight = certain - (len(value) - len(t.topic))
		if !slices.Contains(topics, t.topic) {
			err = fmt.Errorf("no topic %q", t.topic)
		}
	case "intent":
		if t.intent = Intent(value); rankOf(t.intent) < 0 {
			err = fmt.Errorf("no intent %q", value)
		}
	case "language":
		t.intent, t.language = Language, value
	case "set":
		t.sets, err = withSetting(t.sets, value)
	case "hint":
		t.hints, err = withSetting(t.hints, value)
	case "answer":
		t.answers, err = withSetting(t.answers, value)
	default:
		err = fmt.Errorf("no meaning %q", key)
	}
	return err
}

func slotNamed(name string) (slot.Def, error) {
	def, ok := slot.Lookup(slot.Name(name))
	if !ok {
		return def, fmt.Errorf("no slot %q", name)
	}
	return def, nil
}

func withSetting(list []setting, text string) ([]setting, error) {
	name, word, _ := strings.Cut(text, "/")
	def, err := slotNamed(name)
	if err != nil {
		return nil, err
	}
	value := slot.Value{Text: word}
	if number, err := strconv.ParseFloat(word, 64); err == nil {
		value = slot.Value{Number: number}
	}
	if !def.Accepts(value) {
		return nil, fmt.Errorf("%s cannot be %q", name, word)
	}
	return append(list, setting{def.Name, value}), nil
}

func merged(a, b *term) *term {
	m := *a
	m.tags.union(&b.tags)
	m.cues = a.cues || b.cues
	m.sets, m.hints, m.answers = slices.Concat(a.sets, b.sets), slices.Concat(a.hints, b.hints), slices.Concat(a.answers, b.answers)
	m.scale, m.factor = max(a.scale, b.scale), max(a.factor, b.factor)
	if b.isNumber {
		m.number, m.isNumber = b.number, true
	}
	if b.about != "" {
		m.about = b.about
	}
	if b.weight > a.weight {
		m.topic, m.weight = b.topic, b.weight
	}
	if b.intent != "" {
		m.intent, m.language = b.intent, b.language
	}
	if b.unit.measure != "" {
		m.unit = b.unit
	}
	if b.per.measure != "" {
		m.per = b.per
	}
	return &m
}

func (t *trie) child(node int32, word wordID) int32 {
	if node != 0 {
		return t.next[[2]int32{node, int32(word)}]
	}
	if int(word) < len(t.first) {
		return t.first[word]
	}
	return 0
}

func (t *trie) grow(node int32, word wordID) int32 {
	if child := t.child(node, word); child != 0 {
		return child
	}
	child := int32(len(t.terms))
	t.terms = append(t.terms, nil)
	if node != 0 {
		t.next[[2]int32{node, int32(word)}] = child
		return child
	}
	for len(t.first) <= int(word) {
		t.first = append(t.first, 0)
	}
	t.first[word] = child
	return child
}

var noTerm = &term{}

// match returns the longest phrase that starts at tokens[i], and the index of
// the token after it. With none, it returns noTerm and i.
func (t *trie) match(tokens []token, i int) (*term, int) {
	found, end := noTerm, i
	for node := int32(0); i < len(tokens) && tokens[i].word != 0; i++ {
		if node = t.child(node, tokens[i].word); node == 0 {
			break
		}
		if t.terms[node] != nil {
			found, end = t.terms[node], i+1
		}
	}
	return found, end
}
