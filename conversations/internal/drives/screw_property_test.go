package drives

import (
	"flag"
	"fmt"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/internal/flow/flowtest"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
)

// TestMain fixes the seed, which -rapid.seed may still replace.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

// forAnyJob runs a property on complete screw jobs, about half of which have an answer.
func forAnyJob(t *testing.T, property func(*rapid.T, flow.Request)) {
	rapid.Check(t, func(rt *rapid.T) {
		pick := func(name string, of ...string) string {
			return name + "=" + rapid.SampledFrom(of).Draw(rt, name) + " "
		}
		pairs := fmt.Sprintf("load_n=%d speed_m_min=%d stroke_mm=%d life_h=%d ", rapid.IntRange(10, 30000).Draw(rt, "load"),
			rapid.IntRange(1, 50).Draw(rt, "speed"), rapid.IntRange(50, 2500).Draw(rt, "stroke"), rapid.IntRange(100, 30000).Draw(rt, "life")) +
			pick("orientation", "horizontal", "vertical") + pick("mounting", "fixed-fixed", "fixed-supported", "fixed-free") +
			pick("axial_force_n", "0", "800") + pick("accel_m_s2", "0.5", "5")
		property(rt, flowtest.Request(t, pairs))
	})
}

func with(request flow.Request, name slot.Name, value slot.Value) flow.Request {
	request.Given = request.Given.Clone()
	request.Given[name] = value
	return request
}

func TestEveryNutOfferedPassesItsOwnCheck(t *testing.T) {
	forAnyJob(t, func(t *rapid.T, request flow.Request) {
		j := screwFlow.Run(request)
		if j.Status == reply.NoFit {
			return
		}
		for _, offer := range append(j.Result.Alternatives, reply.Alternative{Part: j.Result.Part, Figures: j.Result.Figures}) {
			check := screwFlow.Run(with(request, slot.Part, slot.Value{Text: offer.Part}))
			if !passed(check) || check.Result.Figures["life_h"] != offer.Figures["life_h"] {
				t.Fatalf("%s: %s", offer.Part, reply.Plain(check.Body))
			}
		}
	})
}

// With the lead free, more load may move to a longer lead on a thinner screw.
func TestMoreLoadNeverGivesASmallerNutOfOneLead(t *testing.T) {
	forAnyJob(t, func(t *rapid.T, request flow.Request) {
		request = with(request, slot.Lead, slot.Value{Number: rapid.SampledFrom([]float64{5, 10, 20}).Draw(t, "lead")})
		more := request.Given.Number(slot.Load) * rapid.Float64Range(1, 5).Draw(t, "more")
		size := func(j *flow.Job) float64 {
			if j.Status == reply.NoFit {
				return math.Inf(1)
			}
			return j.Catalog.Part(j.Result.Part).Size
		}
		if light, heavy := screwFlow.Run(request), screwFlow.Run(with(request, slot.Load, slot.Value{Number: more})); size(heavy) < size(light) {
			t.Fatalf("%s for the lighter load, %s for the heavier", light.Result.Part, heavy.Result.Part)
		}
	})
}

func TestTheUnitsOfAnAnswerDoNotChangeIt(t *testing.T) {
	forAnyJob(t, func(t *rapid.T, request flow.Request) {
		imperial := request
		for name, unit := range map[slot.Name]string{slot.Load: "lb", slot.Stroke: "in", slot.Speed: "in/s"} {
			imperial = with(imperial, name, slot.Value{Number: request.Given.Number(name), Unit: unit})
		}
		a, b := screwFlow.Run(request).Result, screwFlow.Run(imperial).Result
		if a.Part != b.Part || a.Figures["life_h"] != b.Figures["life_h"] {
			t.Fatalf("%+v against %+v", a, b)
		}
	})
}

// Any plausible values at all get a reasoned reply, in full detail.
func TestNoValuesBreakAFlow(t *testing.T) {
	parts := []string{"OBR-SFUR-1605-4", "OBR-SFUR-8010-4", "9RFSB1405-2.5P", "JM2-40", "BK15", "OBR-A 25 E", "nothing"}
	for _, f := range Flows {
		names := slices.DeleteFunc(slices.Clone(f.Slots), func(name slot.Name) bool { return slices.Contains(stepSlots[8:], name) })
		rapid.Check(t, func(rt *rapid.T) {
			request := flowtest.Request(t, "load_n=2000 speed_m_min=10 stroke_mm=500 life_h=5000 torque_nm=3")
			request.Detail, request.Lang = true, rapid.SampledFrom(wording.Languages).Draw(rt, "lang")
			for _, name := range rapid.SliceOfN(rapid.SampledFrom(names), 0, 8).Draw(rt, "slots") {
				switch def, _ := slot.Lookup(name); def.Dimension {
				case slot.Code:
					request.Given[name] = slot.Value{Text: rapid.SampledFrom(parts).Draw(rt, "part")}
				case slot.Choice:
					request.Given[name] = slot.Value{Text: rapid.SampledFrom(def.Choices).Draw(rt, string(name))}
				case slot.Count:
					request.Given[name] = slot.Value{Number: def.Max}
				default:
					request.Given[name] = slot.Value{Number: rapid.Float64Range(def.Min, def.Max).Draw(rt, string(name))}
				}
			}
			j := f.Run(request)
			text := reply.Plain(slices.Concat(j.Body, j.Working))
			broken := slices.ContainsFunc([]string{"invalid input", "—", "%!"}, func(sign string) bool { return strings.Contains(text, sign) })
			if broken || text == "" && len(j.Missing) == 0 {
				rt.Fatalf("%s %v:\n%s", f.Topic, request.Given, text)
			}
		})
	}
}

func BenchmarkScrew(b *testing.B) {
	for name, pairs := range map[string]string{
		"choice": horizontal + "stroke_mm=1000 accel_m_s2=2",
		"no_fit": "load_n=500 speed_m_min=40 life_h=5000 span_mm=4000",
	} {
		b.Run(name, func(b *testing.B) {
			request := flowtest.Request(b, pairs)
			for b.Loop() {
				screwFlow.Run(request)
			}
		})
	}
}
