package guides

import (
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// newSizing reads which parts the user means. Describe turns a catalogue part
// into a candidate, and reports whether it is of this family.
func newSizing(j *flow.Job, all family, p preference, describe func(*catalog.Part) (candidate, bool)) (*sizing, error) {
	s := &sizing{writer: newWriter(j), all: all, preference: p, filter: filter{
		series: j.Text(slot.Series), style: j.Text(slot.Carriage), body: j.Text(slot.CarriageLength), size: j.Number(slot.Size),
	}}
	if s.filter.series != "" && !s.all.hasSeries(s.filter.series) {
		s.Ignore(slot.Series)
		s.filter.series = ""
	}
	if err := s.takePart(describe); err != nil {
		return nil, err
	}
	s.takeRatings()
	if s.named != nil {
		s.checkInstead()
	}
	s.offered = s.preference.offer(all, s.filter)
	return s, j.Err()
}

// runsOn holds the topic of the parts that run on each kind of rail.
var runsOn = map[catalog.Family]reply.Topic{
	catalog.FamilyRail: reply.Guide, catalog.FamilyShaft: reply.Bushing, catalog.FamilyShaftRail: reply.Bushing, catalog.FamilyTrack: reply.Vee,
}

// takePart reads a named part. A rail, shaft or track narrows the choice to what runs on it.
func (s *sizing) takePart(describe func(*catalog.Part) (candidate, bool)) error {
	if !s.Has(slot.Part) {
		return nil
	}
	part := s.Catalog.Part(s.Text(slot.Part))
	if part == nil {
		return s.Refuse(s.text("no_such_part", "part", s.Text(slot.Part)))
	}
	switch c, ok := describe(part); {
	case ok:
		s.named = &c
	case runsOn[part.Family] == s.Topic:
		s.filter.size = part.Size
		if s.all.hasSeries(part.Series) {
			s.filter.series = part.Series
		}
	default:
		s.Warn("other_family", s.text("other_family", "part", part.Code))
	}
	return nil
}

// takeRatings lets the user's own ratings stand for a part, or replace a named one's.
func (s *sizing) takeRatings() {
	if !s.Has(slot.DynamicLoad, slot.StaticLoad) {
		return
	}
	if s.named == nil {
		s.named = &candidate{}
		s.Warn("rating_basis", s.text("warn.rating_basis"))
	} else {
		s.Warn("own_ratings", s.text("warn.own_ratings", "part", s.named.code()))
	}
	if s.Has(slot.DynamicLoad) {
		s.named.rating.Dynamic = s.Number(slot.DynamicLoad)
	}
	if s.Has(slot.StaticLoad) {
		s.named.rating.Static = s.Number(slot.StaticLoad)
	}
}

// checkInstead turns the filter into one for the alternatives to a named part:
// its own series if that is current, in its own style.
func (s *sizing) checkInstead() {
	if !s.filter.allows(s.named) {
		s.Ignore(filterSlots...)
	}
	s.filter = filter{}
	if s.named.part == nil {
		return
	}
	s.preference.style = s.named.style
	if !isReplaced(s.named.part) {
		s.preference.series = slices.Insert(slices.Clone(s.preference.series), 0, s.named.series)
	}
}

func isReplaced(p *catalog.Part) bool { return p != nil && (p.Older || p.Maker != "") }

// lead is the part whose series decides the factors: the named one, or the first on offer.
func (s *sizing) lead() *candidate {
	switch {
	case s.named != nil:
		return s.named
	case len(s.offered) > 0:
		return s.offered[0]
	}
	return &candidate{}
}

// declineGoal answers a reverse question that the family cannot, and reports whether it did.
func declineGoal(j *flow.Job, answers ...string) bool {
	if !j.Has(slot.Goal) || slices.Contains(answers, j.Text(slot.Goal)) {
		return false
	}
	w := newWriter(j)
	j.Status = reply.Refused
	j.Add(reply.Fail, w.text("goal."+j.Text(slot.Goal)))
	j.Choices = append(j.Choices, reply.Choice{Label: w.text("goal.size_instead"), Say: string(slot.Goal) + "="})
	return true
}
