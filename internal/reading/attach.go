package reading

import "github.com/eixo-bot/eixo/internal/slot"

// The words between two quantities belong to one or the other: in "900 mm
// stroke 400 mm rail spacing" they follow, and in "curso 900 mm passo 10 mm"
// they lead. attach tries each cut and keeps the cuts that explain the most.

const (
	mostCuts     = 4
	reach        = 16 // how far off a word may be, in the steps below
	bareReach    = 2
	unknownStep  = 3
	boundaryStep = 2
)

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

// A path is the best reading up to one cut after a quantity.
type path struct {
	cut, previous, score int
	cue                  *cue
}

type paths struct {
	of [mostCuts]path
	n  int
}

func (w *window) add(it *item, word windowWord) {
	if it.cues && !it.used && w.n < len(w.words) {
		w.tags.union(&it.tags)
		w.words[w.n] = word
		w.n++
	}
}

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
	w.tags, w.n, w.ambient = q.tags, 0, r.ambient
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
	if r.is(q.at-1, tagOf) {
		w.ambient.add(tagAfterOf)
	}
	if r.is(q.at-1, tagAt) || r.is(q.at-1, tagFiller) && r.is(q.at-2, tagAt) {
		w.ambient.add(tagAfterAt)
	}
	if r.is(q.at-1, tagOf) && r.item(q.at-2).kind == unknownItem || r.cuesFollow && r.item(q.at+1).kind == unknownItem ||
		r.is(q.at+1, tagOf) && r.item(q.at+2).kind == unknownItem {
		w.ambient.add(tagStranger)
	}
	if r.is(q.at+1, tagOff) {
		w.ambient.add(tagOffPart)
	}
	if q.bare() {
		w.ambient.add(tagBare)
	} else if q.unit.measure == slot.Force && !isMass(q.unit) {
		w.ambient.add(tagNewtons)
	}
	if q.n == float64(int(q.n)) {
		w.ambient.add(tagWhole)
	}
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

// bestCue returns the cue that fits q in w best, and its score.
func (r *reader) bestCue(w *window, q *quantity) (best *cue, most int) {
	cues := r.cues.byMeasure[q.unit.measure]
	if q.bare() {
		if cues = r.cues.forBare; w.n == 0 && r.topic != "coupling" || r.countsSomething(q) {
			return nil, 0
		}
	}
	all := w.tags
	all.union(&w.ambient)
	for _, c := range cues {
		if !all.holds(&c.needs) || all.meets(&c.bars) {
			continue
		}
		if score := r.score(c, w, q); score > most {
			best, most = c, score
		}
	}
	return best, most
}

// countsSomething reports a small number before a word that is not ours: "3 garrafas".
func (r *reader) countsSomething(q *quantity) bool {
	return r.item(q.at+1).kind == unknownItem && q.n <= 12 && q.n == float64(int(q.n)) && !r.awaitsPlainNumberAt(q.at) && r.item(r.wordBefore(q.at)).about != slot.Lead
}

func (r *reader) score(c *cue, w *window, q *quantity) int {
	value := q.base()
	if q.bare() {
		value = r.cues.bareUnits[c.measure].toBase(value)
	}
	if value < c.low || value > c.high {
		return 0
	}
	score, nearest := 100*int(c.strength)+20*len(c.words), reach+1
	for _, t := range c.words {
		distance := reach
		for _, word := range w.words[:w.n] {
			if r.items[word.item].tags.has(t) && word.distance < distance {
				if word.remote && (c.strength < stated || word.distance > 2*unknownStep) {
					return 0
				}
				distance = word.distance
			}
		}
		if q.tags.has(t) {
			distance = 0
		}
		nearest = min(nearest, distance)
		score -= 3 * distance
	}
	if len(c.words) > 0 {
		if q.bare() && nearest > bareReach || c.strength < stated && nearest > 2*unknownStep {
			return 0
		}
		score -= 6 * nearest
	}
	if q.bare() {
		score -= 40 * int(c.strength)
	} else if len(c.words) > 0 && (value < c.plausible[0] || value > c.plausible[1]) && q.other == 0 {
		score -= 40 * int(c.strength)
	}
	return score
}

