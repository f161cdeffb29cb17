package reading

import (
	"math"

	"github.com/eixo-bot/eixo/internal/slot"
)

type itemKind uint8

const (
	knownItem itemKind = iota
	unknownItem
	quantityItem
	partItem
	breakItem
)

// An item is a phrase of the vocabulary, a quantity, or what lies between them.
type item struct {
	*term
	kind                   itemKind
	used                   bool // it went into a value
	token                  int
	start, end             int
	clause, sentence, line int
	quantity               int // its index, for a quantityItem
}

// A quantity is a number with its unit, and then what the stages make of it.
type quantity struct {
	numeral
	unit       unit
	own        *term // of the unit's word
	at         int   // its item
	start, end int
	low        float64 // the smaller end of a range
	ranged     bool
	second     float64 // of a pair: 25x10
	third      float64
	pinned     slot.Name // by name=value

	tags   tagSet // of the words that belong to it
	cue    *cue
	target target
	value  float64 // in the base unit
	// settled is set once the quantity is in a value, a fault or a doubt, or is
	// known to be no quantity. All others are reported as unused.
	settled bool
	denied  bool // "not 200"
}

func (q *quantity) bare() bool    { return q.unit.measure == "" }
func (q *quantity) base() float64 { return q.unit.toBase(q.n) }

var noItem = item{term: noTerm, kind: breakItem, clause: -1, sentence: -1, line: -1}

func (r *reader) item(i int) *item {
	if i < 0 || i >= len(r.items) {
		return &noItem
	}
	return &r.items[i]
}

func (r *reader) is(i int, t tag) bool { return r.item(i).tags.has(t) }

func (r *reader) phraseAt(i int) (*term, int) { return r.phrases.match(r.index, r.tokens, i) }

func (r *reader) typed(q *quantity) string { return r.text[q.start:q.end] }

// quantityAt returns the quantity of item i, or nil.
func (r *reader) quantityAt(i int) *quantity {
	if it := r.item(i); it.kind == quantityItem {
		return &r.quantities[it.quantity]
	}
	return nil
}

// push adds the item that covers the tokens from first up to end.
func (r *reader) push(kind itemKind, t *term, first, end int) {
	r.items = append(r.items, item{
		term: t, kind: kind, token: first, start: r.tokens[first].start, end: r.tokens[end-1].end,
		clause: r.clause, sentence: r.sentence, line: r.line, quantity: len(r.quantities),
	})
}

// group turns the tokens into items.
func (r *reader) group() {
	for i := 0; i < len(r.tokens); {
		i = r.groupAt(i)
	}
}

func (r *reader) groupAt(i int) int {
	if kind := r.tokens[i].kind; kind >= commaToken {
		r.pushBreak(i, kind)
		return i + 1
	}
	if end := r.pairAt(i); end > i {
		return end
	}
	if end := r.codeAt(i); end > i {
		return end
	}
	t, end := r.phraseAt(i)
	if q, after := r.quantityFrom(i); after > end || after > i && after == end && (t.isNumber || t.scale > 0 || t.tags.has(tagHalf)) {
		r.pushQuantity(q, i, after)
		return after
	}
	switch {
	case r.spells(i, PartMark):
		r.push(partItem, noTerm, i, i+1)
	case end > i:
		r.push(knownItem, r.inPlace(t, i, end), i, end)
		return end
	case r.tokens[i].kind == numberToken: // "1.2.3"
		r.pushMalformed(i)
	case r.tokens[i].kind != symbolToken:
		r.push(unknownItem, noTerm, i, i+1)
	}
	return i + 1
}

func (r *reader) pushBreak(i int, kind tokenKind) {
	if r.spells(i, "?") {
		r.out.Question = true
	}
	if r.spells(i, ".") && r.is(len(r.items)-1, tagShortened) {
		return
	}
	r.push(breakItem, noTerm, i, i+1)
	r.clause++
	if kind != commaToken {
		r.sentence++
	}
	if kind == lineToken {
		r.line++
	}
}

var fillerTerm = func() *term {
	t := &term{}
	t.tags.add(tagFiller)
	t.tags.add(tagLink)
	return t
}()

