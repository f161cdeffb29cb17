package engine

import (
	"errors"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
)

func TestProfileByHand(t *testing.T) {
	for _, tc := range []struct {
		name       string
		motion     Motion
		out        []Phase
		peak       float64
		triangular bool
	}{
		{"THK's example: ramps of 12.5 and 37.5 mm", Motion{1.45, 0.5, 10, 10.0 / 3},
			[]Phase{{Accelerate, 1, 10, 0.0125, 0.05}, {Cruise, 1, 0, 1.4, 2.8}, {Brake, 1, -10.0 / 3, 0.0375, 0.15}}, 0.5, false},
		{"too short to reach 2 m/s", Motion{0.25, 2, 4, 4},
			[]Phase{{Accelerate, 1, 4, 0.125, 0.25}, {Brake, 1, -4, 0.125, 0.25}}, 1, true},
		{"ramps and no speed", Motion{1, 0, 2, 2.0 / 3},
			[]Phase{{Accelerate, 1, 2, 0.25, 0.5}, {Brake, 1, -2.0 / 3, 0.75, 1.5}}, 1, true},
		{"no ramps", Motion{Stroke: 1, Speed: 0.5}, []Phase{{Cruise, 1, 0, 1, 2}}, 0.5, false},
		{"a stroke alone", Motion{Stroke: 1}, []Phase{{Cruise, 1, 0, 1, 0}}, 0, false},
	} {
		t.Run(tc.name, func(t *testing.T) {
			want := Profile{Phases: tc.out, Peak: tc.peak, Triangular: tc.triangular}
			for _, p := range tc.out {
				want.Phases = append(want.Phases, Phase{p.Stage, -1, -p.Accel, p.Distance, p.Duration})
				want.Duration += 2 * p.Duration
			}
			got, err := tc.motion.Profile()
			if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-9, 0)); err != nil || diff != "" {
				t.Errorf("error %v, diff (-want +got):\n%s", err, diff)
			}
		})
	}
}

func TestProfileRefusesBadMotion(t *testing.T) {
	for _, m := range []Motion{{}, {Stroke: -1}, {Stroke: 1, Speed: math.NaN()}, {Stroke: 1, Accel: -1}, {Stroke: math.Inf(1)}} {
		if _, err := m.Profile(); !errors.Is(err, ErrInput) {
			t.Errorf("%+v: error %v, want ErrInput", m, err)
		}
	}
}
