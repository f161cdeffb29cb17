package engine

import (
	"errors"
	"math"
	"slices"
	"testing"
)

const (
	screwRPM  = 1.0 / 60 // rev/s
	screwHour = 3600.0
)

// screwOf takes a catalogue's units: mm and kgf.
func screwOf(diameter, root, lead, dynamic, static, span float64) Screw {
	return Screw{Diameter: diameter / 1e3, Root: root / 1e3, Lead: lead / 1e3,
		Dynamic: dynamic * gravity, Static: static * gravity, Span: span / 1e3}
}

func screwFactors(whirl, buckling float64) ScrewFactors {
	return ScrewFactors{Operation: 1.2, Static: 2, Derating: 1, Reliability: 1, Whirl: whirl, Buckling: buckling,
		WhirlShare: 0.8, Tension: 116e6, DN: 50 * screwRPM, Efficiency: 0.9, MaxLength: 6}
}

type screwFigure struct {
	name      string
	got, want float64
}

func compareScrew(t *testing.T, tolerance float64, figures []screwFigure) {
	t.Helper()
	for _, f := range figures {
		if !(math.Abs(f.got-f.want) <= tolerance*math.Abs(f.want)) {
			t.Errorf("%s = %.6g, want %.6g", f.name, f.got, f.want)
		}
	}
}