// inPlace strips a letter such as A or Z of its meaning as a name, unless it
// stands right before or after a number, as a name does.
func (r *reader) inPlace(t *term, i, end int) *term {
	if !t.tags.has(tagLetter) {
		return t
	}
	next, after := r.phraseAt(end)
	signed := r.spells(end, "-") || r.spells(end, "+")
	assigned := r.spells(end, "=") || r.spells(end, ":")
	beforeNumber := r.token(end).kind == numberToken || signed || (next.tags.has(tagIs) || next.tags.has(tagOf)) && r.token(after).kind == numberToken
	if t.tags.has(tagArticle) {
		if assigned || r.token(i).upper && beforeNumber && (r.token(i-1).kind < stopToken || r.ctx.Topic == "vee") {
			return r.cues.letterA
		}
		return t
	}
	if assigned || beforeNumber || r.is(len(r.items)-1, tagWithin) || r.is(len(r.items)-1, tagLink) {
		return t
	}
	if t.answers != nil {
		word := &term{answers: t.answers}
		word.tags.add(tagLetter)
		if t.tags.has(tagTimes) {
			word.tags.add(tagTimes)
		}
		return word
	}
	return fillerTerm
}

// quantityFrom reads a signed number and its unit from token i.
func (r *reader) quantityFrom(i int) (quantity, int) {
	first, negative := i, r.isMinus(i)
	if negative {
		i++
	}
	num, end := r.numeralAt(i)
	if end == i {
		return quantity{}, first
	}
	q := quantity{numeral: num, own: noTerm}
	if r.unitTermAt(end).unit.measure == "" && num.scale >= 1000 { // "2 milhões de ciclos"
		if t, next := r.phraseAt(end); t.tags.has(tagOf) && r.unitTermAt(next).unit.measure != "" {
			end = next
		}
	}
	if u, own, after := r.unitAt(end); !r.isSizeOf(u, num.n) {
		q.unit, q.own, end = u, own, after
	}
	if num.article && !r.articleCounts(&q, i, end) {
		return quantity{}, first
	}
	end = r.remainderAt(&q, end)
	if q.unit.symbol == "g" && (q.n <= 20 || r.is(r.wordBefore(len(r.items)), tagAccel)) && !r.is(r.wordBefore(len(r.items)), tagLoad) {
		q.unit = unitsBySymbol["G"]
	}
	if negative {
		q.n, q.other = -q.n, -q.other
	}
	return q, end
}

// isSizeOf reports that the noun in "size 20 rail" or "NEMA 34 eixo 14" is not what the number counts.
func (r *reader) isSizeOf(u unit, n float64) bool {
	switch u.measure {
	case railCount, shaftCount, carriageCount, wheelCount, pieceCount:
		return n > 12 && u.measure != pieceCount || r.is(len(r.items)-1, tagLabel) || n != math.Trunc(n) || r.awaitsPlainNumberAt(len(r.items))
	}
	return false
}

// articleCounts reports whether "um" or "a", at token i, means one.
func (r *reader) articleCounts(q *quantity, i, end int) bool {
	next, _ := r.phraseAt(end)
	switch q.unit.measure {
	case "":
		alone := r.token(end).kind >= commaToken || next.tags.has(tagOnly) || next.tags.has(tagPerRail) || next.tags.has(tagEach)
		return alone && len(r.spelling(i)) > 1 && (r.ctx.Asking != "" || r.awaitsPlainNumber())
	case cycleCount, strokeCount, pieceCount:
		return next.tags.has(tagEvery) || next.tags.has(tagWithin)
	case railCount, shaftCount, carriageCount, pairCount:
		return len(r.spelling(i)) > 1
	case slot.Force, slot.Length, slot.Years, shiftCount:
		return q.unit.symbol != "N" && len(r.spelling(end-1)) > 1
	case foreign, wheelCount, turnCount, dayCount, weekCount, slot.Angle:
		return false
	}
	return len(r.spelling(i)) > 1 && q.own != noTerm
}

// remainderAt adds what follows a unit: "e meio", the 20 of "1 m e 20", the 6 in of "5 ft 6 in".
func (r *reader) remainderAt(q *quantity, i int) int {
	if q.bare() || q.n != math.Trunc(q.n) {
		return i
	}
	next := i
	and, after := r.phraseAt(i)
	joined := and.tags.has(tagAnd)
	if joined {
		next = after
		if half, end := r.phraseAt(next); half.tags.has(tagHalf) && r.unitTermAt(end).unit.measure == "" {
			q.n += 0.5
			if t, after := r.unitPhraseAt(end); t.per.measure != "" {
				if u, ok := q.unit.per(t.per); ok {
					q.unit, end = u, after
				}
			}
			return end
		}
	}
	smaller, ok := subunits[q.unit.symbol]
	if !ok {
		return i
	}
	rest, end := r.numeralAt(next)
	if end == next || rest.article {
		return i
	}
	u, _, after := r.unitAt(end)
	part := rest.n * unitsBySymbol[smaller].scale / q.unit.scale
	implied := u.measure == "" && (joined || r.token(next).glued) && q.unit.symbol != "min" && (q.unit.symbol != "m" || rest.n >= 10)
	if follower, _ := r.phraseAt(after); part >= 1 || u.symbol != smaller && !implied || smaller == "cm" && !implied && r.startsOwnCue(follower) {
		return i
	}
	q.n, q.other = q.n+part, 0
	return after
}

