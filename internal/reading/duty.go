package reading

import "github.com/eixo-bot/eixo/internal/slot"

// findDuty reads shifts, working days and the rates that depend on them.
func (r *reader) findDuty() {
	weeks := float64(weeksInYear)
	for i := range r.quantities {
		if q := &r.quantities[i]; q.unit.measure == weeksPerYear && !q.settled {
			weeks, q.settled = q.base(), true
		}
	}
	for i := range r.claims {
		if c := &r.claims[i]; c.Slot == slot.DaysPerYear && weeks != weeksInYear && int(c.Value.Number)%weeksInYear == 0 {
			c.Value.Number *= weeks / weeksInYear // "segunda a sexta, 48 semanas por ano"
		}
	}
	for i := range r.quantities {
		if q := &r.quantities[i]; !q.settled {
			r.readCalendar(q, weeks)
		}
	}
	for i := range r.quantities {
		if q := &r.quantities[i]; !q.settled {
			r.readRate(q)
		}
	}
}

func (r *reader) readCalendar(q *quantity, weeks float64) {
	n := q.base()
	switch q.unit.measure {
	case shiftCount:
		r.readShifts(q)
	case hoursPerDay:
		r.claimNumber(q, slot.HoursPerDay, n, stated)
	case daysPerYear:
		r.claimNumber(q, slot.DaysPerYear, n, stated)
	case daysPerWeek:
		if n == 7 && weeks == weeksInYear {
			r.claimNumber(q, slot.DaysPerYear, daysInYear, likely)
		} else {
			r.claimNumber(q, slot.DaysPerYear, n*weeks, likely)
		}
	case hoursPerWeek, hoursPerYear:
		if q.unit.measure == hoursPerWeek {
			n *= weeks
		}
		days := workingDays * weeks
		if known, ok := r.current(slot.DaysPerYear); ok && known.Number > 0 {
			days = known.Number
		}
		if n > 24*days {
			days = daysInYear
		}
		r.claimNumber(q, slot.DaysPerYear, days, hinted)
		r.claimNumber(q, slot.HoursPerDay, n/days, stated)
	case slot.Hours:
		if q.target == slot.HoursPerDay && r.shiftsBeside(q) == nil {
			r.claimNumber(q, slot.HoursPerDay, n, q.strength())
		}
	}
}

// shiftsBeside returns the count of shifts whose length q gives, or nil.
func (r *reader) shiftsBeside(q *quantity) *quantity {
	for _, i := range []int{q.at + 1, q.at + 2} {
		if p := r.quantityAt(i); p != nil && p.unit.measure == shiftCount && q.n <= 12 {
			return p
		}
	}
	return nil
}

func (r *reader) readShifts(q *quantity) {
	hours := float64(hoursInShift)
	how := likely
	for _, i := range []int{q.at + 2, q.at + 1, q.at - 1, q.at - 2} {
		if p := r.quantityAt(i); p != nil && p.unit.measure == slot.Hours && !p.settled && p.n*q.n <= 24 {
			hours, how, p.settled = p.n, stated, true
			break
		} else if p != nil && p.unit.measure == slot.Hours && p.n <= 24 && !p.settled {
			r.claimNumber(p, slot.HoursPerDay, p.n, stated) // "2 turnos (18 h)"
			how = hinted
		}
	}
	r.claimNumber(q, slot.HoursPerDay, q.base()*hours, how)
}

// readRate turns strokes a minute and cycles a day or a year into round trips a minute.
func (r *reader) readRate(q *quantity) {
	rate := func(n float64) Found {
		return Found{Slot: slot.Cycles, Value: slot.Value{Number: n}, Typed: r.typed(q)}
	}
	n := q.base()
	switch q.unit.measure {
	case strokeRate:
		switch {
		case r.said.has(tagOneWay):
			r.claimNumber(q, slot.Cycles, n/2, stated)
		case r.said.has(tagRoundTrip) || q.pinned != "":
			r.claimNumber(q, slot.Cycles, n, stated)
		default:
			r.doubt(q, rate(n), rate(n/2))
		}
	case cyclesPerYear:
		days, ok := r.current(slot.DaysPerYear)
		if !ok || days.Number <= 0 {
			return
		}
		n /= days.Number
		fallthrough
	case cyclesPerDay:
		if hours, ok := r.current(slot.HoursPerDay); ok && hours.Number > 0 {
			r.claimNumber(q, slot.Cycles, n/hours.Number/60, stated)
		} else {
			r.doubt(q, rate(n/hoursInShift/60), rate(n/(2*hoursInShift)/60), rate(n/24/60))
		}
	case cycleTime:
		r.place(q, aCycleTime)
	case slot.Frequency:
		if q.tags.has(tagOneWay) && !q.tags.has(tagRoundTrip) {
			r.claimNumber(q, slot.Cycles, n/2, stated)
		}
	}
}