func evaluateScrew(t *testing.T, s Screw, job ScrewJob, f ScrewFactors) ScrewResult {
	t.Helper()
	r, err := s.Evaluate(job, f)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

var (
	horizontalScrew = screwOf(25, 19.7, 10, 1720, 3590, 1300)
	horizontalJob   = ScrewJob{Weight: 800 * gravity, Friction: 0.1, Motion: Motion{Speed: 14.0 / 60}, LifeTime: 25000 * screwHour}
)

func TestScrewHorizontalExampleOfOBR(t *testing.T) {
	r := evaluateScrew(t, horizontalScrew, horizontalJob, screwFactors(21.9, 20))
	compareScrew(t, 0.001, []screwFigure{
		{"axial load", r.Loads.Peak / gravity, 80},
		{"speed", r.Rotation / screwRPM, 1400},
		{"required rating", r.RequiredDynamic / gravity, 1229},
		{"permitted speed", r.PermittedRotation / screwRPM, 2042},
		{"life", r.LifeTime / screwHour, 68464},
	})
	if g := r.Checks.Governing(); !r.Checks.Pass() || g.Name != CheckCriticalSpeed {
		t.Errorf("checks %+v: want a pass that whirling governs", r.Checks)
	}
}

// The catalogues round the load to 360 and 385 kgf before they cube it, so the
// weights here are those that give their loads.
func TestScrewVerticalExamplesOfOBR(t *testing.T) {
	for _, c := range []struct {
		name                                    string
		friction, load, dynamic, required, life float64
	}{
		{"current", 0.01, 360, 3520, 3382, 22540},
		{"older", 0.1, 385, 3930, 3617, 25647},
	} {
		job := ScrewJob{Weight: c.load / (1 + c.friction) * gravity, Incline: math.Pi / 2, Friction: c.friction,
			Motion: Motion{Speed: 4.0 / 60}, LifeTime: 20000 * screwHour}
		r := evaluateScrew(t, screwOf(40, 34.9, 10, c.dynamic, 12000, 1500), job, screwFactors(15.1, 10))
		compareScrew(t, 0.001, []screwFigure{
			{c.name + " axial load", r.Loads.Peak / gravity, c.load},
			{c.name + " required rating", r.RequiredDynamic / gravity, c.required},
			{c.name + " permitted speed", r.PermittedRotation / screwRPM, 1873},
			{c.name + " life", r.LifeTime / screwHour, c.life},
		})
	}
}

func comparePhases(t *testing.T, r ScrewResult, want ...float64) {
	t.Helper()
	if len(r.Loads.Phases) != len(want) {
		t.Fatalf("%d phases, want %d", len(r.Loads.Phases), len(want))
	}
	for i, p := range r.Loads.Phases {
		compareScrew(t, 0.002, []screwFigure{{string(p.Stage), p.Force, want[i]}})
	}
}

// THK's high-speed transfer example (WTF2040-2). THK's mean load of 225 N
// counts each flank of the thread apart; both together are ∛2 times that.
func TestScrewHorizontalExampleOfTHK(t *testing.T) {
	s := Screw{Diameter: 0.02, Root: 0.0175, Lead: 0.04, Dynamic: 5400, Static: 13600, Span: 1.1, Ends: 0.1}
	job := ScrewJob{Weight: 80 * gravity, Friction: 17 / (80 * gravity), Motion: Motion{Stroke: 1, Speed: 1, Accel: 1 / 0.15, Decel: 1 / 0.15}}
	f := screwFactors(15.1, 20)
	f.WhirlShare = 1
	r := evaluateScrew(t, s, job, f)
	comparePhases(t, r, 550, 17, 516, 550, 17, 516)
	compareScrew(t, 0.005, []screwFigure{
		{"mean load", r.Loads.Mean, 225 * math.Cbrt(2)},
		{"buckling", r.BucklingLoad, 15500},
		{"permitted speed", r.PermittedRotation / screwRPM, 2180},
		{"torque", r.Drive.Torque, 0.120},
		{"screw inertia", r.Drive.ScrewInertia, 1.48e-4},
		{"inertia", r.Drive.ScrewInertia + r.Drive.LoadInertia, 3.39e-3},
	})
}

// THK's vertical conveyance example (BLK1510-5.6).
func TestScrewVerticalExampleOfTHK(t *testing.T) {
	s := Screw{Diameter: 0.015, Root: 0.0125, Lead: 0.01, Dynamic: 9800, Static: 25200, Span: 0.7, Ends: 0.1}
	job := ScrewJob{Weight: 50 * gravity, Incline: math.Pi / 2, Friction: 20 / (50 * gravity), Motion: Motion{Stroke: 0.6, Speed: 0.3, Accel: 1.5, Decel: 1.5}}
	r := evaluateScrew(t, s, job, screwFactors(15.1, 20))
	comparePhases(t, r, 585, 510, 435, 395, 470, 545)
	compareScrew(t, 0.005, []screwFigure{
		{"torque", r.Drive.Torque, 0.900},
		{"inertia", r.Drive.ScrewInertia + r.Drive.LoadInertia, 1.58e-4},
		// By hand: 585.3 × 0.01 / (2π × 0.9) + 3.12e-5 × 942.5.
		{"peak torque", r.Drive.PeakTorque, 1.0645},
		{"power", r.Drive.Power, 510.3 * 0.3 / 0.9},
		{"holding torque", r.Drive.HoldingTorque, 0.7804},
	})
}

func TestScrewBucklingExampleOfMisumi(t *testing.T) {
	r := evaluateScrew(t, screwOf(15, 12.5, 5, 500, 1000, 820), horizontalJob, screwFactors(15.1, 10))
	compareScrew(t, 0.001, []screwFigure{{"buckling", r.BucklingLoad, 3630}, {"tension, by hand", r.TensionLoad, 18125}})
}

func TestScrewLoadsByHand(t *testing.T) {
	moving := Motion{Speed: 0.2}
	for name, c := range map[string]struct {
		job                   ScrewJob
		peak, mean, meanSpeed float64
	}{
		"a slope of 30°":  {ScrewJob{Weight: 1000, Incline: math.Pi / 6, Friction: 0.1, Motion: moving}, 586.603, 586.603, 0.2},
		"a process force": {ScrewJob{Weight: 1000, Friction: 0.1, Process: 400, Motion: moving}, 500, 500, 0.2},
		"stroke and cycles": {ScrewJob{Weight: 1000, Friction: 0.1, Motion: Motion{Stroke: 0.5, Speed: 0.2}, Cycles: 0.1},
			100, 100, 0.1},
		"ramps without a stroke": {ScrewJob{Weight: 100 * gravity, Motion: Motion{Speed: 0.2, Accel: 2, Decel: 5}}, 500, 500, 0.2},
		// Two ramps of 10 mm at 200 + 50 N, and 80 mm at 50 N: ∛(0.2 × 250³ + 0.8 × 50³).
		"ramps and a process force": {ScrewJob{Weight: 100 * gravity, Process: 50, Motion: Motion{Stroke: 0.1, Speed: 0.2, Accel: 2, Decel: 2}},
			250, 147.745, 0.2},
		// Distances in the ratio 450 : 17.5 : 20, so ∛((450 × 100³ + 17.5 × 400³ + 20 × 800³) / 487.5) at 4.875 m/min.
		"three steps": {ScrewJob{Steps: []ScrewStep{
			{Force: 100, Speed: 10.0 / 60, Share: 45}, {Force: 400, Speed: 0.5 / 60, Share: 35}, {Force: 800, Speed: 1.0 / 60, Share: 20},
		}}, 800, 289.353, 4.875 / 60},
		"a pause under load": {ScrewJob{Steps: []ScrewStep{{Force: 100, Speed: 0.2, Share: 1}, {Force: 900, Share: 3}}}, 900, 100, 0.05},
	} {
		l := evaluateScrew(t, horizontalScrew, c.job, screwFactors(15.1, 10)).Loads
		compareScrew(t, 1e-4, []screwFigure{
			{name + ": peak", l.Peak, c.peak}, {name + ": mean", l.Mean, c.mean}, {name + ": mean speed", l.MeanSpeed, c.meanSpeed},
		})
	}
}

func TestScrewFailsEachCheckAlone(t *testing.T) {
	for name, change := range map[string]func(*Screw, *ScrewJob, *ScrewFactors){
		CheckLife:          func(_ *Screw, j *ScrewJob, _ *ScrewFactors) { j.LifeDistance = 58e6 }, // it lasts 57,510 km
		CheckStaticSafety:  func(s *Screw, _ *ScrewJob, _ *ScrewFactors) { s.Static = 0 },
		CheckCriticalSpeed: func(s *Screw, _ *ScrewJob, _ *ScrewFactors) { s.Span = 1.6 },
		CheckDN:            func(s *Screw, j *ScrewJob, _ *ScrewFactors) { s.Span, j.Motion.Speed = 0.5, 26.0/60 },
		CheckBuckling:      func(_ *Screw, _ *ScrewJob, f *ScrewFactors) { f.Buckling = 0.8 },
		CheckTension:       func(_ *Screw, _ *ScrewJob, f *ScrewFactors) { f.Tension = 2e6 },
		CheckLength:        func(s *Screw, _ *ScrewJob, _ *ScrewFactors) { s.Ends = 4.8 },
		CheckMotorSpeed:    func(_ *Screw, _ *ScrewJob, f *ScrewFactors) { f.MotorSpeed = 1399 * screwRPM },
	} {
		s, job, f := horizontalScrew, horizontalJob, screwFactors(21.9, 20)
		change(&s, &job, &f)
		if failing := evaluateScrew(t, s, job, f).Checks.Failing(); len(failing) != 1 || failing[0].Name != name {
			t.Errorf("failing %+v, want %s alone", failing, name)
		}
	}
}

func TestScrewUnderNoLoadDoesNotPass(t *testing.T) {
	job := horizontalJob
	job.Friction = 0
	if r := evaluateScrew(t, horizontalScrew, job, screwFactors(21.9, 20)); r.Checks.Pass() || r.LifeTime != 0 {
		t.Errorf("got %+v", r)
	}
}

func TestScrewRefusesWhatItCannotCompute(t *testing.T) {
	for name, change := range map[string]func(*Screw, *ScrewJob, *ScrewFactors){
		"no lead":        func(s *Screw, _ *ScrewJob, _ *ScrewFactors) { s.Lead = 0 },
		"root too large": func(s *Screw, _ *ScrewJob, _ *ScrewFactors) { s.Root = 0.03 },
		"no speed":       func(_ *Screw, j *ScrewJob, _ *ScrewFactors) { j.Motion.Speed = 0 },
		"only pauses":    func(_ *Screw, j *ScrewJob, _ *ScrewFactors) { j.Steps = []ScrewStep{{Force: 1, Share: 1}} },
		"past upright":   func(_ *Screw, j *ScrewJob, _ *ScrewFactors) { j.Incline = 2 },
		"not a number":   func(_ *Screw, j *ScrewJob, _ *ScrewFactors) { j.Weight = math.NaN() },
		"overflow":       func(_ *Screw, j *ScrewJob, _ *ScrewFactors) { j.Weight = 1e200 },
		"no factors":     func(_ *Screw, _ *ScrewJob, f *ScrewFactors) { *f = ScrewFactors{} },
	} {
		s, job, f := horizontalScrew, horizontalJob, screwFactors(21.9, 20)
		change(&s, &job, &f)
		if _, err := s.Evaluate(job, f); !errors.Is(err, ErrInput) {
			t.Errorf("%s: error %v", name, err)
		}
	}
}

// Each limit is the horizontal example's formula, solved by hand.
func TestScrewLimits(t *testing.T) {
	f := screwFactors(21.9, 20)
	unloaded := ScrewJob{Motion: horizontalJob.Motion}
	for name, c := range map[string]struct {
		find func(ScrewJob, ScrewFactors) ([]ScrewLimit, error)
		job  ScrewJob
		want []ScrewLimit
	}{
		"weight": {horizontalScrew.WeightLimits, horizontalJob,
			[]ScrewLimit{{CheckLife, 10976.4}, {CheckStaticSafety, 176029}, {CheckBuckling, 178241}, {CheckTension, 450184}}},
		"weight that loads nothing": {horizontalScrew.WeightLimits, unloaded, nil},
		"speed": {horizontalScrew.SpeedLimits, horizontalJob,
			[]ScrewLimit{{CheckCriticalSpeed, 20.4227 / 60}, {CheckDN, 25.3807 / 60}, {CheckLife, 38.3425 / 60}}},
		"span":           {horizontalScrew.SpanLimits, horizontalJob, []ScrewLimit{{CheckCriticalSpeed, 1.57013}, {CheckLength, 6}, {CheckBuckling, 6.19645}}},
		"span, unloaded": {horizontalScrew.SpanLimits, unloaded, []ScrewLimit{{CheckCriticalSpeed, 1.57013}, {CheckLength, 6}}},
	} {
		got, err := c.find(c.job, f)
		same := func(a, b ScrewLimit) bool { return a.Check == b.Check && math.Abs(a.Value/b.Value-1) < 1e-4 }
		if err != nil || !slices.EqualFunc(got, c.want, same) {
			t.Errorf("%s: got %v, %v; want %v", name, got, err, c.want)
		}
	}
}

func TestScrewThrust(t *testing.T) {
	compareScrew(t, 1e-5, []screwFigure{
		{"2π × 0.9 × 2 N·m / 5 mm", ScrewThrust(2, 0.005, 0.9), 2261.95},
		{"no lead", ScrewThrust(2, 0, 0.9), 0},
	})
}
