package drives

import (
	"cmp"
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

var couplingFlow = flow.Flow{
	Topic:  reply.Coupling,
	Slots:  []slot.Name{slot.Part, slot.Torque, slot.PeakTorque, slot.Bore1, slot.Bore2, slot.MotorRPM, slot.ServiceFactor},
	Answer: answerCoupling,
}

// fitting is one coupling against a job.
type fitting struct {
	*catalog.Coupling
	checks engine.Checks
}

// governing leaves out the bores while they fit: a bore has no margin to speak of.
func (f fitting) governing() engine.Check {
	return governing(f.checks, engine.CheckMinBore, engine.CheckMaxBore)
}

func (f fitting) passes() bool { return f.checks.Pass() }

func fit(c *catalog.Coupling, job engine.CouplingJob) (fitting, error) {
	checks, err := engine.Coupling{
		MinBore: c.MinBore * mm, MaxBore: c.MaxBore * mm, Torque: c.RatedTorque, PeakTorque: c.MaxTorque, Rotation: c.MaxRPM * rpm,
	}.Checks(job)
	return fitting{c, checks}, err
}

// joining is a coupling's job.
type joining struct {
	answer
	job engine.CouplingJob
}

func answerCoupling(j *flow.Job) error {
	c := joining{answer: answering(j)}
	if !j.Has(slot.Torque, slot.PeakTorque) && !c.followScrew() {
		return j.Ask(slot.Torque)
	}
	named := c.read()
	if err := j.Err(); err != nil {
		return err
	}
	var all []fitting
	for _, coupling := range j.Catalog.Couplings() {
		f, err := fit(coupling, c.job)
		if err != nil {
			return err
		}
		all = append(all, f)
	}
	at := slices.IndexFunc(all, func(f fitting) bool { return f.Coupling == named || named == nil && f.passes() })
	if at < 0 {
		c.nothingFits(all)
		return nil
	}
	c.conclude(all[at])
	var rows [][]string
	for i, f := range all {
		switch {
		case i != at && f.passes():
			c.Result.Alternatives = append(c.Result.Alternatives, reply.Alternative{Part: f.Code, Figures: c.figures(f)})
			rows = append(rows, []string{c.say.T("row.passes"), c.orderCode(f), c.torque(f.RatedTorque)})
		case i == at-1 && named == nil:
			rows = append(rows, []string{c.say.T("row.fails"), f.Code, c.against(f.governing())})
		}
	}
	c.AddTable(rows)
	return nil
}

// followScrew takes the torque, speed and journal of the screw that the
// conversation has already described, and reports whether there is one.
func (c *joining) followScrew() bool {
	request := c.Request
	request.Detail = false
	screw, s, chosen := sizeScrew(request, nil)
	if !passed(screw) {
		return false
	}
	for name, value := range s.couplingDuty(*chosen) {
		if !c.Has(name) {
			c.Assume(name, value)
		}
	}
	c.Assumptions = append(c.Assumptions, c.say.T("assume.screw", "part", c.name(chosen.nut)))
	return true
}

// couplingDuty is what a screw asks of its coupling. The peak is known only
// with the ramps, and the journal only with the supports.
func (s *sizing) couplingDuty(t trial) slot.Values {
	duty := slot.Values{slot.Torque: {Number: t.Drive.Torque}, slot.MotorRPM: {Number: t.Rotation / rpm}}
	if s.job.Motion.Accel > 0 {
		duty[slot.PeakTorque] = slot.Value{Number: t.Drive.PeakTorque}
	}
	if journal := s.ends(t.nut).journal(); journal > 0 {
		duty[slot.Bore2] = slot.Value{Number: journal}
	}
	return duty
}

// read fills the job, and returns the coupling that the user named, if any. A
// named nut or fixed support gives the second bore.
func (c *joining) read() *catalog.Coupling {
	part := c.namedPart()
	support := part.Support()
	if nut := part.Nut(); nut != nil {
		supports, _ := c.Catalog.SupportsFor(nut.Diameter, nut.Lead)
		support = supports.Fixed
	}
	if journal := (ends{driven: support}).journal(); journal > 0 && !c.Has(slot.Bore2) {
		c.Assume(slot.Bore2, slot.Value{Number: journal})
		c.Assumptions = append(c.Assumptions, c.say.T("assume.journal", "support", support.Code))
	} else if part.Coupling() == nil && c.Given.Has(slot.Torque, slot.PeakTorque, slot.Power) {
		c.Ignore(slot.Part)
	}
	if !c.Has(slot.Torque) {
		c.Assume(slot.Torque, c.Values[slot.PeakTorque])
	}
	c.job = engine.CouplingJob{
		Torque: c.Number(slot.Torque), PeakTorque: c.Number(slot.PeakTorque), Rotation: c.Number(slot.MotorRPM) * rpm,
		ServiceFactor: c.Factor(slot.ServiceFactor, "coupling_service_factor"),
		Bores:         [2]float64{c.Number(slot.Bore1) * mm, c.Number(slot.Bore2) * mm},
	}
	return part.Coupling()
}

func (c *joining) conclude(f fitting) {
	least := f.governing()
	if f.passes() {
		c.Summary = c.say.T("coupling.passes", "part", c.orderCode(f), "check", c.against(least), "margin", c.Times(least.Margin()))
		c.Conclude(f.Code, true, c.Summary)
	} else {
		c.Reject(f.Code, f.Code, listFailures(f.checks, c.against))
	}
	c.Result.Governs, c.Result.Figures = least.Name, c.figures(f)
	c.Add(reply.Paragraph, c.say.T("coupling.ratings", "min", f.MinBore, "max", f.MaxBore, "rated", c.torque(f.RatedTorque),
		"peak", c.torque(f.MaxTorque), "rpm", f.MaxRPM, "diameter", f.Diameter, "length", f.Length))
	if code := c.orderCode(f); f.passes() && code != f.Code {
		c.Result.OrderCode = code
	} else if f.passes() {
		key := "warn.bores"
		if c.Has(slot.Bore2) {
			key = "warn.bores.motor"
		}
		c.Warn("bores_unknown", c.say.T(key, "part", f.Code, "min", f.MinBore, "max", f.MaxBore))
	}
	if f.passes() && c.job.PeakTorque == 0 {
		c.Add(reply.Note, c.say.T("coupling.peak_unchecked", "peak", c.torque(f.MaxTorque)))
	}
	c.Cite(f.Part)
	c.detail(f)
}

// orderCode adds the bores to a coupling's code, once both are known.
func (c *joining) orderCode(f fitting) string {
	if !c.Has(slot.Bore1) || !c.Has(slot.Bore2) {
		return f.Code
	}
	return catalog.Order{Part: f.Part, Bore1: c.Number(slot.Bore1), Bore2: c.Number(slot.Bore2)}.Code()
}

func (c *joining) figures(f fitting) map[string]float64 {
	return map[string]float64{
		"torque_nm": c.job.Torque, "design_torque_nm": c.job.Torque * c.job.ServiceFactor,
		"rated_torque_nm": f.RatedTorque, "max_torque_nm": f.MaxTorque, "max_rpm": f.MaxRPM,
	}
}

// nothingFits names the nearest miss, and each coupling that one change would admit.
func (c *joining) nothingFits(all []fitting) {
	closest := slices.MaxFunc(all, func(a, b fitting) int {
		return cmp.Or(len(b.checks.Failing())-len(a.checks.Failing()), cmp.Compare(a.governing().Margin(), b.governing().Margin()))
	})
	c.FitNothing(c.say.T("coupling.no_fit", "part", closest.Code, "why", listFailures(closest.checks, c.against)))
	c.Result.Governs = closest.governing().Name
	var remedies []string
	offered := map[string]bool{}
	slices.SortStableFunc(all, func(a, b fitting) int { return cmp.Compare(b.governing().Margin(), a.governing().Margin()) })
	for _, f := range all {
		if failing := f.checks.Failing(); len(failing) == 1 && !offered[failing[0].Name] {
			offered[failing[0].Name] = true
			remedies = append(remedies, c.say.T("remedy.coupling."+failing[0].Name, "part", f.Code, "min", f.MinBore, "max", f.MaxBore,
				"torque", c.AtMost(slot.Moment, f.RatedTorque/c.job.ServiceFactor), "peak", c.AtMost(slot.Moment, f.MaxTorque), "rpm", f.MaxRPM))
		}
	}
	c.suggest(remedies)
	c.detail(closest)
}

func (c *joining) sides(check engine.Check) (has, needs string) {
	write := c.torque
	switch check.Name {
	case engine.CheckSpeed:
		write = c.rotation
	case engine.CheckMinBore, engine.CheckMaxBore:
		write = c.length
	}
	return write(check.Capacity), write(check.Demand)
}

func (c *joining) against(check engine.Check) string {
	has, needs := c.sides(check)
	return c.say.T("against."+check.Name, "has", has, "needs", needs)
}

func (c *joining) detail(f fitting) {
	if !c.Detail {
		return
	}
	c.Section(c.say.T("work.coupling", "part", f.Code))
	c.step("design_torque", "%v × %v = %v", c.torque(c.job.Torque), c.job.ServiceFactor, c.torque(c.job.Torque*c.job.ServiceFactor))
	for _, check := range f.checks {
		has, needs := c.sides(check)
		name := c.say.T("check.coupling", "check", c.say.T("check."+check.Name))
		c.Checks = append(c.Checks, flow.Check{Name: name, Has: has, Needs: needs, Margin: check.Margin()})
	}
	c.Working = append(c.Working, reply.Block{Kind: reply.Note, Text: c.say.T("work.coupling.sources")})
}
