package engine

import (
	"errors"
	"testing"
)

// §7 of the Dual Vee catalogue, which rounds as it goes.
func TestDualVeeExamples(t *testing.T) {
	w1, w2, w3 := VeeRating{252, 595, 1120, 55e3}, VeeRating{625, 1431, 2700, 87e3}, VeeRating{1701, 3074, 4500, 130e3}
	for _, tc := range []struct {
		name                                      string
		carriage                                  VeeCarriage
		wheel                                     VeeRating
		service, axial, other, radial, factor, km float64
	}{
		{"case 1", VeeCarriage{VeeBetween, 220, 1, 0.10, 0.16}, w1, 1, 135.3, 84.7, 0, 0.5369, 355.4},
		{"case 1 mirrored, on two pairs", VeeCarriage{VeeBetween, 440, 2, 0.16, 0.10}, w1, 1, 135.3, 84.7, 0, 0.5369, 355.4},
		{"case 2, W2X", VeeCarriage{VeeOverhung, 220, 1, 0.15, 0.10}, w2, 0.7, 550, 330, 0, 0.88, 89.36},
		{"case 2, W3X", VeeCarriage{VeeOverhung, 220, 1, 0.15, 0.10}, w3, 0.7, 550, 330, 0, 0.323, 2700},
		{"case 3", VeeCarriage{VeeCombined, 220, 1, 0.15, 0.25}, w2, 1, 132, 132, 220, 0.365, 1789},
	} {
		t.Run(tc.name, func(t *testing.T) {
			loads, err := tc.carriage.Loads()
			e, rateErr := loads.Rate(tc.wheel, tc.service)
			if err := errors.Join(err, rateErr); err != nil {
				t.Fatal(err)
			}
			near(t, "axial", loads.Axial, tc.axial, 0.005)
			near(t, "the other wheel's axial", loads.OtherAxial, tc.other, 0.005)
			near(t, "radial", loads.Radial, tc.radial, 0.005)
			near(t, "load factor", e.LoadFactor, tc.factor, 0.005)
			near(t, "life", e.Life, tc.km*1e3, 0.005)
		})
	}
}

func TestDualVeeRefusesBadInput(t *testing.T) {
	for _, c := range []VeeCarriage{{}, {"aside", 1, 1, 1, 1}, {VeeOverhung, 1, 1, 1, 0}, {VeeBetween, 1, 0, 1, 1}, {VeeCombined, 1, 1, -1, 1}} {
		if _, err := c.Loads(); !errors.Is(err, ErrInput) {
			t.Errorf("%+v: error %v, want ErrInput", c, err)
		}
	}
	if _, err := (VeeLoads{}).Rate(VeeRating{1, 1, 1, 1}, 1); !errors.Is(err, ErrUnloaded) {
		t.Errorf("no load: error %v", err)
	}
	if _, err := (VeeLoads{Axial: 1}).Rate(VeeRating{}, 1); !errors.Is(err, ErrNoRating) {
		t.Errorf("no rating: error %v", err)
	}
}
