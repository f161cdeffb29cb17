package rules_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/eixo-bot/eixo/rules"
)

// The values are the safe ends of the catalogues' ranges.
func TestDefaultFactors(t *testing.T) {
	const refused = -1
	for _, c := range []struct {
		table string
		in    rules.Inputs
		want  float64
	}{
		{"fw", rules.Inputs{"speed_m_min": 15.0, "vibration": "none"}, 1.2},
		{"fw", rules.Inputs{"speed_m_min": 15.1, "vibration": "none"}, 1.5},
		{"fw", rules.Inputs{"speed_m_min": 60.0, "vibration": "light"}, 1.5},
		{"fw", rules.Inputs{"speed_m_min": 5.0, "vibration": "moderate"}, 2},
		{"fw", rules.Inputs{"speed_m_min": 120.0, "vibration": "none"}, 2},
		{"fw", rules.Inputs{"speed_m_min": 121.0, "vibration": "none"}, 3.5},
		{"fw", rules.Inputs{"speed_m_min": 5.0, "vibration": "strong"}, 3.5},
		{"fs", rules.Inputs{"machine": "industrial", "vibration": "none"}, 1.3},
		{"fs", rules.Inputs{"machine": "industrial", "vibration": "light"}, 3},
		{"fs", rules.Inputs{"machine": "machine_tool", "vibration": "none"}, 1.5},
		{"fs", rules.Inputs{"machine": "machine_tool", "vibration": "strong"}, 7},
		{"fc", rules.Inputs{"carriages_per_rail": 2.0}, 0.81},
		{"fc", rules.Inputs{"carriages_per_rail": 5}, 0.61},
		{"fh", nil, 1},
		{"fh", rules.Inputs{"hardness_hrc": 52.5}, 0.575}, // midway between 0.5 and 0.65
		{"fh", rules.Inputs{"hardness_hrc": 39.0}, refused},
		{"ft", rules.Inputs{"temperature_c": 70.0}, 1},
		{"ft", rules.Inputs{"temperature_c": 71.0}, refused},
		{"ft", rules.Inputs{"temperature_c": 100.0, "series": "MSA"}, 1},
		{"ft", rules.Inputs{"temperature_c": -6.0, "series": "TR"}, refused},
		{"fo", rules.Inputs{"speed_m_min": 14.0, "vibration": "light"}, 1.2},
		{"fo", rules.Inputs{"speed_m_min": 15.0, "vibration": "none"}, 1.5},
		{"fo", rules.Inputs{"speed_m_min": 60.0, "vibration": "none"}, 3},
		{"fs_screw", rules.Inputs{"machine": "machine_tool"}, 3},
		{"fs_vee", rules.Inputs{"vibration": "moderate", "environment": "clean"}, 0.4},
		{"reliability", rules.Inputs{"reliability_pct": 95.0}, 0.62},
		{"default_life_h", rules.Inputs{"application": "production"}, 10000},
	} {
		d, err := rules.Default().Decide(c.table, c.in)
		if d.Refused {
			d.Number = refused
		}
		if err != nil || math.Abs(d.Number-c.want) > 1e-9 {
			t.Errorf("%s of %v = %v, %v; want %v", c.table, c.in, d.Number, err, c.want)
		}
	}
}

func BenchmarkAllFactors(b *testing.B) {
	set := rules.Default()
	in := rules.Inputs{
		"topic": "guide", "speed_m_min": 90.0, "vibration": "moderate", "machine": "industrial", "environment": "clean",
		"carriages_per_rail": 2.0, "hardness_hrc": 52.0, "temperature_c": 40.0, "series": "OBR-A", "reliability_pct": 95.0,
	}
	b.ReportAllocs()
	for b.Loop() {
		for _, table := range []string{"fw", "fs", "fc", "fh", "ft", "fo", "fs_screw", "fs_vee", "reliability"} {
			if _, err := set.Decide(table, in); err != nil {
				b.Fatal(err)
			}
		}
	}
}

func parse(t *testing.T, source string) *rules.Set {
	t.Helper()
	set, err := rules.Parse("r.yaml", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func TestAFileReplacesOnlyItsTables(t *testing.T) {
	set := parse(t, table("fw", "speed_m_min <= 15", "1.1", "true", "1.5 + speed_m_min / 200")+"      range: [1.5, 8]\n      note: ours\n")
	got, err := set.Decide("fw", rules.Inputs{"speed_m_min": 100.0})
	want := rules.Decision{Table: "fw", Row: 2, When: "true", Number: 2, Range: []float64{1.5, 8}, Note: rules.Note{"": "ours"}}
	if diff := cmp.Diff(want, got); err != nil || diff != "" {
		t.Error(err, diff)
	}
	if fc, _ := set.Decide("fc", rules.Inputs{"carriages_per_rail": 2.0}); fc.Number != 0.81 || !fc.SafeLow {
		t.Errorf("fc = %+v", fc)
	}
	if set.Version() == rules.Default().Version() {
		t.Error("the version is that of the defaults")
	}
}

func TestVersionIgnoresLayout(t *testing.T) {
	a, b := parse(t, use("2")), parse(t, "# ours\ntables: {fw: [{use: 2.0, when: 'true'}]}")
	if a.Version() != b.Version() {
		t.Errorf("%s differs from %s", a.Version(), b.Version())
	}
}

func TestNoFactorIsMadeUp(t *testing.T) {
	set := parse(t, table("fw", "speed_m_min <= 1200", "2"))
	for _, speed := range []any{5000.0, math.NaN(), "fast"} {
		if d, err := set.Decide("fw", rules.Inputs{"speed_m_min": speed}); err == nil || d.Number != 0 {
			t.Errorf("speed %v gives %+v, %v", speed, d, err)
		}
	}
	if _, err := set.Decide("nothing", nil); err == nil {
		t.Error("a table that does not exist decides")
	}
}

func TestEveryAdviceThatHoldsIsGiven(t *testing.T) {
	set := parse(t, `tables:
  advice:
    - {when: result_life_h > 50000, note: {en: oversized, pt-BR: sobra}}
    - {when: environment == "wet", note: stainless}
    - {when: part endsWith "LE", note: long}
`)
	notes, err := set.Advice(rules.Inputs{"result_life_h": 60000.0, "environment": "clean", "part": "OBR-A 20 LE"})
	if err != nil || len(notes) != 2 || notes[0].In("pt-BR") != "sobra" || notes[1].In("pt-BR") != "long" {
		t.Errorf("got %v, %v", notes, err)
	}
}
