package flow_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/internal/flow/flowtest"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
)

// factorOnly takes every slot, and answers with fw alone.
var factorOnly = func() flow.Flow {
	f := flow.Flow{Topic: reply.Guide, Defaults: []slot.Name{slot.Vibration}, Answer: func(j *flow.Job) error {
		j.Conclude("part", true, "passes")
		j.SpeedFactor(slot.Fw, "fw", j.Number(slot.Speed))
		return nil
	}}
	for _, def := range slot.All() {
		f.Slots = append(f.Slots, def.Name)
	}
	return f
}()

// Each value is worked by hand.
func TestDerivedValues(t *testing.T) {
	for pairs, want := range map[string]map[slot.Name]float64{
		"life_years=5 hours_per_day=16 days_per_year=250":      {slot.LifeHours: 20000},
		"life_cycles=2000000 stroke_mm=500":                    {slot.LifeKm: 2000},
		"speed_m_min=30 ramp_s=0.05 brake_s=0.25":              {slot.Accel: 10, slot.Decel: 2},
		"stroke_mm=1000 move_s=2":                              {slot.Speed: 45}, // 1.5 × the mean
		"stroke_mm=900 move_s=2 ramp_s=0.2":                    {slot.Speed: 30, slot.Accel: 2.5},
		"stroke_mm=900 move_s=2 accel_m_s2=2.5":                {slot.Speed: 30},
		"power_w=750 motor_rpm=3000":                           {slot.Torque: 2.3873},
		"mass1_n=300 mass1_x_mm=100 mass2_n=100 mass2_z_mm=80": {slot.Load: 400, slot.X: 75, slot.Z: 20},
		"stroke_mm=2000 cycles_per_min=10":                     {slot.Fw: 1.5}, // a mean of 40 m/min
	} {
		job := flowtest.Run(t, factorOnly, pairs)
		for name, x := range want {
			if got := job.Number(name); math.Abs(got-x) > 1e-4*x {
				t.Errorf("%s: %s = %v, want %v", pairs, name, got, x)
			}
		}
	}
}

func TestADerivationAsksForWhatItNeedsAndRefusesTheImpossible(t *testing.T) {
	for pairs, want := range map[string]slot.Name{"ramp_s=0.1": slot.Speed, "life_cycles=1000": slot.Stroke, "power_w=400": slot.MotorRPM, "move_s=1 ramp_s=0.1": slot.Stroke} {
		if job := flowtest.Run(t, factorOnly, pairs); job.Status != reply.Asking || !slices.Equal(job.Missing, []slot.Name{want}) {
			t.Errorf("%s: %s, missing %v", pairs, job.Status, job.Missing)
		}
	}
	// 1 m/s² covers 250 mm in a second at best.
	if job := flowtest.Run(t, factorOnly, "stroke_mm=300 move_s=1 accel_m_s2=1"); job.Status != reply.Refused {
		t.Errorf("got %s", job.Status)
	}
}

func TestTheUsersFactorWinsWithAWarningWhenLessSafe(t *testing.T) {
	for pairs, warnings := range map[string]int{"speed_m_min=30 fw=1.1": 1, "speed_m_min=30 fw=1.2": 0, "speed_m_min=30 fw=3": 0} {
		job := flowtest.Run(t, factorOnly, pairs)
		if len(job.Result.Warnings) != warnings || job.Number(slot.Fw) != job.Given.Number(slot.Fw) || slices.Contains(job.Assumed, slot.Fw) {
			t.Errorf("%s: fw %v, warnings %v", pairs, job.Number(slot.Fw), job.Result.Warnings)
		}
	}
}

func TestARuleThatFailsWhileAnsweringGivesNoAnswer(t *testing.T) {
	broken := flow.Flow{Answer: func(j *flow.Job) error {
		j.Factor(slot.Fw, "absent_table")
		j.Conclude("part", true, "passes")
		return nil
	}}
	job := flowtest.Run(t, broken, "")
	if job.Status != reply.Refused || job.Result.Part != "" || job.Has(slot.Fw) || !strings.Contains(job.Body[0].Text, "absent_table") {
		t.Errorf("%s, part %q: %v", job.Status, job.Result.Part, job.Body)
	}
}

func TestEverySlotHasWords(t *testing.T) {
	for _, lang := range wording.Languages {
		for _, def := range slot.All() {
			value := slot.Value{Number: def.Max}
			if def.IsText() {
				value = slot.Value{Text: append(slices.Clone(def.Choices), "X")[0]}
			}
			if flow.Label(lang, reply.Guide, def.Name) == "" || flow.Question(lang, reply.Guide, def.Name) == "" ||
				strings.Contains(flow.Phrase(lang, reply.Guide, def.Name, value), "_") {
				t.Errorf("%s lacks words in %s", def.Name, lang)
			}
		}
	}
}
