// Package flowtest runs a flow in a test, without the dialog around it.
package flowtest

import (
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
	"github.com/eixo-bot/eixo/rules"
)

// Request reads name=value pairs into a request in English, on the default
// rules and catalogue. An underscore in a part stands for a space: part=OBR-A_25_E.
func Request(t testing.TB, pairs string) flow.Request {
	t.Helper()
	given := slot.Values{}
	for pair := range strings.FieldsSeq(pairs) {
		name, text, _ := strings.Cut(pair, "=")
		def, ok := slot.Lookup(slot.Name(name))
		value := slot.Value{Text: text}
		if def.Dimension == slot.Code {
			value.Text = strings.ReplaceAll(text, "_", " ")
		} else if x, err := strconv.ParseFloat(text, 64); err == nil {
			value = slot.Value{Number: x}
		}
		if !ok || !def.Accepts(value) {
			t.Fatalf("%s is not a valid slot and value", pair)
		}
		given[def.Name] = value
	}
	return flow.Request{Given: given, Rules: rules.Default(), Catalog: catalog.Default(), Lang: wording.English}
}

// Run runs a flow on name=value pairs in every language and in full detail, so
// that a missing message fails the test, and returns the job in English.
func Run(t testing.TB, f flow.Flow, pairs string) *flow.Job {
	t.Helper()
	request := Request(t, pairs)
	request.Detail = true
	for name := range request.Given {
		if !f.Takes(name) {
			t.Fatalf("the %s flow does not take %s", f.Topic, name)
		}
	}
	var english *flow.Job
	for _, request.Lang = range wording.Languages {
		if job := f.Run(request); request.Lang == wording.English {
			english = job
		}
	}
	return english
}

// Figures checks a job's figures, each within a share of the wanted value.
func Figures(t testing.TB, job *flow.Job, tolerance float64, want map[string]float64) {
	t.Helper()
	for name, x := range want {
		if got, ok := job.Result.Figures[name]; !ok || math.Abs(got-x) > tolerance*math.Abs(x) {
			t.Errorf("%s = %v, want %v (status %s)", name, got, x, job.Status)
		}
	}
}
