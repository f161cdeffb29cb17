package drives

import (
	"slices"
	"strings"
	"testing"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/internal/flow/flowtest"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

type numbers = map[string]float64

// example is a job and what its answer must hold. Its figures come from the
// catalogue's examples and tables, by hand.
type example struct {
	name, given string

	status   reply.Status // Answered unless set
	part     string
	fails    bool
	governs  string
	figures  numbers
	missing  []slot.Name
	warnings []string // codes that must be there
	says     []string // in the body or the warnings
}

func run(t *testing.T, f flow.Flow, examples []example) {
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			j := flowtest.Run(t, f, e.given)
			e.compare(t, j)
			if t.Failed() {
				t.Logf("%s\n%v", reply.Plain(j.Body), j.Result.Warnings)
			}
		})
	}
}

func (e example) compare(t *testing.T, j *flow.Job) {
	switch {
	case e.missing != nil:
		e.status = reply.Asking
	case e.status == "":
		e.status = reply.Answered
	}
	if j.Status != e.status || j.Result.Part != e.part || !slices.Equal(j.Missing, e.missing) {
		t.Errorf("%s, part %q, missing %v; want %s, %q, %v", j.Status, j.Result.Part, j.Missing, e.status, e.part, e.missing)
	}
	if failed := j.Result.Passes != nil && !*j.Result.Passes; failed != (e.fails || e.status == reply.NoFit) {
		t.Errorf("fails: %v", failed)
	}
	if e.governs != "" && j.Result.Governs != e.governs {
		t.Errorf("%s governs, want %s", j.Result.Governs, e.governs)
	}
	flowtest.Figures(t, j, 0.001, e.figures)
	for _, code := range e.warnings {
		if !slices.ContainsFunc(j.Result.Warnings, func(w reply.Warning) bool { return w.Code == code }) {
			t.Errorf("no warning %s", code)
		}
	}
	text := strings.Join(strings.Fields(reply.Plain(j.Body)), " ")
	for _, w := range j.Result.Warnings {
		text += " " + w.Text
	}
	for _, want := range e.says {
		if !strings.Contains(text, want) {
			t.Errorf("does not say %q", want)
		}
	}
}
