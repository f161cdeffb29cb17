package reading

import (
	"slices"

	"github.com/eixo-bot/eixo/internal/slot"
)

// findAnswers gives the quantities that no word placed to the slots that were asked for.
func (r *reader) findAnswers() {
	if r.findOtherSize() || r.ctx.Asking == "" && r.ctx.Latest == "" {
		return
	}
	var loose []*quantity
	open := slices.Clone(r.ctx.Missing)
	if len(open) == 0 && r.ctx.Asking != "" {
		open = append(open, r.ctx.Asking)
	}
	live, unknown := 0, 0
	for i := range r.items {
		if r.items[i].kind == unknownItem {
			unknown++
		}
		q := r.quantityAt(i)
		if q == nil || q.settled {
			continue
		}
		live++
		if q.pinned == "" && (q.cue == nil && q.target == "" || q.cue != nil && q.cue.strength == guessed && len(q.cue.words) == 0) && (!q.bare() || !r.countsSomething(q)) {
			loose = append(loose, q)
		} else {
			open = slices.DeleteFunc(open, func(name slot.Name) bool { return name == q.target })
		}
	}
	open = slices.DeleteFunc(open, func(name slot.Name) bool {
		def, _ := slot.Lookup(name)
		return def.IsText() || slices.ContainsFunc(r.claims, func(c claim) bool { return c.Slot == name })
	})
	if len(loose) > len(r.ctx.Missing)+4 {
		return
	}
	var bare []*quantity
	for _, q := range loose {
		if q.bare() {
			bare = append(bare, q)
		} else {
			open = r.answerByUnit(q, loose, open, live == 1 && unknown == 0)
		}
	}
	switch {
	case unknown > 4:
	case len(bare) == 1 && len(open) > 0 && (open[0] == r.ctx.Asking || len(open) == 1):
		bare[0].target = open[0]
	case len(bare) == len(open) && r.plausibleInOrder(bare, open):
		for i, q := range bare {
			q.target = open[i]
		}
	case len(bare) == 2 && r.ctx.Asking == slot.Bore1:
		bare[0].target, bare[1].target = slot.Bore1, slot.Bore2
	case len(bare) == 1 && live == 1 && unknown == 0 && r.ctx.Latest != "" && (r.said.has(tagContinues) || r.said.has(tagChange) || r.said.has(tagRather) || r.said.has(tagOpener)):
		if def, _ := slot.Lookup(r.ctx.Latest); !def.IsText() {
			bare[0].target = r.ctx.Latest
		}
	}
}

func (r *reader) plausibleInOrder(bare []*quantity, open []slot.Name) bool {
	for i, q := range bare {
		if def, _ := slot.Lookup(open[i]); !def.Accepts(r.found(q, open[i]).Value) {
			return false
		}
	}
	return true
}

// answerByUnit gives q to the first open slot that takes its unit, and returns the slots still open.
func (r *reader) answerByUnit(q *quantity, loose []*quantity, open []slot.Name, alone bool) []slot.Name {
	for i, name := range open {
		def, _ := slot.Lookup(name)
		sibling := siblingOf(name, q.unit.measure)
		if !fits(q, def) && (sibling == "" || name != r.ctx.Asking && q.unit.measure == slot.Time) {
			continue
		}
		if name == slot.LifeHours && q.target == slot.HoursPerDay && slices.Contains(open, slot.HoursPerDay) || name == slot.HoursPerDay && q.n > 24 {
			continue
		}
		if q.cue, q.target = &answerCue, name; sibling != "" {
			q.target = sibling
		}
		return slices.Delete(open, i, i+1)
	}
	latest, _ := slot.Lookup(r.ctx.Latest)
	switch {
	case len(loose) == 1 && latest.Dimension == q.unit.measure && r.out.Topic == "":
		q.cue, q.target = &answerCue, latest.Name
	case alone && r.ctx.Asking != "" && r.out.Topic == "" && (q.target == "" && q.unit.measure == foreign || q.unit.measure == slot.Rotation && (r.topic == "guide" || r.topic == "bushing" || r.topic == "vee")):
		q.settled = true
		r.fault(WrongUnit, r.ctx.Asking, r.typed(q))
	}
	return open
}

var answerCue = cue{strength: likely}

// findOtherSize reads "e a 25?" and "e com a de 30?", after an answer, as a size.
// With no article, the number may as well be a new value for the slot set last.
func (r *reader) findOtherSize() bool {
	if len(r.quantities) != 1 || r.ctx.Asking != "" || r.ctx.Topic != "guide" && r.ctx.Topic != "screw" && r.ctx.Topic != "bushing" {
		return false
	}
	q := &r.quantities[0]
	if q.settled || q.target != "" || !q.bare() && q.unit.symbol != "mm" || q.n < 5 || q.n > 80 || r.item(q.at+1).kind == unknownItem {
		return false
	}
	article := q.at - 1
	if r.is(article, tagOf) {
		article--
	}
	latest, known := r.ctx.Known[r.ctx.Latest]
	def, _ := slot.Lookup(r.ctx.Latest)
	switch {
	case r.is(article, tagThe) || r.is(article, tagArticle) || r.ctx.Latest == slot.Size && r.out.Question:
		q.cue, q.target = &answerCue, slot.Size
	case known && r.out.Question && len(r.items) <= 4 && (q.bare() || fits(q, def)) && r.found(q, def.Name).Value.Number < latest.Number/5:
		r.doubt(q, r.found(q, slot.Size), r.found(q, def.Name))
	default:
		return false
	}
	return true
}
