package guides

import (
	"cmp"
	"slices"
	"strings"
	"testing"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/internal/flow/flowtest"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

type figures = map[string]float64

// example is a request and what its answer must hold. An empty field is not
// checked, except that status defaults to Answered.
type example struct {
	name, given string
	status      reply.Status
	asks        string // the missing slots, in order
	part        string
	verdict     string // "passes", "fails", or "open" for neither
	figures     figures
	also        []string // all the alternatives, in order
	warns       string   // warning codes; one that starts with "-" must be absent
	says        []string // in the body, the assumptions or the working
	omits       []string // in none of them
}

func runExamples(t *testing.T, f flow.Flow, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			j := flowtest.Run(t, f, e.given)
			text := textOf(j)
			same := func(what, got, want string) {
				if want != "" && got != want {
					t.Errorf("%s: %q, want %q", what, got, want)
				}
			}
			status := cmp.Or(e.status, reply.Answered)
			if e.asks != "" {
				status = reply.Asking
			}
			same("status", string(j.Status), string(status))
			same("asks", joined(j.Missing, func(name slot.Name) string { return string(name) }), e.asks)
			same("part", j.Result.Part, e.part)
			same("verdict", verdictOf(j), e.verdict)
			same("alternatives", joined(j.Result.Alternatives, func(a reply.Alternative) string { return a.Part }), strings.Join(e.also, " "))
			flowtest.Figures(t, j, 0.005, e.figures)
			for code := range strings.FieldsSeq(e.warns) {
				code, absent := strings.CutPrefix(code, "-")
				if absent == slices.ContainsFunc(j.Result.Warnings, func(w reply.Warning) bool { return w.Code == code }) {
					t.Errorf("warning %s: want present = %v", code, !absent)
				}
			}
			for _, phrase := range e.says {
				if !strings.Contains(text, phrase) {
					t.Errorf("does not say %q", phrase)
				}
			}
			for _, phrase := range e.omits {
				if strings.Contains(text, phrase) {
					t.Errorf("says %q", phrase)
				}
			}
			if t.Failed() {
				t.Log(text)
			}
		})
	}
}

func joined[T any](items []T, word func(T) string) string {
	words := make([]string, len(items))
	for i, item := range items {
		words[i] = word(item)
	}
	return strings.Join(words, " ")
}

func verdictOf(j *flow.Job) string {
	switch {
	case j.Result.Passes == nil:
		return "open"
	case *j.Result.Passes:
		return "passes"
	}
	return "fails"
}

func textOf(j *flow.Job) string {
	warnings := joined(j.Result.Warnings, func(w reply.Warning) string { return w.Text })
	return strings.Join([]string{reply.Plain(j.Body), warnings, strings.Join(j.Assumptions, " · "), reply.Plain(j.Working)}, "\n")
}
