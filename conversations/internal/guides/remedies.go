package guides

import (
	"math"
	"slices"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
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
	// "Up to" promises that every lighter load passes too.
	if least, most := weightRange(s.mechanics, t.candidate); most > 0 && least == 0 {
		remedies = append(remedies, s.text("remedy.with", "part", name, "change", s.text("remedy.load", "load", s.limit(most))))
		if tables := math.Ceil(s.Number(slot.Load) / most); tables > 1 && s.named == nil && len(remedies) == 1 {
			remedies = append(remedies, s.text("remedy.tables", "part", name, "tables", tables))
		}
	}
	lifeAlone := !slices.ContainsFunc(t.allChecks().Failing(), func(c engine.Check) bool { return c.Name != engine.CheckLife })
	if lifeAlone && s.duty.inHours && s.Has(slot.Cycles) {
		cycles := flow.RoundDown(s.Number(slot.Cycles)*t.margin(), 3)
		remedies = append(remedies, s.text("remedy.with", "part", name, "change", s.text("remedy.cycles", "cycles", cycles)))
	}
	s.AddRemedies(remedies)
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
			s.Cite(t.part)
			return []string{s.text("remedy.part", "part", t.code(), "life", s.life(t.lifeKm))}
		}
	}
	return nil
}
