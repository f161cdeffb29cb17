package reading

import "github.com/eixo-bot/eixo/internal/slot"

// A window holds the words that one reading gives to a quantity.
type window struct {
	tags, ambient tagSet
	words         [12]windowWord
	n             int
}

type windowWord struct {
	item, distance int
	remote         bool // in the clause before
}

func (w *window) add(it *item, word windowWord) {
	if it.cues && !it.used && w.n < len(w.words) {
		w.tags.union(&it.tags)
		w.words[w.n] = word
		w.n++
	}
}

// step returns how far an item sets the words beyond it from a quantity.
func step(it *item) int {
	switch {
	case it.kind == unknownItem:
		return unknownStep
	case it.tags.has(tagFiller) || it.tags.has(tagOf) || it.tags.has(tagIs):
		return 0
	case it.tags.has(tagAnd) || it.tags.has(tagFor):
		return boundaryStep
	}
	return 1
}

// windowOf gathers the words of q from item first up to end.
func (r *reader) windowOf(w *window, q *quantity, first, end int) {
	w.tags, w.n, w.ambient = q.tags, 0, r.surroundings(q)
	distance, remote := 0, false
	for i := q.at - 1; i >= first && distance <= reach; i-- {
		it := &r.items[i]
		if it.kind == quantityItem || it.kind == breakItem && (remote || w.n > 0) {
			break
		}
		if it.kind == breakItem {
			if remote = true; r.spells(it.token, ".") || r.token(it.token).kind < commaToken {
				break
			}
			for r.item(i-1).kind == breakItem && i > first && r.token(r.item(i-1).token).kind >= commaToken {
				i--
			}
			if !r.leadsOnly(i) {
				break
			}
			continue
		}
		w.add(it, windowWord{i, distance, remote})
		distance += step(it)
	}
	distance = 0
	for i := q.at + 1; i < end; i++ {
		w.add(&r.items[i], windowWord{item: i, distance: distance})
		distance += step(&r.items[i])
	}
}

// surroundings returns the facts about q and the words that touch it.
func (r *reader) surroundings(q *quantity) tagSet {
	facts := r.ambient
	if r.is(q.at-1, tagOf) || r.is(q.at+1, tagOf) && !r.is(q.at+1, tagOff) && r.item(q.at+2).topic != "" {
		facts.add(tagAfterOf)
	}
	if r.is(q.at-1, tagAt) || r.is(q.at-1, tagFiller) && r.is(q.at-2, tagAt) {
		facts.add(tagAfterAt)
	}
	if r.is(q.at-1, tagOf) && r.item(q.at-2).kind == unknownItem || r.cuesFollow && r.item(q.at+1).kind == unknownItem ||
		r.is(q.at+1, tagOf) && r.item(q.at+2).kind == unknownItem {
		facts.add(tagStranger)
	}
	if r.is(q.at+1, tagOff) {
		facts.add(tagOffPart)
	}
	if q.bare() {
		facts.add(tagBare)
	} else if q.unit.measure == slot.Force && !isMass(q.unit) {
		facts.add(tagNewtons)
	}
	if q.n == float64(int(q.n)) {
		facts.add(tagWhole)
	}
	return facts
}

func isMass(u unit) bool {
	return u.symbol == "kg" || u.symbol == "t" || u.symbol == "lb" || u.symbol == "g" || u.symbol == "oz"
}

// leadsOnly reports that the clause which ends at item i has no quantity, so
// that its words may name the next one: "Qual o curso? 500 mm".
func (r *reader) leadsOnly(i int) bool {
	for n, clause := 0, r.item(i).clause; r.item(i-1).clause == clause && n < 2*reach; i, n = i-1, n+1 {
		if r.items[i-1].kind == quantityItem {
			return false
		}
	}
	return true
}

// addNeighbour notes what the quantity before quantity i, in its sentence, is.
func (r *reader) addNeighbour(w *window, i int) {
	if i == 0 || r.item(r.quantities[i-1].at).sentence != r.item(r.quantities[i].at).sentence {
		return
	}
	p := &r.quantities[i-1]
	sameClause := r.item(p.at).clause == r.item(r.quantities[i].at).clause
	switch {
	case p.unit.measure == railCount || p.unit.measure == shaftCount:
		w.ambient.add(tagAfterRails)
	case p.unit.measure == carriageCount:
		w.ambient.add(tagAfterCars)
	case p.unit.measure == slot.Velocity && sameClause:
		w.ambient.add(tagAfterSpeed)
	case p.unit.measure == slot.Length && sameClause:
		w.ambient.add(tagAfterMove)
	}
	switch p.target {
	case slot.ForceX, slot.ForceY, slot.ForceZ, slot.ForceAtX, slot.ForceAtY, slot.ForceAtZ, slot.AxialForce, downwards, upwards, sideways, towards:
		w.ambient.add(tagAfterForce)
	case slot.Load, slot.X, slot.Y, slot.Z:
		if sameClause {
			w.ambient.add(tagAfterLoad)
		}
	case slot.Size:
		if r.is(p.at+1, tagWith) && sameClause {
			w.ambient.add(tagAfterSize)
		}
	case nowhere:
		if sameClause {
			w.ambient.add(tagAfterUnused)
		}
	case aBore, slot.Bore1, slot.Bore2:
		w.ambient.add(tagAfterBore)
	}
}
