package engine

import (
	"math"
	"testing"

	"pgregory.net/rapid"
)

func forAnyScrew(t *testing.T, property func(*rapid.T, Screw, ScrewJob, ScrewFactors)) {
	t.Helper()
	rapid.Check(t, func(t *rapid.T) {
		between := func(name string, low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, name) }
		maybe := func(name string, low, high float64) float64 {
			if rapid.Bool().Draw(t, "has "+name) {
				return between(name, low, high)
			}
			return 0
		}
		root := between("root", 10, 75)
		screw := screwOf(root+3, root, between("lead", 5, 50), between("C", 500, 8000), between("C0", 1000, 25000), between("span", 100, 7000))
		job := ScrewJob{
			Weight: between("weight", 1, 1e5), Incline: maybe("incline", 0, math.Pi/2), Friction: between("friction", 0.001, 0.3),
			Process: maybe("process", 0, 1e4), Cycles: maybe("cycles", 0.01, 1), LifeTime: between("life", 1, 1e5) * screwHour,
			Motion: Motion{Stroke: maybe("stroke", 0.01, 5), Speed: between("speed", 0.001, 3), Accel: maybe("accel", 0.1, 30), Decel: maybe("decel", 0.1, 30)},
		}
		property(t, screw, job, screwFactors(15.1, 10))
	})
}

func drawnResult(t *rapid.T, s Screw, job ScrewJob, f ScrewFactors) ScrewResult {
	r, err := s.Evaluate(job, f)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestScrewMoreLoadNeverHelps(t *testing.T) {
	forAnyScrew(t, func(t *rapid.T, s Screw, job ScrewJob, f ScrewFactors) {
		before := drawnResult(t, s, job, f)
		job.Weight *= rapid.Float64Range(1, 10).Draw(t, "more weight")
		job.Process += rapid.Float64Range(0, 1000).Draw(t, "more force")
		for i, check := range drawnResult(t, s, job, f).Checks {
			if check.Margin() > before.Checks[i].Margin()*(1+1e-9) {
				t.Fatalf("%+v was %+v", check, before.Checks[i])
			}
		}
	})
}

func TestScrewPeakCoversEveryPhase(t *testing.T) {
	forAnyScrew(t, func(t *rapid.T, s Screw, job ScrewJob, f ScrewFactors) {
		l := drawnResult(t, s, job, f).Loads
		most := l.Mean
		for _, p := range l.Phases {
			most = max(most, p.Force)
		}
		if l.Mean <= 0 || most > l.Peak*(1+1e-9) {
			t.Fatalf("loads %+v", l)
		}
	})
}

func TestScrewRequiredRatingLastsExactlyTheLife(t *testing.T) {
	forAnyScrew(t, func(t *rapid.T, s Screw, job ScrewJob, f ScrewFactors) {
		f.Reliability, f.Derating = 0.44, 0.9
		s.Dynamic = drawnResult(t, s, job, f).RequiredDynamic
		if life := drawnResult(t, s, job, f).LifeTime; math.Abs(life/job.LifeTime-1) > 1e-9 {
			t.Fatalf("life %g s, want %g s", life, job.LifeTime)
		}
	})
}

// The catalogue works in kgf and the engine in N.
func TestScrewLifeDoesNotDependOnTheUnitOfForce(t *testing.T) {
	forAnyScrew(t, func(t *rapid.T, s Screw, job ScrewJob, f ScrewFactors) {
		newtons := drawnResult(t, s, job, f)
		s.Dynamic, s.Static, job.Weight, job.Process = s.Dynamic/gravity, s.Static/gravity, job.Weight/gravity, job.Process/gravity
		kgf := drawnResult(t, s, job, f)
		if math.Abs(kgf.LifeTime/newtons.LifeTime-1) > 1e-9 || math.Abs(kgf.StaticSafety/newtons.StaticSafety-1) > 1e-9 {
			t.Fatalf("%+v against %+v", kgf, newtons)
		}
	})
}

func TestScrewWeightLimitIsWhereItsCheckTurns(t *testing.T) {
	forAnyScrew(t, func(t *rapid.T, s Screw, job ScrewJob, f ScrewFactors) {
		job.Process = 0
		found, err := s.WeightLimits(job, f)
		if err != nil || len(found) != 4 {
			t.Fatalf("%v, %v", found, err)
		}
		job.Weight = found[0].Value
		for _, check := range drawnResult(t, s, job, f).Checks {
			if check.Name == found[0].Check && math.Abs(check.Margin()-1) > 1e-6 {
				t.Fatalf("%+v at the limit", check)
			}
		}
	})
}

func BenchmarkScrewEvaluate(b *testing.B) {
	job, f := horizontalJob, screwFactors(21.9, 20)
	job.Motion = Motion{Stroke: 1, Speed: 0.2, Accel: 2, Decel: 3}
	for b.Loop() {
		if _, err := horizontalScrew.Evaluate(job, f); err != nil {
			b.Fatal(err)
		}
	}
}
