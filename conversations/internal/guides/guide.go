package guides

import (
	"cmp"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

func carriageOf(p *catalog.Part) (candidate, bool) {
	g := p.Guide()
	if g == nil {
		return candidate{}, false
	}
	value := func(o catalog.Optional) float64 { x, _ := o.Get(); return x }
	return candidate{
		part: p, series: g.Series, style: styleOf(g.Flanged), body: string(g.Body), size: g.Size, length: g.Length,
		rating: engine.Rating{
			Dynamic: value(g.Dynamic), Static: value(g.Static),
			Moment: engine.Vector{X: value(g.Roll), Y: value(g.Pitch), Z: value(g.Yaw)},
		},
	}, true
}

func styleOf(flanged bool) string {
	if flanged {
		return "flanged"
	}
	return "square"
}

// answerGuide returns the sizing, or nil when there was none.
func answerGuide(j *flow.Job) (*sizing, error) { return sizeGuide(j, false) }

// sizeGuide is answerGuide, which can also estimate a rail that the user's values leave open.
func sizeGuide(j *flow.Job, estimateRail bool) (*sizing, error) {
	if declineGoal(j, goalLoad) {
		return nil, nil
	}
	s, err := newSizing(j, carriages(j.Catalog), preference{
		series: j.Decide("guide_series").List,
		bodies: j.Decide("carriage_lengths").List,
		style:  cmp.Or(j.Text(slot.Carriage), j.Decide("carriage_style").Text),
	}, carriageOf)
	if err != nil {
		return nil, err
	}
	m, err := newRolling(s.writer, s.lead().series)
	if err != nil {
		return nil, err
	}
	if err := s.run(m); err != nil || !s.outcome.found() {
		return s, err
	}
	g := s.outcome.part.Guide()
	if g == nil {
		m.warnOfPart(s.outcome, 0)
		s.Ignore(orderSlots...)
		return s, nil
	}
	m.warnOfPart(s.outcome, g.Width)
	if s.recommends() && g.Maker == "" {
		s.assumeStyle(s.outcome)
		s.addRail(g, estimateRail)
	} else {
		s.Ignore(orderSlots...)
	}
	if s.Detail {
		s.Pictures = append(s.Pictures, outline(g))
	}
	return s, nil
}

// assumeStyle says that the carriage's style was not the user's choice, and names its twin.
func (s *sizing) assumeStyle(t trial) {
	if s.named != nil || s.filter.style != "" {
		return
	}
	for _, c := range s.offered {
		if c.series == t.series && c.size == t.size && c.body == t.body && c.style != t.style && s.mechanics.try(c).holds() {
			s.assume("assume."+t.style, "other", c.code())
		}
	}
}

// equivalent tries the current part that replaces an older or another maker's
// one, and says how near it is. The trial is zero when there is none.
func (s *sizing) equivalent(of trial) (trial, string) {
	if !isReplaced(of.part) {
		return trial{}, ""
	}
	found, note := s.Catalog.Equivalents(of.part), "note.equivalent"
	if len(found) == 0 {
		found, note = s.Catalog.Substitutes(of.part), "note.nearest"
	}
	if len(found) == 0 {
		s.Warn("no_equivalent", s.text("no_equivalent", "part", of.code()))
		return trial{}, ""
	}
	c, _ := carriageOf(found[0].Part)
	return s.mechanics.try(&c), s.text(note)
}

// Set is the guides of a whole axis.
type Set struct {
	// Guide is the carriage that was chosen or checked. It is nil when nothing
	// fits, and for a part from outside the catalogue.
	Guide          *catalog.Guide
	Rails, PerRail int
	// RailLength is in mm. It is 0, and there are no OrderCode and Items, unless
	// an OBR carriage passes and the stroke is known.
	RailLength float64
	OrderCode  string
	Items      []reply.Item
}

// SizeGuide runs the guide flow within another job, as [flow.Job.Sub] does. It
// leaves out a part or a series that is not a guide's, and any slot that is
// zero in with. When the carriages' spacing is not given, the rail's length
// rests on an assumed one, which the sub-job lists.
func SizeGuide(j *flow.Job, with slot.Values) (*flow.Job, Set) {
	outer := without(j)
	for name, value := range with {
		if outer.Given[name] = value; value == (slot.Value{}) {
			delete(outer.Given, name)
		}
	}
	if p := j.Catalog.Part(outer.Given.Text(slot.Part)); p.Guide() == nil {
		delete(outer.Given, slot.Part)
	}
	if !carriages(j.Catalog).hasSeries(outer.Given.Text(slot.Series)) {
		delete(outer.Given, slot.Series)
	}
	return capture(outer, Guide, nil, func(sub *flow.Job) (Set, error) {
		s, err := sizeGuide(sub, true)
		if err != nil || s == nil || !s.outcome.found() || sub.Status != reply.Answered {
			return Set{}, err
		}
		return Set{
			Guide: s.outcome.part.Guide(), Rails: int(sub.Number(slot.Rails)), PerRail: int(sub.Number(slot.PerRail)),
			RailLength: sub.Result.Figures["rail_length_mm"], OrderCode: sub.Result.OrderCode, Items: sub.Result.Items,
		}, nil
	})
}
