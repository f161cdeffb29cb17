package drives

import (
	"cmp"
	"slices"

	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// answerThrust gives the force that a torque makes through a lead, and whether
// a named nut and its screw can take it.
func (s *sizing) answerThrust() error {
	missing := []slot.Name{slot.Torque}
	if s.identify(); s.named == nil {
		missing = append(missing, slot.Lead)
	}
	if err := s.Ask(missing...); err != nil {
		return err
	}
	s.Ignore(slices.Concat(loadSlots, lifeSlots, stepSlots, []slot.Name{slot.Speed})...)
	efficiency, lead := s.Policy("screw_efficiency"), s.lead()*mm
	thrust := engine.ScrewThrust(s.Number(slot.Torque), lead, efficiency)
	peak := engine.ScrewThrust(s.Number(slot.PeakTorque), lead, efficiency)
	s.Summary = s.say.T("thrust", "torque", s.Show(slot.Torque), "lead", s.lead(), "thrust", s.force(thrust),
		"kgf", thrust/slot.Gravity, "efficiency", efficiency*100)
	s.Add(reply.Pass, s.Summary)
	s.Result.Figures = map[string]float64{"thrust_n": thrust, "axial_load_n": thrust, "lead_mm": s.lead(), "torque_nm": s.Number(slot.Torque)}
	if peak > 0 {
		s.Result.Figures["peak_thrust_n"] = peak
		s.Add(reply.Paragraph, s.say.T("thrust.peak", "torque", s.Show(slot.PeakTorque), "thrust", s.force(peak)))
	}
	if s.Has(slot.MotorRPM) {
		s.Add(reply.Paragraph, s.say.T("thrust.speed", "rpm", s.Show(slot.MotorRPM), "speed", s.speed(s.Number(slot.MotorRPM)*rpm*lead)))
	}
	if s.Detail {
		s.Section(s.say.T("work.drive"))
		s.step("thrust", "F = 2π × η × T / p = 2π × %v × %v N·m / %v m = %v N", efficiency, s.Number(slot.Torque), lead, thrust)
	}
	if s.named == nil {
		s.Ignore(slices.Concat(ratingSlots, strengthSlots, []slot.Name{slot.Series, slot.Size, slot.Stroke, slot.Span, slot.Mounting, slot.Grade})...)
		s.Add(reply.Note, s.say.T("thrust.no_nut"))
		return s.Err()
	}
	return s.checkThrust(max(thrust, peak))
}

// checkThrust runs the checks that a force meets whatever its speed and duration.
func (s *sizing) checkThrust(thrust float64) error {
	s.readShaft()
	s.readStrength()
	s.job = engine.ScrewJob{Process: thrust, Motion: engine.Motion{Stroke: s.Number(slot.Stroke) * mm, Speed: 1}}
	t, err := s.try(s.named)
	if err = cmp.Or(s.Err(), s.CheckSpan(), err); err != nil {
		return err
	}
	spanKnown := s.Has(slot.Span, slot.Stroke)
	t.Checks = slices.DeleteFunc(t.Checks, func(c engine.Check) bool {
		return !slices.Contains(loadChecks, c.Name) || c.Name == engine.CheckBuckling && !spanKnown
	})
	s.Result.Part, s.Result.Governs = t.nut.Code, t.governing().Name
	s.Result.Figures["static_safety"], s.Result.Figures["permitted_thrust_n"] = t.StaticSafety, thrust*t.governing().Margin()
	if t.passes() {
		s.Add(reply.Paragraph, s.say.T("thrust.taken", "part", s.name(t.nut), "check", s.against(t, t.governing())))
	} else {
		s.rejectThrust(t)
	}
	if spanKnown {
		s.assumeSpan(t)
		s.Result.Figures["buckling_n"] = t.BucklingLoad
		s.Add(reply.Note, s.say.T("thrust.unchecked"))
	} else {
		s.Add(reply.Note, s.say.T("thrust.unchecked.span"))
	}
	s.Cite(t.nut.Part)
	if t.nut.Older {
		s.replacements(t.nut)
	}
	s.listChecks(t)
	return nil
}

// rejectThrust puts what the nut allows ahead of what the torque gives.
func (s *sizing) rejectThrust(t trial) {
	gives, share := s.Body, t.governing().Margin()
	gives[0].Kind, s.Body = reply.Paragraph, nil
	s.Summary = s.say.T("thrust.too_high", "part", s.name(t.nut), "most", s.AtMost(slot.Force, t.Loads.Peak*share),
		"thrust", s.force(t.Loads.Peak), "why", s.failures(t), "torque", s.AtMost(slot.Moment, t.Drive.Torque*share))
	s.Conclude(t.nut.Code, false, s.Summary)
	s.Body = append(s.Body, gives...)
}
