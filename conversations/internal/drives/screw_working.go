package drives

import (
	"fmt"
	"math"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// detail writes the working, the checks and the pictures, when they are asked for.
func (s *sizing) detail(t trial) {
	if !s.Detail {
		return
	}
	loaded := t.Loads.Peak > 0
	if loaded {
		s.workLoad(t)
	}
	s.workSpeed(t)
	if loaded {
		s.workLife(t)
		s.workShaft(t)
		s.workDrive(t)
	}
	s.Working = append(s.Working, reply.Block{Kind: reply.Note, Text: s.say.T("work.sources")})
	s.listChecks(t)
	s.Pictures = append(s.Pictures, s.speedChart(t))
	if loaded {
		s.Pictures = append(s.Pictures, s.lifeChart(t))
	}
}

func (s *sizing) listChecks(t trial) {
	if !s.Detail {
		return
	}
	for _, c := range t.Checks {
		has, needs := s.sides(t, c)
		s.Checks = append(s.Checks, flow.Check{Name: s.say.T("check.screw", "check", s.say.T("check."+c.Name)), Has: has, Needs: needs, Margin: c.Margin()})
	}
}

// formula fills each %v of a formula, with numbers in the user's language.
// Formulas are symbols, and so the same in every language.
func (a answer) formula(format string, values ...any) string {
	for i, v := range values {
		if x, ok := v.(float64); ok {
			values[i] = a.say.Number(x)
		}
	}
	return fmt.Sprintf(format, values...)
}

func (a answer) step(label, format string, values ...any) {
	a.Step(a.say.T("work."+label), a.formula(format, values...))
}

// bare is a force in the user's unit, for use inside a formula.
func (a answer) bare(force float64) float64 { return a.Unit(slot.Force).FromBase(force) }

func (s *sizing) workLoad(t trial) {
	s.Section(s.say.T("work.load"))
	l, weight, friction := t.Loads, s.bare(s.job.Weight), s.job.Friction
	symbols, numbers := "μ × W", s.formula("%v × %v", friction, weight)
	switch tilt := s.job.Incline / degree; {
	case tilt > 0 && l.Lift == s.job.Weight:
		symbols, numbers = "W + μ × W", s.formula("%v + %v × %v", weight, friction, weight)
	case tilt > 0:
		symbols, numbers = "W × (sin θ + μ × cos θ)", s.formula("%v × (sin %v° + %v × cos %v°)", weight, tilt, friction, tilt)
	}
	if s.job.Process > 0 {
		symbols, numbers = symbols+" + Fp", numbers+s.formula(" + %v", s.bare(s.job.Process))
	}
	label := "steady"
	if s.job.Process > 0 || l.Lift > 0 && l.Lift < s.job.Weight {
		label = "steady.beyond" // what the catalogue's two examples cover
	}
	if s.job.Weight > 0 {
		s.step(label, "Fa = %v = %v = %v", symbols, numbers, s.force(l.Lift+l.Drag+s.job.Process))
	} else if s.job.Process > 0 {
		s.step(label, "Fa = Fp = %v", s.force(s.job.Process))
	}
	if ramp := max(s.job.Motion.Accel, s.job.Motion.Decel); ramp > 0 && s.job.Weight > 0 {
		mass := s.job.Weight / slot.Gravity
		s.step("inertia_force", "m × a = %v kg × %v m/s² = %v", mass, ramp, s.force(mass*ramp))
	}
	var rows [][]string
	for _, p := range l.Phases {
		rows = append(rows, []string{s.PhaseName(p.Phase), s.force(p.Force), s.length(p.Distance)})
	}
	for i, step := range s.job.Steps {
		rows = append(rows, []string{s.say.T("phase.step", "n", i+1), s.force(step.Force), s.formula("%v × %v %%", s.speed(step.Speed), step.Share)})
	}
	if len(rows) > 0 {
		header := []string{s.say.T("phase"), "F", "s"}
		s.Working = append(s.Working, reply.Block{Kind: reply.Table, Header: header, Rows: rows})
		s.step("mean", "Fm = (Σ F³ × s / Σ s)^(1/3) = %v", s.force(l.Mean))
	}
	if len(rows) > 0 || l.Peak > l.Steady {
		s.step("peak", "Fmax = %v", s.force(l.Peak))
	}
}

func (s *sizing) workSpeed(t trial) {
	s.Section(s.say.T("work.speed", "part", s.title(t.nut)))
	f, nut := s.factors, t.nut
	speed, turns, span := t.Loads.PeakSpeed*minute/mm, t.Rotation/rpm, t.screw.Span/mm
	if f.MotorSpeed > 0 && s.lead() == 0 {
		s.step("lead", "p ≥ V / n = %v mm/min / %v rpm = %v mm", speed, f.MotorSpeed/rpm, speed/(f.MotorSpeed/rpm))
	}
	s.step("rpm", "n = V / p = %v mm/min / %v mm = %v rpm", speed, nut.Lead, turns)
	if s.span == 0 {
		s.Step(s.say.T("work.span"), s.say.T("work.span.sum", "stroke", s.job.Motion.Stroke/mm, "nut", nut.Length, "spare", s.spare/mm, "span", span))
	}
	s.step("critical", "Nc = f × dr / L² × 10⁷ × %v = %v × %v / %v² × 10⁷ × %v = %v rpm",
		f.WhirlShare, f.Whirl, nut.Root, span, f.WhirlShare, t.PermittedRotation/rpm)
	s.step("dn", "%v × %v = %v", nut.Root, turns, nut.Root*turns)
	s.step("length", "%v + %v = %v mm", span, t.screw.Ends/mm, t.screw.Length()/mm)
}

func (s *sizing) workLife(t trial) {
	s.Section(s.say.T("work.life"))
	f, nut, mean := s.factors, t.nut, s.bare(t.Loads.Mean)
	// The factors that are 1 in the catalogue's method appear only when they are not.
	var derated, derating, reliable, reliability string
	if f.Derating != 1 {
		derated, derating = "fh × ft × ", s.formula("%v × ", f.Derating)
	}
	if f.Reliability != 1 {
		reliable, reliability = " × a1", s.formula(" × %v", f.Reliability)
	}
	meanTurns := t.Loads.MeanSpeed / t.screw.Lead / rpm
	if s.job.Cycles > 0 {
		s.step("mean_rpm", "nm = 2 × %v mm × %v/min / %v mm = %v rpm", s.job.Motion.Stroke/mm, s.job.Cycles*minute, nut.Lead, meanTurns)
	} else if len(s.job.Steps) > 0 {
		s.step("mean_rpm", "nm = Σ n × t / Σ t = %v rpm", meanTurns)
	}
	if t.RequiredDistance > 0 {
		millions := t.RequiredDistance / t.screw.Lead / 1e6
		s.step("turns_needed", "N = 60 × %v rpm × %v h = %v × 10⁶", meanTurns, t.RequiredDistance/t.Loads.MeanSpeed/hour, millions)
		divisor := f.Derating * math.Cbrt(f.Reliability)
		symbols, numbers := "", ""
		if divisor != 1 {
			symbols, numbers = " / (fh × ft × a1^(1/3))", s.formula(" / %v", divisor)
		}
		s.step("required", "Cd = (N / 10⁶)^(1/3) × Fm × Fo%v = %v^(1/3) × %v × %v%v = %v", symbols, millions, mean, f.Operation, numbers, s.force(t.RequiredDynamic))
	}
	millions := t.LifeDistance / t.screw.Lead / 1e6
	s.step("turns", "(%vC / (Fm × Fo))³%v × 10⁶ = (%v%v / (%v × %v))³%v × 10⁶ = %v × 10⁶",
		derated, reliable, derating, s.bare(nut.Dynamic), mean, f.Operation, reliability, millions)
	s.step("hours", "%v × 10⁶ / (60 × %v rpm) = %v h", millions, meanTurns, t.LifeTime/hour)
	s.step("distance", "%v × 10⁶ × %v mm = %v km", millions, nut.Lead, t.LifeDistance/km)
	s.step("static", "%vC0 / Fmax = %v%v / %v = %v", derated, derating, s.bare(nut.Static), s.bare(t.Loads.Peak), t.StaticSafety)
}

func (s *sizing) workShaft(t trial) {
	s.Section(s.say.T("work.shaft"))
	s.step("buckling", "m × dr⁴ / L² × 10⁴ = %v × %v⁴ / %v² × 10⁴ = %v N", s.factors.Buckling, t.nut.Root, t.screw.Span/mm, t.BucklingLoad)
	stress := s.factors.Tension * mm * mm
	s.step("tension", "%v × dr² = %v × %v² = %v N", stress, stress, t.nut.Root, t.TensionLoad)
}

func (s *sizing) workDrive(t trial) {
	s.Section(s.say.T("work.drive"))
	d, lead, efficiency := t.Drive, t.screw.Lead, s.factors.Efficiency
	s.step("torque", "T = F × p / (2π × η) = %v N × %v m / (2π × %v) = %v N·m", t.Loads.Steady, lead, efficiency, d.Torque)
	s.step("power", "P = T × 2π × n / 60 = %v × 2π × %v / 60 = %v W", d.Torque, t.Rotation/rpm, d.Power)
	s.step("screw_inertia", "Js = π × ρ × d⁴ × l / 32 = %v kg·cm² (d = %v mm, l = %v mm)", kgCm2(d.ScrewInertia), t.nut.Diameter, t.screw.Length()/mm)
	if s.job.Weight > 0 {
		s.step("load_inertia", "m × (p / 2π)² = %v kg × (%v cm / 2π)² = %v kg·cm²", s.job.Weight/slot.Gravity, lead*100, kgCm2(d.LoadInertia))
	}
	if ramp := max(s.job.Motion.Accel, s.job.Motion.Decel); ramp > 0 {
		s.step("peak_torque", "Fmax × p / (2π × η) + Js × α = %v N × %v m / (2π × %v) + %v kg·m² × %v rad/s² = %v N·m",
			t.Loads.Peak, lead, efficiency, d.ScrewInertia, 2*math.Pi*ramp/lead, d.PeakTorque)
	}
	if d.HoldingTorque > 0 {
		s.step("holding", "W × sin θ × p / 2π = %v N × %v m / 2π = %v N·m", t.Loads.Lift, lead, d.HoldingTorque)
	}
}
