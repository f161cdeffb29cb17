package guides

import (
	"errors"
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
)

// conclude opens the answer: the verdict, what the part carries, and what governs.
func (s *sizing) conclude(t trial) {
	name, life, needed := s.name(t.candidate), s.lifeBothWays(t.lifeKm), s.life(s.duty.km)
	switch {
	case !t.passes():
		s.Reject(t.code(), name, s.failures(t))
	case t.safety == 0:
		// Life alone is no pass, so the result says neither yes nor no.
		s.Result.Part, s.Summary = t.code(), s.text("half_checked", "part", name, "life", life, "needed", needed)
		s.Add(reply.Caution, s.Summary)
	default:
		s.Summary = s.text("summary", "part", name, "life", life, "needed", needed)
		s.Conclude(t.code(), true, s.Lasts(name, life, needed, t.lifeKm/s.duty.km))
	}
	s.describe(t)
	if least := t.checks.Governing(); t.passes() {
		s.Add(reply.Paragraph, s.LeastMargin(s.text("check."+least.Name), least.Margin()))
	}
}

// describe records a trial's figures, and says what the part carries.
func (s *sizing) describe(t trial) {
	s.Result.Governs, s.Result.Figures = t.checks.Governing().Name, s.figures(t)
	line := s.mechanics.loads(t)
	if at := slices.IndexFunc(t.checks, func(c engine.Check) bool { return c.Name == engine.CheckStaticSafety }); at >= 0 {
		has, needs := s.sides(t, t.checks[at])
		line = s.text("safety", "has", has, "needs", needs) + " · " + line
	} else {
		s.Warn("no_static_rating", s.text("warn.no_static"))
	}
	s.Add(reply.Paragraph, line)
}

func (s *sizing) figures(t trial) map[string]float64 {
	figures := s.mechanics.figures(t)
	figures["life_km"], figures["margin"] = t.lifeKm, t.checks.Governing().Margin()
	if s.duty.kmPerHour > 0 {
		figures["life_h"] = t.lifeKm / s.duty.kmPerHour
	}
	if t.safety > 0 {
		figures["static_safety"] = t.safety
	}
	return figures
}

// sides writes what a check has and what it needs.
func (w *writer) sides(t trial, c engine.Check) (has, needs string) {
	switch c.Name {
	case engine.CheckLife:
		return w.life(c.Capacity), w.life(c.Demand)
	case engine.CheckLength:
		return w.length(c.Capacity), w.length(c.Demand)
	case engine.CheckLoadFactor:
		return w.say.Number(t.wheel.LoadFactor), w.say.Number(c.Capacity)
	}
	return w.say.Number(short(c.Capacity)), w.say.Number(c.Demand)
}

// failures writes every check that fails, with both its sides.
func (w *writer) failures(t trial) string {
	var texts []string
	for _, c := range t.checks.Failing() {
		has, needs := w.sides(t, c)
		texts = append(texts, w.text("short."+c.Name, "has", has, "needs", needs))
	}
	return strings.Join(texts, "; ")
}

// shortfall is why a trial does not pass, in a table cell.
func (s *sizing) shortfall(t trial) string {
	if errors.Is(t.err, engine.ErrNoRating) || errors.Is(t.err, engine.ErrNoMomentRating) {
		return s.text("short.no_rating")
	} else if t.err != nil {
		return s.text("short.conditions")
	}
	if t.passes() && s.idle {
		return s.text("short.under_load")
	} else if t.passes() {
		return s.text("short.idle")
	}
	least := t.checks.Governing()
	has, _ := s.sides(t, least)
	return s.text("check."+least.Name) + " " + has
}

// compare sets other parts beside the one that the answer is about: the current
// equivalent, those that also pass, and the next size down.
func (s *sizing) compare(main trial) {
	var rows [][]string
	shown := []string{main.code()}
	show := func(t trial, note string) {
		if !t.found() || slices.Contains(shown, t.code()) {
			return
		}
		shown = append(shown, t.code())
		rows = append(rows, s.row(main, t, note))
	}
	show(s.equivalent(main))
	for _, t := range s.alsoPassing(main) {
		show(t, s.difference(main, t))
	}
	if below, _ := s.all.neighbours(main.candidate); below != nil && main.passes() {
		show(s.mechanics.try(below), s.text("note.size_down"))
	}
	s.AddTable(rows)
}

// row writes one other part, and records it as an alternative if it passes.
func (s *sizing) row(main, t trial, note string) []string {
	if !t.holds() {
		return []string{s.text("row.fails"), t.code(), s.shortfall(t), note}
	}
	s.Result.Alternatives = append(s.Result.Alternatives, reply.Alternative{Part: t.code(), Figures: s.figures(t), Note: note})
	s.Cite(t.part)
	label := "row.passes"
	if main.passes() {
		label = "row.also"
	}
	return []string{s.text(label), t.code(), s.life(t.lifeKm), note}
}

// alsoPassing returns, for each series on offer, the first part that passes and
// then the first that passes on a smaller rail.
func (s *sizing) alsoPassing(main trial) []trial {
	var trials []trial
	for i, c := range s.offered {
		if i > 0 && s.offered[i-1].series == c.series {
			continue
		}
		first := firstPassing(s.mechanics, s.offered, func(other *candidate) bool { return other.series == c.series })
		if !first.found() {
			continue
		}
		// A part that already passes needs no larger one beside it in its own series.
		if !main.holds() || first.series != main.series || first.size < main.size {
			trials = append(trials, first)
		}
		// Those offered before the first have failed already.
		rest := s.offered[slices.Index(s.offered, first.candidate):]
		smaller := firstPassing(s.mechanics, rest, func(other *candidate) bool { return other.series == c.series && other.size < first.size })
		if smaller.found() {
			trials = append(trials, smaller)
		}
	}
	return trials
}

// difference says what sets another part apart from the main one.
func (s *sizing) difference(main, other trial) string {
	var notes []string
	if key := "note.series." + other.series; other.series != main.series && s.say.Has(key) {
		notes = append(notes, s.say.T(key))
	}
	if key := string(s.Topic) + ".note.body." + other.body; s.say.Has(key) {
		notes = append(notes, s.say.T(key))
	}
	if other.size < main.size && (other.series == main.series || s.Topic == reply.Bushing && !other.open) {
		notes = append(notes, s.text("note.smaller"))
	}
	return strings.Join(notes, ", ")
}
