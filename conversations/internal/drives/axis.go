package drives

import (
	"cmp"
	"maps"
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/internal/guides"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// oneFamily holds the slots that would not say which of an axis's parts they
// are about. The axis does not take them, so they are reported as unused.
var oneFamily = slices.Concat(ratingSlots, []slot.Name{slot.Size, slot.Goal})

var axisFlow = flow.Flow{
	Topic: reply.Axis,
	Slots: slices.DeleteFunc(slices.Concat(guides.Guide.Slots, screwSlots, []slot.Name{slot.Bore1, slot.ServiceFactor}),
		func(name slot.Name) bool { return slices.Contains(oneFamily, name) }),
	Answer: answerAxis,
}

// axis is the three sizings that make an axis. Each is nil until it has run.
type axis struct {
	answer
	guide, screw, coupling *flow.Job

	set    guides.Set
	sizing *sizing
	chosen *trial // nil when no screw fits
	// passedOver is the nut that a screw alone would get, if it does not connect.
	passedOver *catalog.Nut
}

func answerAxis(j *flow.Job) error {
	a := &axis{answer: answering(j)}
	a.sizeScrew()
	a.sizeGuide()
	// One question covers all that the parts lack. The stroke, once given, stands
	// in for the span, and the speed for the cycles.
	missing := slices.Concat([]slot.Name{slot.Load, slot.Stroke}, a.screw.Missing, a.guide.Missing)
	if err := j.Ask(slices.DeleteFunc(missing, func(name slot.Name) bool {
		return name == slot.Span || name == slot.Cycles && !j.Has(slot.Speed)
	})...); err != nil {
		return err
	}
	if err := cmp.Or(j.Merge(a.guide), j.Merge(a.screw)); err != nil {
		return err
	}
	if a.chosen != nil && a.sizing.ends(a.chosen.nut).journal() > 0 {
		a.coupling = a.sizeCoupling(a.sizing, *a.chosen)
		if err := j.Merge(a.coupling); err != nil {
			return err
		}
	}
	if part := a.namedPart(); part.Guide() == nil && part.Nut() == nil && part.Coupling() == nil {
		a.Ignore(slot.Part)
	}
	a.conclude()
	return nil
}

// request is the axis's own, with these values in place of the user's.
func (a *axis) request(given slot.Values) flow.Request {
	request := a.Request
	request.Given = given
	return request
}

func (a *axis) sizeScrew() {
	given := a.Given.Clone()
	maps.DeleteFunc(given, func(name slot.Name, _ slot.Value) bool { return slices.Contains(oneFamily, name) })
	if a.namedPart().Nut() == nil {
		delete(given, slot.Part)
	}
	if slices.ContainsFunc(a.Catalog.Guides(), func(g *catalog.Guide) bool { return g.Series == a.Text(slot.Series) }) {
		delete(given, slot.Series)
	}
	a.screw, a.sizing, a.chosen = sizeScrew(a.request(given), a.connects)
	if a.screw.Has(slot.Speed) {
		a.Set(slot.Speed, a.screw.Values[slot.Speed])
	}
}

// connects reports whether a screw has supports, and a coupling to the motor.
func (a *axis) connects(s *sizing, t trial) bool {
	connects := s.ends(t.nut).journal() > 0 && passed(a.sizeCoupling(s, t))
	if !connects && a.passedOver == nil {
		a.passedOver = t.nut
	}
	return connects
}

func (a *axis) sizeGuide() {
	with := slot.Values{}
	for _, name := range oneFamily {
		with[name] = slot.Value{}
	}
	if !a.Given.Has(slot.Speed, slot.MoveTime) && a.Has(slot.Speed) {
		with[slot.Speed] = a.Values[slot.Speed]
	}
	// A process force loads the guides only when it acts off the screw's line.
	if process := a.Number(slot.AxialForce); process > 0 && a.Has(slot.ForceAtY, slot.ForceAtZ) && !a.Has(slot.ForceX) {
		with[slot.ForceX] = a.Values[slot.AxialForce]
	} else if process > 0 {
		a.Assumptions = append(a.Assumptions, a.say.T("assume.process_in_line"))
	}
	a.guide, a.set = guides.SizeGuide(a.Job, with)
}

// sizeCoupling joins the motor to a screw. The coupling carries what the screw
// needs, or what the motor can give when that is known and more.
func (a *axis) sizeCoupling(s *sizing, t trial) *flow.Job {
	given := s.couplingDuty(t)
	for _, name := range motorSlots {
		if a.Number(name) > given.Number(name) {
			given[name] = a.Values[name]
		}
	}
	for _, name := range []slot.Name{slot.Bore1, slot.ServiceFactor} {
		if a.Has(name) {
			given[name] = a.Values[name]
		}
	}
	if a.namedPart().Coupling() != nil {
		given[slot.Part] = a.Values[slot.Part]
	}
	return couplingFlow.Run(a.request(given))
}
