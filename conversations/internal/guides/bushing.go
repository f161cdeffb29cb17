package guides

import (
	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// supportedSeries is the open blocks that run on SBR rails.
const supportedSeries = "SBR"

func bushingOf(cat *catalog.Catalog, p *catalog.Part) (candidate, bool) {
	b := p.Bushing()
	if b == nil {
		return candidate{}, false
	}
	c := candidate{
		part: p, series: b.Series, style: styleOf(b.Series == "LMEF" || b.Series == "LMEK"), body: string(catalog.BodyStandard),
		size: b.Bore, length: b.Length, open: b.Open, rating: engine.Rating{Dynamic: b.Dynamic, Static: b.Static},
	}
	c.longestShaft = longestShaft(cat, b.Bore)
	switch {
	case b.Long:
		c.series, c.body = c.series+"-L", string(catalog.BodyLong)
	case b.Adjustable:
		c.series += "-AJ"
	case b.Open && b.Series != supportedSeries:
		c.series += "-OP"
	}
	return c, true
}

// answerBushing returns the sizing, or nil when there was none.
func answerBushing(j *flow.Job) (*sizing, error) {
	if declineGoal(j, goalLoad, goalSpan) {
		return nil, nil
	}
	if err := j.CheckSpan(); err != nil {
		return nil, err
	}
	s, err := newSizing(j, bushings(j.Catalog), preference{series: j.Decide("bushing_series").List},
		func(p *catalog.Part) (candidate, bool) { return bushingOf(j.Catalog, p) })
	if err != nil {
		return nil, err
	}
	if j.Text(slot.Goal) == goalSpan {
		return s, s.findLongestSpan()
	}
	m, err := newRolling(s.writer, s.lead().series)
	if err != nil {
		return nil, err
	}
	if err := s.run(m); err != nil || !s.outcome.found() {
		return s, err
	}
	t := s.outcome
	if least := s.Policy("bushing_min_stroke") * t.length; s.Has(slot.Stroke) && s.Number(slot.Stroke) < least {
		s.Warn("short_stroke", s.text("warn.short_stroke", "least", s.length(least)))
	}
	m.warnOfPart(t, t.size)
	if s.Status == reply.NoFit {
		s.offerProfileGuide()
		return s, nil
	}
	// A reverse question leaves the mechanics at the load that it found.
	return s, s.addShaft(t, s.mechanics.(*rolling).rig)
}

// offerProfileGuide names the profile guide that does a job which no bushing can.
func (s *sizing) offerProfileGuide() {
	if _, guide := capture(without(s.Job, partSlots...), Guide, nil, answerGuide); guide != nil && guide.outcome.passes() {
		s.Add(reply.Paragraph, s.text("remedy.profile", "part", guide.outcome.code(), "life", s.life(guide.outcome.lifeKm)))
	}
}
