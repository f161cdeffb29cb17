package flow

import (
	"slices"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/engine"
	"github.com/eixo-bot/eixo/internal/slot"
)

// What every family says is worded here, so that their answers read alike.

// Lasts words the verdict on a part that outlives what was asked.
func (j *Job) Lasts(part, life, needed string, margin float64) string {
	return j.say.T("verdict.lasts", "part", part, "life", life, "needed", needed, "margin", j.Times(margin))
}

// Reject concludes that a part fails.
func (j *Job) Reject(code, name, why string) {
	j.Summary = j.say.T("verdict.fails", "part", name, "why", why)
	j.Conclude(code, false, j.Summary)
}

// FitNothing concludes that no part of the catalogue passes.
func (j *Job) FitNothing(verdict string) {
	j.Conclude("", false, verdict)
	j.Status, j.Summary = reply.NoFit, verdict
}

// LeastMargin words the check that governs.
func (j *Job) LeastMargin(check string, margin float64) string {
	return j.say.T("verdict.least_margin", "check", check, "margin", j.Times(margin))
}

// AddTable adds the rows to the body, if there are any.
func (j *Job) AddTable(rows [][]string) {
	if len(rows) > 0 {
		j.Body = append(j.Body, reply.Block{Kind: reply.Table, Rows: rows})
	}
}

// AddList adds the items under a heading, if there are any.
func (j *Job) AddList(heading string, items []string) {
	if len(items) > 0 {
		j.Add(reply.Heading, heading)
		j.Body = append(j.Body, reply.Block{Kind: reply.List, Items: items})
	}
}

// AddRemedies lists changes of which any one makes the job pass.
func (j *Job) AddRemedies(remedies []string) { j.AddList(j.say.T("remedies"), remedies) }

// Ignore says that the slots, where the user gave them, have no bearing on this case.
func (j *Job) Ignore(names ...slot.Name) {
	var phrases []string
	for _, name := range names {
		if j.Given.Has(name) && j.Has(name) {
			phrases = append(phrases, j.Phrase(name))
		}
	}
	if len(phrases) > 0 {
		j.Warn("ignored", j.say.T("ignored", "values", j.say.List(phrases)))
	}
}

// Cite shows the catalogue's caveats on a part that the answer rests on. The part may be nil.
func (j *Job) Cite(part *catalog.Part) {
	if part == nil {
		return
	}
	for _, note := range part.SizingNotes() {
		j.Warn(note.Code, note.In(j.Lang))
	}
}

// Obstruct warns that the layout cannot be built as it was described. The part
// and its figures stand, but the answer has no order code.
func (j *Job) Obstruct(code, text string) {
	j.Warn(code, text)
	if !slices.Contains(j.Obstacles, text) {
		j.Obstacles = append(j.Obstacles, text)
	}
}

// TypedRounding is the ratio by which two values that the user rounded may disagree.
const TypedRounding = 1.005

// CheckSpan refuses a stroke that is longer than the span it runs in, unless
// the span is the question.
func (j *Job) CheckSpan() error {
	if j.Has(slot.Span) && j.Text(slot.Goal) != "max_span" && j.Number(slot.Stroke) > j.Number(slot.Span)*TypedRounding {
		return j.Refuse(j.say.T("span_too_short", "stroke", j.Show(slot.Stroke), "span", j.Show(slot.Span)))
	}
	return nil
}

// PhaseName names a phase of a round trip.
func (j *Job) PhaseName(p engine.Phase) string {
	way := "phase.out"
	if p.Direction < 0 {
		way = "phase.back"
	}
	return j.say.T(way, "stage", j.say.T("stage."+string(p.Stage)))
}
