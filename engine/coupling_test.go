package engine

import (
	"errors"
	"slices"
	"testing"
)

var jm2of55 = Coupling{MinBore: 0.012, MaxBore: 0.026, Torque: 34, PeakTorque: 68, Rotation: 8000 * screwRPM}

func TestCouplingChecks(t *testing.T) {
	for name, c := range map[string]struct {
		job     CouplingJob
		failing []string
	}{
		"at every limit":     {CouplingJob{17, 68, 2, 8000 * screwRPM, [2]float64{0.026, 0.012}}, nil},
		"the service factor": {CouplingJob{Torque: 23, ServiceFactor: 1.5}, []string{CheckTorque}},
		"peak and speed":     {CouplingJob{10, 69, 1.5, 8001 * screwRPM, [2]float64{}}, []string{CheckPeakTorque, CheckSpeed}},
		"both bores":         {CouplingJob{10, 0, 1.5, 0, [2]float64{0.010, 0.028}}, []string{CheckMaxBore, CheckMinBore}},
		"one bore known":     {CouplingJob{10, 0, 1.5, 0, [2]float64{0, 0.010}}, []string{CheckMinBore}},
	} {
		checks, err := jm2of55.Checks(c.job)
		var failing []string
		for _, check := range checks.Failing() {
			failing = append(failing, check.Name)
		}
		if err != nil || !slices.Equal(failing, c.failing) || checks.Pass() != (c.failing == nil) {
			t.Errorf("%s: failing %v, %v; want %v", name, failing, err, c.failing)
		}
	}
}

func TestCouplingNeverPassesByDefault(t *testing.T) {
	if checks, err := jm2of55.Checks(CouplingJob{ServiceFactor: 1.5}); err != nil || checks.Pass() {
		t.Errorf("an empty job gives %v, %v", checks, err)
	}
	if _, err := jm2of55.Checks(CouplingJob{Torque: 5}); !errors.Is(err, ErrInput) {
		t.Errorf("no service factor gives %v", err)
	}
}
