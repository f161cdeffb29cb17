package guides

import (
	"math"

	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// suggest lists the changes that would each make a failing job pass. Every one
// has been tried.
func (s *sizing) suggest(t trial) {
	var remedies []string
	if s.named == nil {
		remedies = s.widerSearch()
	}
	name := s.name(t.candidate)
	for _, layout := range s.mechanics.rearrangements(t.candidate) {
		remedies = append(remedies, s.text("remedy.with", "part", name, "change", layout))
	}
	if weight := mostWeight(s.mechanics, t.candidate); weight > 0 {
		remedies = append(remedies, s.text("remedy.with", "part", name, "change", s.text("remedy.load", "load", s.limit(weight))))
		if tables := math.Ceil(s.Number(slot.Load) / weight); tables > 1 && s.named == nil && len(remedies) == 1 {
			remedies = append(remedies, s.text("remedy.tables", "part", name, "tables", tables))
		}
	}
	if failing := t.checks.Failing(); len(failing) == 1 && failing[0].Name == engine.CheckLife && s.duty.inHours && s.Has(slot.Cycles) {
		cycles := short(roundDown(s.Number(slot.Cycles) * failing[0].Margin()))
		remedies = append(remedies, s.text("remedy.with", "part", name, "change", s.text("remedy.cycles", "cycles", cycles)))
	}
	s.addRemedies(remedies)
}

// widerSearch names the part that passes once the user's narrowing is dropped:
// first the size alone, then all of it.
func (s *sizing) widerSearch() []string {
	for _, wider := range []filter{{series: s.filter.series, style: s.filter.style}, {}} {
		if wider == s.filter {
			continue
		}
		if t := firstPassing(s.mechanics, s.preference.offer(s.all, wider), nil); t.found() {
			s.Result.Alternatives = append(s.Result.Alternatives, reply.Alternative{Part: t.code(), Figures: s.figures(t)})
			s.cite(t.part)
			return []string{s.text("remedy.part", "part", t.code(), "life", s.life(t.lifeKm))}
		}
	}
	return nil
}

func (s *sizing) addRemedies(remedies []string) {
	if len(remedies) > 0 {
		s.Add(reply.Paragraph, s.text("remedies"))
		s.Body = append(s.Body, reply.Block{Kind: reply.List, Items: remedies})
	}
}

// limit writes a weight that must not be exceeded.
func (w *writer) limit(newtons float64) string {
	unit := w.Unit(slot.Force)
	text := w.force(unit.ToBase(roundDown(unit.FromBase(newtons))))
	if !w.Has(slot.Load) { // nothing shows in which unit the user thinks
		text += " (" + w.say.Number(roundDown(newtons/slot.Gravity)) + " kg)"
	}
	return text
}

// mostWeight returns the highest weight, in N, under which a part passes, or 0.
// It comes down from above, since an outside force that a weight offsets can
// make a lighter load fail.
func mostWeight(m mechanics, c *candidate) float64 {
	const heaviest, lightest, halvings = 1e9, 1e-2, 40
	passes := func(weight float64) bool { return m.carrying(weight).try(c).passes() }
	low := float64(heaviest)
	for !passes(low) {
		if low /= 2; low < lightest {
			return 0
		}
	}
	high := 2 * low
	for range halvings {
		if middle := math.Sqrt(low * high); passes(middle) {
			low = middle
		} else {
			high = middle
		}
	}
	return low
}

// findMostLoad answers "how much can this part carry?".
func (s *sizing) findMostLoad() error {
	c, asked := s.lead(), s.mechanics
	weight := mostWeight(asked, c)
	if weight == 0 {
		t := asked.try(c)
		if t.err != nil {
			return s.cannotRate(t)
		}
		s.Summary = s.text("most_load.none", "part", s.name(c), "why", s.failures(t))
		s.Conclude(c.code(), false, s.Summary)
		return nil
	}
	s.mechanics = asked.carrying(weight)
	t := s.mechanics.try(c)
	if t.checks.Governing().Margin() > 1.001 {
		return s.Refuse(s.text("unloaded")) // the drive carries the weight, and the part sets no limit
	}
	s.Summary = s.text("most_load", "part", s.name(c), "load", s.limit(weight), "life", s.life(s.duty.km))
	s.Result.Part = c.code()
	switch {
	case t.safety == 0:
		s.Add(reply.Caution, s.Summary)
	case s.Has(slot.Load):
		s.Conclude(c.code(), asked.try(c).passes(), s.Summary+" "+s.text("most_load.yours", "load", s.Show(slot.Load)))
	default:
		s.Add(reply.Pass, s.Summary)
	}
	s.describe(t)
	s.Result.Figures["permitted_load_n"] = weight
	s.Add(reply.Paragraph, s.text("most_load.limit", "check", s.text("check."+s.Result.Governs)))
	if current, note := s.equivalent(t); current.found() && current.err == nil {
		s.Add(reply.Paragraph, s.text("most_load.equivalent", "part", current.code(), "note", note,
			"load", s.limit(mostWeight(asked, current.candidate))))
	}
	s.complete(t)
	return nil
}
