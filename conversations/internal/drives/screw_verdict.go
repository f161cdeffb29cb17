package drives

import (
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// conclude opens the answer: the verdict, the working point, and what governs.
func (s *sizing) conclude(t trial) {
	life, needed := s.lives(t)
	if t.passes() {
		verdict := s.Lasts(s.title(t.nut), life, needed, t.LifeDistance/t.RequiredDistance)
		if s.ample(t) {
			verdict = s.say.T("screw.passes.ample", "part", s.title(t.nut), "life", life, "needed", needed)
		}
		s.Conclude(t.nut.Code, true, verdict)
		s.Summary = s.say.T("screw.summary", "part", s.title(t.nut), "life", life, "needed", needed, "rpm", s.rotation(t.Rotation))
	} else {
		s.Reject(t.nut.Code, s.title(t.nut), s.failures(t))
	}
	s.Result.Governs, s.Result.Figures = t.governing().Name, figures(t)
	key := "screw.point"
	if s.topRotation(t) < t.PermittedRotation {
		key = "screw.point.dn"
	}
	s.Add(reply.Paragraph, s.say.T(key, "load", s.force(t.Loads.Peak), "safety", s.say.Digits(t.StaticSafety, 3),
		"critical", s.rotation(t.PermittedRotation), "permitted", s.rotation(s.topRotation(t))))
	if t.passes() {
		s.Add(reply.Paragraph, s.leastMargin(t))
	}
	s.Add(reply.Paragraph, s.motor(t))
}

func (s *sizing) leastMargin(t trial) string {
	least := t.governing()
	check := s.against(t, least)
	if least.Name == engine.CheckLife {
		check = s.say.T("check.life") // its figures are in the line before
	}
	return s.LeastMargin(check, least.Margin())
}

// complete closes the answer with the supports, the caveats and the working.
func (s *sizing) complete(t trial) {
	if t.passes() && t.nut.Code != "" {
		s.addSupports(t)
		s.Result.OrderCode = t.nut.Code
	}
	s.assumeSpan(t)
	s.stateAssumptions(t)
	s.warn(t)
	s.warnOfMotor(t)
	s.detail(t)
}

func figures(t trial) map[string]float64 {
	return map[string]float64{
		"axial_load_n": t.Loads.Peak, "mean_load_n": t.Loads.Mean, "lead_mm": t.nut.Lead, "rpm": t.Rotation / rpm,
		"required_dynamic_n": t.RequiredDynamic, "life_h": t.LifeTime / hour, "life_km": t.LifeDistance / km,
		"static_safety": t.StaticSafety, "critical_rpm": t.PermittedRotation / rpm, "dn": t.nut.Root * t.Rotation / rpm,
		"buckling_n": t.BucklingLoad, "tension_n": t.TensionLoad, "span_mm": t.screw.Span / mm, "screw_length_mm": t.screw.Length() / mm,
		"torque_nm": t.Drive.Torque, "peak_torque_nm": t.Drive.PeakTorque, "holding_torque_nm": t.Drive.HoldingTorque,
		"power_w": t.Drive.Power, "peak_power_w": t.Drive.PeakPower, "inertia_kg_m2": t.Drive.ScrewInertia + t.Drive.LoadInertia,
	}
}

// topRotation is the fastest that the screw may turn, by whirling and by dr × n.
func (s *sizing) topRotation(t trial) float64 {
	return min(t.PermittedRotation, s.factors.DN/t.screw.Root)
}

// inHours reports whether the life that counts was asked for in hours.
func (s *sizing) inHours(t trial) bool { return t.RequiredDistance > s.job.LifeDistance }

// ample reports whether the nut lasts so much longer than needed that the
// figure means nothing: grease and dirt will end it first.
func (s *sizing) ample(t trial) bool {
	return t.RequiredDistance > 0 && t.LifeDistance > s.ampleLife*t.RequiredDistance
}

// inMeasure writes a travel as a life, in the measure that was asked for.
func (s *sizing) inMeasure(t trial, travel float64) string {
	if s.inHours(t) {
		return s.hours(travel / t.Loads.MeanSpeed)
	}
	return s.distance(travel)
}

func (s *sizing) life(t trial) string {
	if s.ample(t) {
		return s.say.T("more_than", "value", s.inMeasure(t, s.ampleLife*t.RequiredDistance))
	}
	return s.inMeasure(t, t.LifeDistance)
}

// lives writes the nut's life in both measures, and the life that is needed.
func (s *sizing) lives(t trial) (life, needed string) {
	life, needed = s.life(t), s.inMeasure(t, t.RequiredDistance)
	switch {
	case s.ample(t):
		return life, needed
	case s.inHours(t):
		return life + " (" + s.distance(t.LifeDistance) + ")", needed
	}
	return life + " (" + s.hours(t.LifeTime) + ")", needed
}

// sides writes what a check has and what it needs.
func (s *sizing) sides(t trial, c engine.Check) (has, needs string) {
	write := s.force
	switch c.Name {
	case engine.CheckLife:
		write = func(travel float64) string { return s.inMeasure(t, travel) }
	case engine.CheckStaticSafety:
		write = s.say.Number
	case engine.CheckCriticalSpeed, engine.CheckMotorSpeed:
		write = s.rotation
	case engine.CheckDN:
		write = func(x float64) string { return s.say.Number(x / mm / rpm) }
	case engine.CheckLength:
		write = s.length
	}
	return write(c.Capacity), write(c.Demand)
}

// against writes a check with both its sides.
func (s *sizing) against(t trial, c engine.Check) string {
	has, needs := s.sides(t, c)
	return s.say.T("against."+c.Name, "has", has, "needs", needs)
}

// failures writes every check that fails, the worst first.
func (s *sizing) failures(t trial) string {
	return listFailures(t.Checks, func(c engine.Check) string { return s.against(t, c) })
}

func listFailures(checks engine.Checks, write func(engine.Check) string) string {
	var texts []string
	for failing := checks.Failing(); len(failing) > 0; {
		worst := failing.Governing()
		texts = append(texts, write(worst))
		failing = slices.DeleteFunc(failing, func(c engine.Check) bool { return c == worst })
	}
	return strings.Join(texts, "; ")
}

// brief is a passing nut in a table cell.
func (s *sizing) brief(t trial) string { return s.life(t) + " · " + s.rotation(t.Rotation) }

func (s *sizing) motor(t trial) string {
	key := "motor"
	if t.Drive.PeakTorque > t.Drive.Torque {
		key = "motor.peak"
	}
	return s.say.T(key, "rpm", s.Rounded(slot.Rotation, t.Rotation/rpm, motorDigits),
		"torque", s.motorTorque(t.Drive.Torque), "peak", s.motorTorque(t.Drive.PeakTorque),
		"power", s.say.Digits(t.Drive.Power, motorDigits)+" W", "inertia", s.say.Digits(kgCm2(t.Drive.ScrewInertia+t.Drive.LoadInertia), motorDigits))
}

// kgCm2 converts an inertia to the unit of motors' data sheets.
func kgCm2(kgM2 float64) float64 { return kgM2 * 1e4 }

func (s *sizing) assumeSpan(t trial) {
	if !s.Has(slot.Span) {
		s.Assume(slot.Span, slot.Value{Number: t.screw.Span / mm, Unit: s.Unit(slot.Length).Symbol})
	}
}

func (s *sizing) stateAssumptions(t trial) {
	assume := func(key string) { s.Assumptions = append(s.Assumptions, s.say.T(key)) }
	switch {
	case len(s.job.Steps) > 0:
		assume("assume.steps")
	case s.job.Cycles == 0 && s.job.LifeTime+s.job.LifeDistance > 0:
		assume("assume.continuous")
	}
	switch {
	case s.job.Motion.Accel == 0 && s.job.Weight > 0:
		assume("assume.no_ramps")
	case s.job.Motion.Accel > 0 && len(t.Loads.Phases)+len(s.job.Steps) == 0:
		assume("assume.peak_throughout")
	}
	if s.job.Process > 0 && len(s.job.Steps) == 0 {
		assume("assume.process")
	}
}

func (s *sizing) warn(t trial) {
	s.Cite(t.nut.Part)
	switch {
	case t.Drive.HoldingTorque > 0:
		s.Warn("brake", s.say.T("warn.brake", "torque", s.motorTorque(t.Drive.HoldingTorque)))
	case s.job.Incline > 0:
		s.Warn("brake", s.say.T("warn.brake.no_weight"))
	}
	s.warnOfSpan(t)
	resting := t.Loads.Lift + t.Loads.Drag + s.job.Process
	if slices.ContainsFunc(s.job.Steps, func(step engine.ScrewStep) bool { return step.Speed > 0 && step.Force < resting }) {
		s.Warn("step_light", s.say.T("warn.step_light", "load", s.force(resting)))
	}
	profile, err := s.job.Motion.Profile()
	if err == nil && profile.Triangular {
		s.Warn("speed_not_reached", s.say.T("warn.triangular", "peak", s.speed(profile.Peak)))
	}
	if err == nil && profile.Duration*s.job.Cycles > flow.TypedRounding {
		s.Warn("cycles_not_reached", s.say.T("warn.cycles", "most", minute/profile.Duration, "cycles", s.Show(slot.Cycles)))
	}
}

// warnOfSpan flags a stated span that leaves the nut no room for the stroke, and
// says how the nut fares at the span that does.
func (s *sizing) warnOfSpan(t trial) {
	if s.span == 0 || s.Text(slot.Goal) == "max_span" || s.job.Motion.Stroke <= s.span-t.nut.Length*mm {
		return
	}
	longer := *s
	longer.span = 0
	text := s.say.T("warn.span_short", "nut", s.length(t.nut.Length*mm), "span", s.length(s.spanFor(t.nut)), "spare", s.length(s.spare))
	at, err := longer.try(t.nut)
	at = at.withoutIdleChecks()
	switch {
	case err != nil || !t.passes():
	case at.passes():
		text += " " + s.say.T("warn.span_short.passes")
	default:
		text += " " + s.say.T("warn.span_short.fails", "why", s.failures(at))
		if other, ok := longer.firstPassing(s.stocked()); ok {
			text += " " + s.say.T("warn.span_short.other", "part", other.nut.Code)
		}
	}
	s.Warn("span_short", text)
}

// warnOfMotor compares the motor that the user described with what the screw asks of it.
func (s *sizing) warnOfMotor(t trial) {
	if usual := s.Policy("default_motor_rpm") * rpm; !s.Has(slot.MotorRPM) && t.Rotation > usual {
		s.Warn("motor_speed", s.say.T("warn.motor.speed", "rpm", s.rotation(t.Rotation), "usual", s.rotation(usual)))
	}
	available := max(s.Number(slot.Torque), s.Number(slot.PeakTorque))
	switch {
	case available == 0:
	case s.Has(slot.Torque) && s.Number(slot.Torque) < t.Drive.Torque:
		s.Warn("motor_torque", s.say.T("warn.motor", "has", s.torque(s.Number(slot.Torque)), "needs", s.motorTorque(t.Drive.Torque)))
	case available < t.Drive.PeakTorque:
		s.Warn("motor_torque", s.say.T("warn.motor.peak", "has", s.torque(available), "needs", s.motorTorque(t.Drive.PeakTorque)))
	default:
		s.Add(reply.Note, s.say.T("motor.suffices", "has", s.torque(available)))
	}
}