// startsOwnCue tells "curso 1 m e 30 cm entre trilhos" from "1 m e 30 cm".
func (r *reader) startsOwnCue(t *term) bool {
	return (t.cues || t.tags.has(tagOf)) && r.item(r.wordBefore(len(r.items))).about != ""
}

var subunits = map[string]string{"m": "cm", "ft": "in", "min": "s", "t": "kg"}

// isMinus tells a sign from a dash, a bullet and the hyphen of a range.
func (r *reader) isMinus(i int) bool {
	if r.token(i).kind == wordToken {
		t, _ := r.phraseAt(i)
		return t.tags.has(tagMinus) && r.token(i+1).kind == numberToken && r.unitTermAt(i+2).unit.measure != slot.Force &&
			(r.item(len(r.items)-1).kind == knownItem && r.item(r.wordBefore(len(r.items))).about != "" || r.unitTermAt(i+2).unit.measure == slot.Celsius)
	}
	if !r.spells(i, "-") || r.token(i+1).kind != numberToken || !r.token(i+1).glued {
		return false
	}
	if r.token(i-1).kind >= lineToken {
		return !r.hasLines || r.unitTermAt(i+2).unit.measure == slot.Celsius
	}
	afterQuantity := r.item(len(r.items)-1).kind == quantityItem
	return !afterQuantity || !r.token(i).glued && !r.quantities[len(r.quantities)-1].bare()
}

func (r *reader) pushQuantity(q quantity, first, end int) {
	q.at, q.start, q.end = len(r.items), r.tokens[first].start, r.tokens[end-1].end
	if q.bare() {
		q.unit = r.announcedUnit(first)
	}
	if r.combine(&q, first) {
		return
	}
	r.push(quantityItem, noTerm, first, end)
	r.quantities = append(r.quantities, q)
}

// pushMalformed reports digits that are no number, unless they are an identifier.
func (r *reader) pushMalformed(i int) {
	r.push(unknownItem, noTerm, i, i+1)
	if t, end := r.unitPhraseAt(i + 1); t.unit.measure != "" {
		r.out.Unused = append(r.out.Unused, r.text[r.tokens[i].start:r.tokens[end-1].end])
	} else if r.item(r.wordBefore(len(r.items)-1)).about != "" || len(r.tokens) == 1 {
		r.out.Unused = append(r.out.Unused, r.text[r.tokens[i].start:r.tokens[i].end])
	}
}

// announcedUnit returns the unit of a form's label, as in "Curso (mm): 500",
// "curso em mm: 500", "ciclos/min: 5" or "rpm 3000".
func (r *reader) announcedUnit(number int) unit {
	end := number
	for end > number-3 && (r.spells(end-1, ":") || r.spells(end-1, "=") || r.spells(end-1, ")") || r.spells(end-1, "]") || r.spells(end-1, "|") || r.spells(end-1, "?")) {
		end--
	}
	floor := 0
	if n := len(r.quantities); n > 0 {
		floor = r.quantities[n-1].end
	}
	for first := max(end-5, 0); first < end; first++ {
		if r.tokens[first].start < floor || r.unitTermAt(first).unit.measure == "" {
			continue
		}
		t, after := r.unitPhraseAt(first)
		u := t.unit
		if d, next := r.unitPhraseAt(after); d.per.measure != "" {
			u, _ = u.per(d.per)
			after = next
		}
		before, _ := r.phraseAt(first - min(first, 1))
		bracketed := r.spells(first-1, "(") || r.spells(first-1, "[") || first > 0 && before.tags.has(tagWithin) && end < number
		if after == end && (bracketed || u.measure != t.unit.measure || t.tags.has(tagLabel)) {
			return u
		}
	}
	return unit{}
}

// wordBefore returns the item before i, passing over a few words that say nothing.
func (r *reader) wordBefore(i int) int {
	for n := 0; n < 6; n++ {
		if it := r.item(i - 1); !it.tags.has(tagFiller) && !it.tags.has(tagOf) && !it.tags.has(tagIs) {
			break
		}
		i--
	}
	return i - 1
}

// awaitsPlainNumber reports that the last word names a slot that has no unit.
func (r *reader) awaitsPlainNumber() bool {
	name := r.item(r.wordBefore(len(r.items))).about
	return r.awaitsPlainNumberAt(len(r.items)) || name == slot.Lead || name == slot.Size
}

func (r *reader) awaitsPlainNumberAt(i int) bool {
	def, _ := slot.Lookup(r.item(r.wordBefore(i)).about)
	return def.Dimension == slot.Ratio || def.Dimension == slot.Count
}