// cutsAfter lists where the words that follow q may end.
func (r *reader) cutsAfter(q *quantity, p *paths) {
	p.of[0], p.n = path{cut: q.at + 1, score: -1 << 30}, 1
	end, distance := q.at+1, 0
	for ; distance <= reach/2 && end < q.at+reach; end++ {
		it := r.item(end)
		bracket := end == q.at+1 && r.spells(it.token, "(")
		if it.kind == breakItem || it.kind == quantityItem || !bracket && (it.tags.has(tagJoint) || it.tags.has(tagFor) || it.tags.has(tagNot)) {
			break
		}
		if it.cues && !it.used {
			if r.spells(r.item(end+1).token, ":") || r.spells(r.item(end+1).token, "=") || r.is(end+1, tagOf) && r.item(end+2).kind == quantityItem && !r.linksBack(q) {
				break
			}
			p.n = min(p.n+1, mostCuts)
			p.of[p.n-1] = path{cut: end + 1, score: -1 << 30}
		}
		distance += step(it)
	}
	if r.item(end).kind == breakItem && p.n > 1 {
		p.of[0].cut, p.n = p.of[p.n-1].cut, 1
	}
}

func (r *reader) linksBack(q *quantity) bool {
	return r.is(q.at+1, tagOf) || r.is(q.at+1, tagLink) || r.spells(r.item(q.at+1).token, "(")
}

// attach finds each quantity's cue.
func (r *reader) attach() {
	var w window
	before := paths{n: 1}
	for i := range r.quantities {
		q := &r.quantities[i]
		if q.settled || q.pinned != "" {
			before = paths{n: 1, of: [mostCuts]path{{cut: q.at + 1, previous: before.best()}}}
			r.paths = append(r.paths, before)
			continue
		}
		var after paths
		r.cutsAfter(q, &after)
		for k := range after.n {
			p := &after.of[k]
			for j, earlier := range before.of[:before.n] {
				r.windowOf(&w, q, earlier.cut, p.cut)
				r.addNeighbour(&w, i)
				c, score := r.bestCue(&w, q)
				if score += earlier.score + r.leaning(q, k); score > p.score {
					p.score, p.previous, p.cue = score, j, c
				}
			}
		}
		r.paths, before = append(r.paths, after), after
	}
	for i, k := len(r.quantities)-1, before.best(); i >= 0; i-- {
		p := r.paths[i].of[k]
		r.quantities[i].cue, r.paths[i].of[0], k = p.cue, p, p.previous
	}
	for i := range r.quantities {
		r.commit(&w, i)
	}
}

func (p *paths) best() int {
	best := 0
	for k := range p.n {
		if p.of[k].score > p.of[best].score {
			best = k
		}
	}
	return best
}

// leaning favours words that a link ties to the quantity before them.
func (r *reader) leaning(q *quantity, words int) int {
	switch {
	case words == 0:
		return 0
	case r.linksBack(q):
		return 60 - 5*words
	case r.cuesFollow:
		return -5 * words
	}
	return -50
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
	case nowhere:
		if sameClause {
			w.ambient.add(tagAfterUnused)
		}
	case aBore, slot.Bore1, slot.Bore2:
		w.ambient.add(tagAfterBore)
	}
}

// commit fixes the cue of quantity i, now that the one before it is known, and
// marks the words that it took.
func (r *reader) commit(w *window, i int) {
	q := &r.quantities[i]
	if q.settled || q.pinned != "" {
		q.target = q.pinned
		return
	}
	first := 0
	if i > 0 {
		first = r.paths[i-1].of[0].cut
	}
	r.windowOf(w, q, first, r.paths[i].of[0].cut)
	r.addNeighbour(w, i)
	if q.unit.measure == slot.Length || q.bare() || w.ambient.has(tagAfterUnused) {
		q.cue, _ = r.bestCue(w, q)
	}
	q.tags = w.tags
	if q.cue == nil {
		return
	}
	q.target = q.cue.targets[0]
	for _, word := range w.words[:w.n] {
		if it := &r.items[word.item]; it.tags.meets(&q.cue.needs) {
			it.used = true
		}
	}
}
