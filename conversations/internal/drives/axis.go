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
		a.ignore(slot.Part)
	}
	a.conclude()
	return nil
}

// run sizes one part of the axis on these values.
func (a *axis) run(f flow.Flow, given slot.Values) *flow.Job {
	request := a.Request
	request.Given = given
	return f.Run(request)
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
	f := screwFlow
	f.Answer = func(j *flow.Job) (err error) {
		a.sizing = newSizing(j)
		a.chosen, err = a.sizing.size(a.connects)
		return a.worded(err)
	}
	if a.screw = a.run(f, given); a.screw.Has(slot.Speed) {
		a.Set(slot.Speed, a.screw.Values[slot.Speed])
	}
}

// connects reports whether a screw has supports, and a coupling to the motor.
func (a *axis) connects(t trial) bool {
	return a.sizing.ends(t.nut).journal() > 0 && passed(a.sizeCoupling(a.sizing, t))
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
	given := slot.Values{
		slot.Torque:   {Number: max(t.Drive.Torque, a.Number(slot.Torque))},
		slot.MotorRPM: {Number: t.Rotation / rpm},
		slot.Bore2:    {Number: s.ends(t.nut).journal()},
	}
	if a.Has(slot.Accel, slot.Decel, slot.PeakTorque) {
		given[slot.PeakTorque] = slot.Value{Number: max(t.Drive.PeakTorque, a.Number(slot.PeakTorque))}
	}
	for _, name := range []slot.Name{slot.Bore1, slot.ServiceFactor} {
		if a.Has(name) {
			given[name] = a.Values[name]
		}
	}
	if a.namedPart().Coupling() != nil {
		given[slot.Part] = a.Values[slot.Part]
	}
	return a.run(couplingFlow, given)
}
