package guides

import (
	"cmp"
	"math"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// The weights, in N, between which a limit is looked for.
const lightest, heaviest = 1e-2, 1e9

// weightRange returns the weights, in N, between which a part holds. Least is 0
// unless it takes some weight to offset an outside load, and most is 0 when no
// weight will do.
func weightRange(m mechanics, c *candidate) (least, most float64) {
	ceiling := float64(heaviest)
	if idling := m.idling(); idling != nil {
		// The range may be too narrow to find by halving, and then it ends at the idle limit.
		ceiling = cmp.Or(mostPassing(ceiling, func(weight float64) bool { return idling.carrying(weight).try(c).passes() }), ceiling)
	}
	holds := func(weight float64) bool { return m.carrying(weight).try(c).holds() }
	if most = mostPassing(ceiling, holds); most > 0 && !holds(lightest) {
		least = edge(most, lightest, holds)
	}
	return least, most
}

// mostPassing comes down from a ceiling to the most weight that passes, or 0.
func mostPassing(ceiling float64, passes func(float64) bool) float64 {
	for weight := ceiling; weight >= lightest; weight /= 2 {
		if passes(weight) {
			return edge(weight, min(2*weight, ceiling), passes)
		}
	}
	return 0
}

// edge returns the last value that passes on the way from good to bad.
func edge(good, bad float64, passes func(float64) bool) float64 {
	const halvings = 40
	for range halvings {
		if middle := math.Sqrt(good * bad); passes(middle) {
			good = middle
		} else {
			bad = middle
		}
	}
	return good
}

// limit writes a weight that must not be exceeded.
func (w *writer) limit(newtons float64) string {
	text := w.AtMost(slot.Force, newtons)
	if !w.Has(slot.Load) { // nothing shows in which unit the user thinks
		text += " (" + w.say.Number(flow.RoundDown(newtons/slot.Gravity, 4)) + " kg)"
	}
	return text
}

// findMostLoad answers "how much can this part carry?".
func (s *sizing) findMostLoad() error {
	c, asked := s.lead(), s.mechanics
	least, weight := weightRange(asked, c)
	if weight == 0 {
		t := asked.try(c)
		if t.err != nil {
			return s.cannotRate(t)
		}
		s.Summary = s.text("most_load.none", "part", s.name(c), "why", s.failures(t))
		s.Conclude(c.code(), false, s.Summary)
		return nil
	}
	if s.mechanics = asked.carrying(weight); s.mechanics.try(c).relieved() {
		s.goIdle()
	}
	t := s.mechanics.try(c)
	if t.margin() > 1.001 {
		return s.Refuse(s.text("unloaded")) // the drive carries the weight, and the part sets no limit
	}
	s.Summary = s.text("most_load", "part", s.name(c), "load", s.limit(weight), "life", s.life(s.duty.km))
	s.Result.Part = c.code()
	if least > 0 {
		s.Summary += " " + s.text("most_load.least", "load", s.force(math.Ceil(least)))
	}
	switch {
	case t.safety == 0:
		s.Add(reply.Caution, s.Summary)
	case s.Has(slot.Load):
		s.Conclude(c.code(), asked.try(c).holds(), s.Summary+" "+s.text("most_load.yours", "load", s.Show(slot.Load)))
	case least > 0:
		s.Add(reply.Caution, s.Summary)
	default:
		s.Add(reply.Pass, s.Summary)
	}
	s.describe(t)
	s.Result.Figures["permitted_load_n"] = weight
	s.Add(reply.Paragraph, s.text("most_load.limit", "check", s.text("check."+s.Result.Governs)))
	if current, note := s.equivalent(t); current.found() && current.err == nil {
		_, most := weightRange(asked, current.candidate)
		s.Add(reply.Paragraph, s.text("most_load.equivalent", "part", current.code(), "note", note, "load", s.limit(most)))
	}
	s.complete(t)
	return nil
}
