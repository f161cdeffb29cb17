package drives

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// A remedy is one change that makes a nut pass. Each is run through every check
// before it is offered.

// suggest lists the remedies, or says that there is none.
func (a answer) suggest(remedies []string) {
	if len(remedies) == 0 {
		a.Add(reply.Paragraph, a.say.T("remedy.none"))
	}
	a.AddRemedies(remedies)
}

// otherNuts returns the current nuts that pass where this one fails: a larger
// screw of its lead, and the thinnest of a longer lead, or else any.
func (s *sizing) otherNuts(failed trial) (remedies []string) {
	remedies = s.otherNut("remedy.same_lead", s.ofLead(failed.nut.Lead))
	if failed.fails(engine.CheckCriticalSpeed) || failed.fails(engine.CheckDN) || failed.fails(engine.CheckMotorSpeed) {
		longer := keep(s.currentNuts(), func(n *catalog.Nut) bool { return n.Lead > failed.nut.Lead })
		remedies = append(remedies, s.otherNut("remedy.longer_lead", longer)...)
	}
	if len(remedies) == 0 {
		return s.otherNut("remedy.other_nut", s.stocked())
	}
	return remedies
}

// otherNut offers the first of the nuts that passes.
func (s *sizing) otherNut(key string, nuts []*catalog.Nut) []string {
	t, ok := s.firstPassing(nuts)
	if !ok {
		return nil
	}
	s.offer(t, "")
	return []string{s.remedy(key, t)}
}

func (s *sizing) remedy(key string, t trial, more ...any) string {
	return s.say.T(key, append(more, "part", s.name(t.nut), "lead", t.nut.Lead, "life", s.life(t),
		"rpm", s.rotation(t.Rotation), "permitted", s.rotation(s.topRotation(t)))...)
}

// thinner returns what would let a thinner screw do, when whirling alone made
// the choice as thick as it is.
func (s *sizing) thinner(chosen, below trial) []string {
	nuts := keep(s.currentNuts(), func(n *catalog.Nut) bool { return n.Lead > chosen.nut.Lead && n.Diameter < chosen.nut.Diameter })
	return append(s.otherNut("remedy.longer_lead", nuts), s.stifferMounting([]*catalog.Nut{below.nut})...)
}

// otherConditions returns the changes to the job under which one of the nuts passes.
func (s *sizing) otherConditions(nuts []*catalog.Nut) []string {
	remedies := slices.Concat(s.stifferMounting(nuts), s.groundScrew(nuts), s.fasterMotor(nuts))
	for _, goal := range []string{"max_speed", "max_span", "max_load"} {
		remedies = append(remedies, s.askLess(limitQuestions[goal], nuts)...)
	}
	return append(remedies, s.shorterLife(nuts)...)
}

// noteWhirling says, when whirling governs, what gives more margin, or which of
// the usual cures would not be enough.
func (s *sizing) noteWhirling(t trial) {
	if t.governing().Name != engine.CheckCriticalSpeed {
		return
	}
	var notes []string
	var stiffest []any
	enough := true
	if all := s.stiffer(); len(all) > 0 {
		other := all[len(all)-1]
		critical := t.PermittedRotation * other.factors.Whirl / s.factors.Whirl
		stiffest, enough = []any{"mounting", s.word(slot.Mounting, other.mounting), "critical", s.rotation(critical)}, critical >= t.Rotation
	}
	switch {
	case t.passes() && stiffest == nil:
		notes = append(notes, s.say.T("whirl.room"))
	case t.passes():
		notes = append(notes, s.say.T("whirl.room.mounting", stiffest...))
	case !enough:
		notes = append(notes, s.say.T("whirl.mounting_short", stiffest...))
	}
	if !t.passes() {
		if _, ok := s.firstPassing(s.currentNuts()); !ok {
			notes = append(notes, s.say.T("whirl.other_drive"))
		} else if _, ok := s.firstPassing(s.ofLead(t.nut.Lead)); !ok {
			notes = append(notes, s.say.T("whirl.size_short"))
		}
	}
	if len(notes) > 0 {
		s.Add(reply.Note, strings.Join(notes, " "))
	}
}

