package reading

import "github.com/eixo-bot/eixo/internal/slot"

// findSteps reads a screw's duty cycle: forces and speeds, each with its share
// of the time, as a percentage or in seconds.
func (r *reader) findSteps() {
	if r.topic != "screw" && r.topic != "axis" && r.topic != "" {
		return
	}
	shares := r.shares(slot.Percent)
	if len(shares) < 2 {
		shares = r.shares(slot.Time)
	}
	if len(shares) < 2 || len(shares) > slot.MaxSteps {
		return
	}
	direction := 1
	if r.stepPart(shares[len(shares)-1], 1, slot.Force) == nil || r.sameClause(r.stepPart(shares[0], -1, slot.Force), shares[0]) && !r.sameClause(r.stepPart(shares[len(shares)-1], 1, slot.Force), shares[len(shares)-1]) {
		direction = -1
	}
	total := 0.0
	for _, share := range shares {
		if r.stepPart(share, direction, slot.Force) == nil {
			return
		}
		total += share.base()
	}
	for n, share := range shares {
		names := slot.Step(n + 1)
		for _, part := range []struct {
			measure measure
			name    slot.Name
		}{{slot.Force, names.Force}, {slot.Velocity, names.Speed}, {slot.Rotation, names.RPM}} {
			q := r.stepPart(share, direction, part.measure)
			if other := r.stepPart(share, -direction, part.measure); !r.sameClause(q, share) && r.sameClause(other, share) && !r.sameClause(shares[0], shares[1]) {
				q = other
			}
			if q != nil && (part.measure == slot.Force || r.sameClause(q, share) || r.stepPart(shares[1-min(n, 1)], direction, part.measure) != nil || q.stepped(shares)) {
				q.cue, q.target, q.pinned = nil, part.name, part.name
			}
		}
		percent := share.base()
		if share.unit.measure == slot.Time && total > 0 {
			percent *= 100 / total
		}
		r.claimNumber(share, names.Share, percent, stated)
	}
}

// stepped reports that q lies between two shares, and so is a step's.
func (q *quantity) stepped(shares []*quantity) bool {
	return q.at > shares[0].at && q.at < shares[len(shares)-1].at
}

func (r *reader) sameClause(p, q *quantity) bool {
	return p != nil && q != nil && r.item(p.at).clause == r.item(q.at).clause
}

func (r *reader) shares(m measure) []*quantity {
	var shares []*quantity
	for i := range r.quantities {
		q := &r.quantities[i]
		if q.unit.measure == m && !q.settled && q.pinned == "" && (q.target == aShare || m == slot.Time && q.cue != nil && q.cue.strength == guessed) {
			shares = append(shares, q)
		}
	}
	return shares
}

// stepPart returns the nearest quantity of a measure on one side of a share, short of the next share.
func (r *reader) stepPart(share *quantity, direction int, m measure) *quantity {
	from := r.item(share.at).quantity
	for n := 1; n <= 4; n++ {
		i := from + n*direction
		if i < 0 || i >= len(r.quantities) || r.quantities[i].unit.measure == share.unit.measure {
			break
		}
		if q := &r.quantities[i]; q.unit.measure == m && !q.settled {
			return q
		}
	}
	return nil
}
