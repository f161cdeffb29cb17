package reading

import (
	"slices"

	"github.com/eixo-bot/eixo/internal/slot"
)

// splitBores reads what looked like a range, "de 14 a 19 mm", as a coupling's two bores.
func (r *reader) splitBores(q *quantity) {
	low := *q
	low.numeral = numeral{n: q.low, fraction: q.fraction}
	if q.either {
		r.doubt(q, r.found(&low, slot.Bore1), r.found(q, slot.Bore1))
		return
	}
	r.place(&low, slot.Bore1)
	r.place(q, slot.Bore2)
}

// placeBore gives a shaft's diameter to the first bore that has none.
func (r *reader) placeBore(q *quantity) {
	if q.ranged {
		r.splitBores(q)
		return
	}
	if next := r.quantityAt(q.at + 2); q.bare() && !q.fraction && next != nil && next.unit.measure == slot.Length && !next.fraction {
		q.unit = next.unit // "14 e 15 mm"
	}
	taken := func(name slot.Name) bool {
		from := r.item(q.at).quantity
		return slices.ContainsFunc(r.quantities[max(0, from-lookBack):min(len(r.quantities), from+lookBack)], func(p quantity) bool { return p.target == name && !p.denied })
	}
	others := 0
	for i := q.at + 1; i < q.at+reach; i++ {
		if p := r.quantityAt(i); p != nil && p.target == aBore {
			others++
		}
	}
	switch {
	case taken(slot.Bore1) && taken(slot.Bore2):
		return
	case taken(slot.Bore1), others == 0 && r.ctx.Asking == slot.Bore2 && !taken(slot.Bore2) && !q.tags.has(tagEach):
		q.target = slot.Bore2
	case others == 0 && !taken(slot.Bore2) && (q.tags.has(tagEach) || q.tags.has(tagPlural) || r.is(q.at+2, tagEach) && r.item(q.at+1).cues):
		r.place(q, slot.Bore2)
		q.target = slot.Bore1
	case others == 0 && !taken(slot.Bore2) && r.ctx.Known.Has(slot.Bore1) && r.ctx.Known.Has(slot.Bore2) && r.out.Topic == "":
		r.doubt(q, r.found(q, slot.Bore1), r.found(q, slot.Bore2))
		return
	default:
		q.target = slot.Bore1
	}
	r.place(q, q.target)
}

// preferJournal takes the end of "fuso de 25 com ponta de 15" for the bore, and not the thread.
func (r *reader) preferJournal(i int) {
	thread, end := &r.quantities[i], r.neighbour(i, 1)
	if thread.target != slot.Bore2 || thread.pinned != "" || end == nil || end.target != aBore || !r.sameClause(thread, end) {
		return
	}
	if slices.ContainsFunc(r.items[thread.at:end.at], func(it item) bool { return it.tags.has(tagWith) }) {
		thread.cue, thread.target, end.target = nil, nowhere, slot.Bore2
	}
}