// stiffer returns the sizing under each stiffer mounting, the nearest first.
func (s *sizing) stiffer() (stiffer []sizing) {
	def, _ := slot.Lookup(slot.Mounting)
	for _, mounting := range def.Choices {
		other := *s
		if other.mount(mounting); other.factors.Whirl > s.factors.Whirl {
			stiffer = append(stiffer, other)
		}
	}
	slices.SortFunc(stiffer, func(a, b sizing) int { return cmp.Compare(a.factors.Whirl, b.factors.Whirl) })
	return stiffer
}

func (s *sizing) stifferMounting(nuts []*catalog.Nut) []string {
	for _, other := range s.stiffer() {
		if t, ok := other.firstPassing(nuts); ok {
			name := s.word(slot.Mounting, other.mounting)
			s.Choices = append(s.Choices, reply.Choice{Label: s.say.T("choice.try", "what", name), Say: "mounting=" + other.mounting})
			return []string{other.remedy("remedy.mounting", t, "mounting", name)}
		}
	}
	return nil
}

func (s *sizing) groundScrew(nuts []*catalog.Nut) []string {
	const ground = "C5"
	other := *s
	other.factors.DN = s.dnLimit(ground)
	if t, ok := other.firstPassing(nuts); ok {
		return []string{other.remedy("remedy.grade", t, "grade", ground)}
	}
	return nil
}

func (s *sizing) fasterMotor(nuts []*catalog.Nut) []string {
	other := *s
	other.factors.MotorSpeed = 0
	slowest := slices.SortedStableFunc(slices.Values(nuts), func(a, b *catalog.Nut) int { return cmp.Compare(b.Lead, a.Lead) })
	if t, ok := other.firstPassing(slowest); ok {
		return []string{other.remedy("remedy.motor", t, "motor", math.Ceil(t.Rotation/rpm))}
	}
	return nil
}

// askLess returns the most of a speed, span or load that any of the nuts passes with.
func (s *sizing) askLess(q limitQuestion, nuts []*catalog.Nut) []string {
	if len(s.job.Steps) > 0 && q.slot != slot.Span {
		return nil
	}
	var best trial
	var most float64
	// The last nuts tend to allow the most, which spares the others a search.
	for _, nut := range slices.Backward(nuts) {
		if most > 0 {
			if _, ok := s.passesWith(q, most, nut); !ok {
				continue
			}
		}
		t, err := s.try(nut)
		if err != nil || slices.ContainsFunc(t.Checks.Failing(), func(c engine.Check) bool { return !slices.Contains(q.eases, c.Name) }) {
			continue
		}
		limits, err := q.limits(t.screw, s.job, s.factors)
		if err != nil || len(limits) == 0 || limits[0].Value == 0 || limits[0].Value < most {
			continue
		}
		if at, ok := s.passesWith(q, limits[0].Value, nut); ok {
			best, most = at, limits[0].Value
		}
	}
	// Crawling at under a tenth of the speed is another machine, not a remedy.
	if most == 0 || q.slot == slot.Speed && most/q.unit < s.Number(slot.Speed)/10 {
		return nil
	}
	return []string{s.remedy("remedy."+string(q.slot), best, "limit", s.AtMost(q.dimension, most/q.unit))}
}

// passesWith tries a nut with another speed, span or load.
func (s *sizing) passesWith(q limitQuestion, value float64, nut *catalog.Nut) (trial, bool) {
	other := *s
	q.apply(&other, value)
	t, err := other.try(nut)
	return t, err == nil && t.passes() && other.keepsUp()
}

func (s *sizing) shorterLife(nuts []*catalog.Nut) []string {
	var best trial
	for _, nut := range nuts {
		t, err := s.try(nut)
		if err == nil && len(t.Checks.Failing()) == 1 && t.fails(engine.CheckLife) && t.LifeDistance > best.LifeDistance {
			best = t
		}
	}
	if best.nut == nil || best.LifeTime < hour {
		return nil
	}
	return []string{s.remedy("remedy.life", best)}
}
