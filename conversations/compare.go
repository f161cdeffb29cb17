package conversations

import (
	"math"
	"strings"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
)

// headlines are the figures by which two answers are compared, the first that
// an answer has.
var headlines = []slot.Name{slot.LifeHours, slot.LifeKm}

func answerOf(job *flow.Job) *answer {
	a := &answer{Part: job.Result.Part, Passes: passes(job)}
	for _, name := range headlines {
		if x, ok := job.Result.Figures[string(name)]; ok {
			a.Figure, a.Value = string(name), x
			break
		}
	}
	return a
}

// compare says what changed since the last answer, and what that did.
func (t *turn) compare(previous answer) {
	job := t.job
	if previous.Given.Has(slot.Goal) || job.Has(slot.Goal) {
		return // a limit and a check are not two answers to one question
	}
	var changes []string
	all := previous.Given.Clone()
	for name, value := range job.Given {
		all[name] = value
	}
	for _, name := range all.Names() {
		was, had := previous.Given[name]
		now, has := job.Given[name]
		switch {
		case had && has && was.Any() != now.Any():
			changes = append(changes, flow.Phrase(job.Lang, job.Topic, name, was)+" → "+flow.Show(job.Lang, name, now))
		case has && !had && job.Has(name):
			changes = append(changes, job.Phrase(name))
		case had && !has:
			changes = append(changes, t.say.T("change.without", "value", flow.Phrase(job.Lang, job.Topic, name, was)))
		}
	}
	if len(changes) > 0 {
		t.add(reply.Paragraph, strings.TrimSpace(t.say.T("change", "changes", joined(changes))+" "+t.effect(previous, *answerOf(job))))
	}
}

func (t *turn) effect(was, now answer) string {
	if was.Part == "" {
		return ""
	}
	life := func(a answer) string {
		def, _ := slot.Lookup(slot.Name(a.Figure))
		return t.job.Quantity(def.Dimension, a.Value)
	}
	switch {
	case was.Part != now.Part && was.Figure == "":
		return t.say.T("change.part", "part", was.Part)
	case was.Part != now.Part:
		return t.say.T("change.part_life", "part", was.Part, "life", life(was))
	case was.Figure == "" || was.Figure != now.Figure || was.Value == 0:
		return t.say.T("change.same_part")
	}
	percent := math.Round((now.Value/was.Value - 1) * 100)
	if percent == 0 {
		return t.say.T("change.same_life")
	}
	sign := "+"
	if percent < 0 {
		sign = "−"
	}
	return t.say.T("change.life", "was", life(was), "now", life(now), "percent", sign+t.say.Number(math.Abs(percent)))
}
