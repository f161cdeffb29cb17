package engine

import (
	"math"
	"testing"
)

func TestTheLeastMarginGoverns(t *testing.T) {
	checks := Checks{{CheckStaticSafety, 12, 6}, {CheckLife, 300, 400}, {CheckLoadFactor, 1, 0.1}}
	if got := checks.Governing(); got.Name != CheckLife || got.Margin() != 0.75 {
		t.Errorf("governing check %+v, want life at 0.75", got)
	}
	if checks.Pass() || len(checks.Failing()) != 1 {
		t.Errorf("failing checks %+v, want life alone", checks.Failing())
	}
}

func TestACheckAtItsLimitPasses(t *testing.T) {
	if !(Checks{{CheckLife, math.Nextafter(400, 0), 400}}).Pass() {
		t.Error("rounding failed a part")
	}
}

func TestNothingPassesByDefault(t *testing.T) {
	for _, checks := range []Checks{
		nil, {{}}, {{CheckLife, 1, 0}}, {{CheckLife, 0, 1}}, {{CheckLife, -2, -1}},
		{{CheckLife, math.Inf(1), 1}}, {{CheckLife, 2, 1}, {CheckStaticSafety, math.NaN(), 1}},
	} {
		if checks.Pass() || checks.Governing().Margin() != 0 {
			t.Errorf("%+v passes, or has a margin", checks)
		}
	}
}
