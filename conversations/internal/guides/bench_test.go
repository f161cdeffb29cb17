package guides

import (
	"slices"
	"testing"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/internal/flow/flowtest"
)

const sixPhases = "load_n=6000 x_mm=70 y_mm=30 z_mm=290 carriage_spacing_mm=600 rail_spacing_mm=400 " +
	"stroke_mm=1450 speed_m_min=30 accel_m_s2=10 decel_m_s2=3.333 life_km=1000 "

// BenchmarkChoice solves a six-phase cycle, rates every carriage in the
// catalogue under it and keeps the preferred one that passes. On one rail the
// load depends on each part's moment ratings, so nothing is shared between parts.
func BenchmarkChoice(b *testing.B) {
	for _, layout := range []string{"rails=2", "rails=1"} {
		b.Run(layout, func(b *testing.B) {
			var s *sizing
			f := Guide
			f.Answer = func(j *flow.Job) (err error) { s, err = answerGuide(j); return err }
			f.Run(flowtest.Request(b, sixPhases+layout))
			var chosen *candidate
			all := slices.Concat(s.all...)
			for b.Loop() {
				m := s.mechanics.(*rolling).changed(func(m *rolling) { m.rig = readRig(m.Values) })
				chosen = nil
				for _, c := range all {
					if m.try(c).passes() && (chosen == nil || s.preference.compare(c, chosen) < 0) {
						chosen = c
					}
				}
			}
			if chosen != s.outcome.candidate {
				b.Fatalf("chose %s, and the flow %s", chosen.code(), s.outcome.code())
			}
			b.ReportMetric(float64(len(all)), "guides")
		})
	}
}

// BenchmarkAnswer is a whole flow: rules, choice, alternatives and wording.
func BenchmarkAnswer(b *testing.B) {
	for _, f := range Flows {
		b.Run(string(f.Topic), func(b *testing.B) {
			request := flowtest.Request(b, sixPhases+"load_n=600 layout=between a_mm=100 b_mm=160")
			for b.Loop() {
				if j := f.Run(request); j.Result.Part == "" {
					b.Fatal(textOf(j))
				}
			}
		})
	}
}
