package guides

import (
	"errors"
	"slices"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// sizing is one choice or check, in any family.
type sizing struct {
	*writer
	mechanics  mechanics
	all        family
	preference preference
	filter     filter
	offered    []*candidate // what the filter leaves, the preferred first
	named      *candidate   // the part to check, or nil to choose one
	idle       bool         // the answer is about the table without its outside load
	// outcome is the part that the answer is about: chosen, checked, or the
	// strongest when nothing fits. It is zero when no part could be rated.
	outcome trial
}

// recommends reports whether the answer is a part that may be ordered for the job.
func (s *sizing) recommends() bool {
	return s.outcome.passes() && (s.Result.Passes == nil || *s.Result.Passes)
}

// run answers the job with these mechanics.
func (s *sizing) run(m mechanics) error {
	s.mechanics = m
	if s.duty.nonstop {
		s.assume("assume.nonstop", "speed", s.Show(slot.Speed))
	}
	if s.named == nil && len(s.offered) == 0 {
		s.offerNothing()
		return nil
	}
	if s.Text(slot.Goal) != goalLoad && s.cancelled(s.lead()) {
		s.goIdle()
	}
	switch {
	case s.Text(slot.Goal) == goalLoad:
		return s.findMostLoad()
	case s.named != nil:
		return s.check()
	}
	return s.choose()
}

func (s *sizing) check() error {
	t := s.mechanics.try(s.named)
	if t.err != nil {
		return s.cannotRate(t)
	}
	s.conclude(t)
	s.compare(t)
	if !t.passes() {
		s.suggest(t)
	}
	s.complete(t)
	return nil
}

func (s *sizing) choose() error {
	if t := firstPassing(s.mechanics, s.offered, nil); t.found() {
		s.conclude(t)
		s.compare(t)
		s.warnOfUnrated(t)
		s.complete(t)
		return nil
	}
	t := strongest(s.mechanics, s.offered)
	if t.err != nil {
		return s.cannotRate(t)
	}
	if t.passes() { // but only under its outside load
		s.goIdle()
		t = s.mechanics.try(t.candidate)
	}
	s.Summary = s.text("no_fit", "part", t.code(), "why", s.failures(t))
	if asked := s.phrases(filterSlots...); s.filter != (filter{}) && len(asked) > 0 {
		s.Summary = s.text("no_fit.narrowed", "asked", s.say.List(asked), "part", t.code(), "why", s.failures(t))
	}
	s.FitNothing(s.Summary)
	s.Result.Governs = t.checks.Governing().Name
	s.suggest(t)
	s.warnOfUnrated(t)
	s.complete(t)
	return nil
}

// offerNothing answers a filter that no part meets, with the nearest that exist.
func (s *sizing) offerNothing() {
	asked := s.phrases(filterSlots...)
	s.Summary = s.text("no_such_kind", "asked", s.say.List(asked))
	s.FitNothing(s.Summary)
	anySize := s.filter
	anySize.size = 0
	var sizes []float64
	for _, c := range s.preference.offer(s.all, anySize) {
		sizes = append(sizes, c.size)
	}
	slices.Sort(sizes)
	var written []string
	for _, size := range slices.Compact(sizes) {
		written = append(written, s.say.Number(size))
	}
	if len(written) > 0 {
		s.Add(reply.Paragraph, s.text("sizes", "sizes", s.say.List(written)))
	}
	s.AddRemedies(s.widerSearch())
}

// cannotRate says in words why a part has no figures.
func (s *sizing) cannotRate(t trial) error {
	reason := "no_rating"
	switch {
	case errors.Is(t.err, engine.ErrUnloaded):
		return s.Refuse(s.text("unloaded"))
	case errors.Is(t.err, engine.ErrNoMomentRating):
		reason = "no_moment_rating"
	case !errors.Is(t.err, engine.ErrNoRating):
		return t.err
	}
	s.Status, s.Summary = reply.Refused, s.text(reason, "part", s.name(t.candidate))
	if s.named != nil {
		s.Result.Part = t.code()
	}
	s.Add(reply.Fail, s.Summary)
	s.compare(t)
	return nil
}

// warnOfUnrated names the parts that might have been chosen if their ratings were on file.
func (s *sizing) warnOfUnrated(chosen trial) {
	var skipped []string
	for _, c := range s.offered {
		if c == chosen.candidate && chosen.passes() {
			break
		}
		if c.sameLine(chosen.candidate) && errors.Is(s.mechanics.try(c).err, engine.ErrNoRating) {
			skipped = append(skipped, c.code())
		}
	}
	if len(skipped) > 0 {
		s.Warn("unrated_skipped", s.text("warn.unrated", "parts", s.say.List(skipped)))
	}
}

// complete closes an answer about a rated part with its caveats and its working.
func (s *sizing) complete(t trial) {
	s.outcome = t
	s.Cite(t.part)
	s.describeOutsideLoad(t)
	if t.passes() && !t.relieved() && t.lifeKm > s.Policy("long_life_km") {
		s.Warn("stiffness_decides", s.text("warn.long_life"))
	}
	if !s.Detail {
		return
	}
	for _, c := range t.checks {
		has, needs := s.sides(t, c)
		s.Checks = append(s.Checks, flow.Check{Name: s.text("check." + c.Name), Has: has, Needs: needs, Margin: c.Margin()})
	}
	s.mechanics.explain(t)
	s.chartLife(t)
}
