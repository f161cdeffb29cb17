package guides

import (
	"flag"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
	"github.com/eixo-bot/eixo/rules"
)

// TestMain fixes the seed of the property tests. The flag -rapid.seed replaces it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func run(f flow.Flow, given slot.Values) *flow.Job {
	return f.Run(flow.Request{Given: given, Rules: rules.Default(), Catalog: catalog.Default(), Lang: wording.English})
}

func with(given slot.Values, name slot.Name, value slot.Value) slot.Values {
	changed := given.Clone()
	changed[name] = value
	return changed
}

// drawJob returns a family and a complete, ordinary job for it.
func drawJob(t *rapid.T) (flow.Flow, slot.Values) {
	given := slot.Values{}
	number := func(name slot.Name, low, high int) {
		given[name] = slot.Value{Number: float64(rapid.IntRange(low, high).Draw(t, string(name)))}
	}
	word := func(name slot.Name) {
		def, _ := slot.Lookup(name)
		given[name] = slot.Value{Text: rapid.SampledFrom(def.Choices).Draw(t, string(name))}
	}
	f := rapid.SampledFrom([]flow.Flow{Guide, bushingFlow, veeFlow}).Draw(t, "flow")
	number(slot.Load, 10, 20000)
	number(slot.LifeKm, 10, 20000)
	word(slot.Vibration)
	if f.Topic == reply.Vee {
		word(slot.Layout)
		number(slot.A, 0, 500)
		number(slot.B, 50, 500)
		return f, given
	}
	word(slot.Orientation)
	word(slot.TiltAxis)
	number(slot.Tilt, 0, 90)
	number(slot.Rails, 1, 2)
	number(slot.PerRail, 1, 6)
	number(slot.CarriageSpacing, 100, 1000)
	number(slot.RailSpacing, 100, 1000)
	number(slot.X, -300, 300)
	number(slot.Y, -300, 300)
	number(slot.Z, 1, 300)
	number(slot.Stroke, 50, 3000)
	number(slot.Speed, 1, 150)
	number(slot.Accel, 1, 20)
	return f, given
}

func TestThePartChosenPassesItsOwnCheck(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, given := drawJob(t)
		chosen := run(f, given)
		if chosen.Status != reply.Answered {
			return
		}
		for _, part := range append(chosen.Result.Alternatives, reply.Alternative{Part: chosen.Result.Part, Figures: chosen.Result.Figures}) {
			checked := run(f, with(given, slot.Part, slot.Value{Text: part.Part}))
			if verdictOf(checked) != "passes" || checked.Result.Figures["life_km"] != part.Figures["life_km"] {
				t.Fatalf("%s was offered, and its check says:\n%s", part.Part, textOf(checked))
			}
		}
	})
}

func TestMoreLoadNeverGivesMoreLifeOrAWeakerPart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, given := drawJob(t)
		heavier := with(given, slot.Load, slot.Value{Number: given.Number(slot.Load) * rapid.Float64Range(1.001, 5).Draw(t, "times")})
		light, heavy := run(f, given), run(f, heavier)
		if heavy.Status != reply.Answered {
			return
		}
		if light.Status != reply.Answered {
			t.Fatalf("only the heavier load fits:\n%s", textOf(light))
		}
		small, large := catalog.Default().Part(light.Result.Part), catalog.Default().Part(heavy.Result.Part)
		// When no standard part is left, the next line starts again from its own smallest that passes.
		if small.Series == large.Series && strings.Count(small.Code, "L") == strings.Count(large.Code, "L") && large.Size < small.Size {
			t.Fatalf("%s for the lighter load, %s for the heavier", small.Code, large.Code)
		}
		if same := run(f, with(heavier, slot.Part, slot.Value{Text: small.Code})); same.Result.Figures["life_km"] >= light.Result.Figures["life_km"] {
			t.Fatalf("%s lasts no less under more load", small.Code)
		}
	})
}

func TestUnitsDoNotMatter(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, given := drawJob(t)
		typed := given.Clone()
		for _, name := range given.Names() {
			def, _ := slot.Lookup(name)
			if unit := rapid.SampledFrom(slot.Units()).Draw(t, "unit"); unit.Dimension == def.Dimension || name == slot.Load {
				typed[name] = slot.Value{Number: given.Number(name), Unit: unit.Symbol}
			}
		}
		want, got := run(f, given).Result, run(f, typed).Result
		if diff := cmp.Diff(want.Figures, got.Figures); diff != "" || want.Part != got.Part {
			t.Fatalf("%s against %s\n%s", want.Part, got.Part, diff)
		}
	})
}

func TestTheMostLoadPassesAndMoreDoesNot(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, given := drawJob(t)
		chosen := run(f, given)
		if chosen.Status != reply.Answered {
			return
		}
		given[slot.Part] = slot.Value{Text: chosen.Result.Part}
		most := run(f, with(given, slot.Goal, slot.Value{Text: goalLoad})).Result.Figures["permitted_load_n"]
		for times, want := range map[float64]string{0.999: "passes", 1.001: "fails"} {
			if got := verdictOf(run(f, with(given, slot.Load, slot.Value{Number: most * times}))); got != want {
				t.Fatalf("%v × the most load of %v N %s", times, most, got)
			}
		}
	})
}

// drawValue returns any value that a slot accepts, its extremes included.
func drawValue(t *rapid.T, name slot.Name) slot.Value {
	switch def, _ := slot.Lookup(name); def.Dimension {
	case slot.Code:
		return slot.Value{Text: rapid.SampledFrom(catalog.Default().Parts()).Draw(t, "part").Code}
	case slot.Choice:
		return slot.Value{Text: rapid.SampledFrom(def.Choices).Draw(t, string(name))}
	case slot.Count:
		return slot.Value{Number: float64(rapid.IntRange(int(def.Min), int(def.Max)).Draw(t, string(name)))}
	default:
		return slot.Value{Number: rapid.Float64Range(def.Min, def.Max).Draw(t, string(name))}
	}
}

func TestAnyAcceptedValuesGetASoundAnswer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		f, given := drawJob(t)
		if f.Topic == reply.Bushing && rapid.Bool().Draw(t, "compare") {
			f = kindsFlow
		}
		for _, name := range rapid.SliceOfN(rapid.SampledFrom(f.Slots), 0, 10).Draw(t, "slots") {
			if given[name] = drawValue(t, name); rapid.IntRange(0, 3).Draw(t, "drop") == 0 {
				delete(given, name)
			}
		}
		lang := rapid.SampledFrom(wording.Languages).Draw(t, "language")
		j := f.Run(flow.Request{Given: given, Rules: rules.Default(), Catalog: catalog.Default(), Lang: lang, Detail: true})
		// Printer writes a number that is not finite as a dash.
		text := textOf(j) + fmt.Sprint(j.Pictures, j.Checks)
		for _, fault := range []string{"—", "NaN", "Inf ", "Inf}", "invalid input"} {
			if strings.Contains(text, fault) {
				t.Fatalf("%q in:\n%s", fault, text)
			}
		}
		if j.Status != reply.Asking && len(j.Body) == 0 {
			t.Fatalf("status %s with nothing to say", j.Status)
		}
		if life := j.Result.Figures["life_km"]; verdictOf(j) == "passes" && (!(life > 0) || math.IsInf(life, 0) || j.Result.Figures["static_safety"] == 0) {
			t.Fatalf("a pass without figures:\n%s", text)
		}
	})
}
