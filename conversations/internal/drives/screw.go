package drives

import (
	"errors"
	"slices"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// What a screw needs depends on the question and on the nut, so its flow asks
// from within Answer, and takes only the defaults that the question uses.
var screwFlow = flow.Flow{Topic: reply.Screw, Slots: screwSlots, Answer: answerScrew}

var (
	loadSlots = []slot.Name{slot.Load, slot.Orientation, slot.Tilt, slot.TiltAxis, slot.Friction,
		slot.AxialForce, slot.ForceX, slot.ForceY, slot.ForceZ, slot.Accel, slot.Decel}
	lifeSlots     = []slot.Name{slot.LifeHours, slot.LifeKm, slot.Cycles, slot.Reliability, slot.Vibration, slot.Fo}
	strengthSlots = []slot.Name{slot.Machine, slot.Fs, slot.Temperature, slot.Ft, slot.Hardness, slot.Fh}
	ratingSlots   = []slot.Name{slot.DynamicLoad, slot.StaticLoad, slot.RootDiameter}
	motorSlots    = []slot.Name{slot.Torque, slot.PeakTorque}
	stepSlots     = func() (all []slot.Name) {
		for n := 1; n <= slot.MaxSteps; n++ {
			step := slot.Step(n)
			all = append(all, step.Force, step.Speed, step.RPM, step.Share)
		}
		return all
	}()
	screwSlots = slices.Concat(loadSlots, lifeSlots, strengthSlots, ratingSlots, motorSlots, stepSlots, []slot.Name{
		slot.Part, slot.Goal, slot.Series, slot.Size, slot.Lead, slot.Stroke, slot.Span, slot.Speed, slot.MotorRPM,
		slot.Mounting, slot.Grade,
	})
)

func answerScrew(j *flow.Job) (err error) {
	s := newSizing(j)
	switch goal := j.Text(slot.Goal); {
	case goal == "thrust", goal == "" && j.Has(slot.Torque) && !s.loaded() && !j.Has(slot.Speed):
		err = s.answerThrust()
	case goal != "":
		err = s.answerLimit(limitQuestions[goal])
	default:
		_, err = s.size(nil)
	}
	return s.worded(err)
}

// sizeScrew runs the screw's sizing for another flow, with suits as for size.
// The sizing and the trial are there whenever the job has a verdict on a nut.
func sizeScrew(request flow.Request, suits func(*sizing, trial) bool) (j *flow.Job, s *sizing, chosen *trial) {
	j = flow.Flow{Topic: reply.Screw, Slots: screwSlots, Answer: func(j *flow.Job) (err error) {
		s = newSizing(j)
		chosen, err = s.size(suits)
		return s.worded(err)
	}}.Run(request)
	return j, s, chosen
}

// worded puts the engine's refusal in the user's words. Values that are each
// plausible can together be too large or too small to compute.
func (a answer) worded(err error) error {
	if errors.Is(err, engine.ErrInput) {
		return a.Refuse(a.say.T("refuse.range"))
	}
	return err
}

// size checks the nut that the user named, or chooses one. Of those that pass
// it prefers the first that suits, when that is not nil. It returns the trial
// that the verdict is about, or nil when nothing fits.
func (s *sizing) size(suits func(*sizing, trial) bool) (*trial, error) {
	if err := s.Ask(slices.Concat(s.missingLoad(), s.missingSpeed(), s.missingSpan(), s.missingLife(), s.missingRatings())...); err != nil {
		return nil, err
	}
	if err := s.read(); err != nil {
		return nil, err
	}
	if s.named != nil {
		return s.check()
	}
	return s.choose(suits)
}

func (s *sizing) loaded() bool {
	return s.Has(slot.Load, slot.AxialForce, slot.ForceX) || s.Has(stepSlots...)
}

func (s *sizing) missingLoad() []slot.Name {
	if !s.loaded() {
		return append([]slot.Name{slot.Load}, s.missingTilt()...)
	}
	return append(s.missingTilt(), s.missingSteps()...)
}

func (s *sizing) missingTilt() []slot.Name {
	if s.Text(slot.Orientation) == "inclined" && s.Text(slot.TiltAxis) != "across" {
		return []slot.Name{slot.Tilt}
	}
	return nil
}

// missingSteps completes each duty step that was begun. A pause needs no force,
// and a step in rpm has no speed until the lead is known.
func (s *sizing) missingSteps() (missing []slot.Name) {
	for _, step := range s.steps() {
		if !s.Has(step.Speed, step.RPM) || s.Number(step.Speed)+s.Number(step.RPM) > 0 {
			missing = append(missing, step.Force)
		}
		missing = append(missing, step.Share)
		if s.Number(step.RPM) > 0 && !s.Has(step.Speed) && s.lead() == 0 {
			missing = append(missing, slot.Lead)
		}
	}
	return missing
}

// missingSpeed asks for the speed unless a lead and an rpm give it, or every
// duty step has its own.
func (s *sizing) missingSpeed() []slot.Name {
	steps := s.steps()
	unpaced := slices.ContainsFunc(steps, func(step slot.StepSlots) bool { return !s.Has(step.Speed, step.RPM) })
	if len(steps) > 0 && !unpaced || s.lead() > 0 && s.Has(slot.MotorRPM) {
		return nil
	}
	return []slot.Name{slot.Speed}
}

func (s *sizing) missingSpan() []slot.Name { return s.unless(slot.Span, slot.Stroke) }
func (s *sizing) missingLife() []slot.Name { return s.unless(slot.LifeHours, slot.LifeKm) }

func (s *sizing) unless(name, other slot.Name) []slot.Name {
	if s.Has(other) {
		return nil
	}
	return []slot.Name{name}
}

// missingRatings completes a nut from outside the catalogue.
func (s *sizing) missingRatings() []slot.Name {
	if s.named != nil || !s.Has(ratingSlots...) {
		return nil
	}
	return append(slices.Clone(ratingSlots), slot.Lead)
}
