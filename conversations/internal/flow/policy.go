package flow

import (
	"slices"

	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/rules"
)

// Decision is what a table gave for a slot.
type Decision struct {
	rules.Decision
	Slot slot.Name
	// Overridden is set when the user's own value was used instead.
	Overridden bool
}

// Default fills an empty slot from the table default_<slot>.
func (j *Job) Default(name slot.Name) {
	if j.Has(name) {
		return
	}
	if d, ok := j.decide("default_"+string(name), nil); ok {
		j.Assume(name, slot.Value{Number: d.Number, Text: d.Text})
		j.record(Decision{Decision: d, Slot: name})
	}
}

// HasDefault reports whether the rules have a default for the slot.
func (j *Job) HasDefault(name slot.Name) bool { return j.Rules.Has("default_" + string(name)) }

// Factor fills a slot from a table and returns it. The user's own value wins,
// even where the table refuses, with a warning if it is less safe than the
// table's range. Extra holds more variables for the table, in pairs of name and
// value.
func (j *Job) Factor(name slot.Name, table string, extra ...any) float64 {
	if !j.Given.Has(name) {
		d, ok := j.decide(table, extra)
		if ok {
			j.Assume(name, slot.Value{Number: d.Number})
			j.record(Decision{Decision: d, Slot: name})
		}
		return d.Number
	}
	own := j.Given.Number(name)
	d, err := j.consult(table, extra)
	if err != nil {
		j.fail(err)
		return 0
	}
	j.record(Decision{Decision: d, Slot: name, Overridden: true})
	if d.Refused {
		j.Warn(string(name)+"_outside_rules", j.say.T("factor.outside", "value", j.Phrase(name), "note", d.Note.In(j.Lang)))
	} else if lessSafe(own, d) {
		j.Warn(string(name)+"_less_safe", j.say.T("factor.less_safe", "value", j.Phrase(name), "range", j.rangeOf(d)))
	}
	return own
}

func lessSafe(own float64, d rules.Decision) bool {
	const slack = 1e-9
	low, high := d.Number, d.Number
	if len(d.Range) == 2 {
		low, high = d.Range[0], d.Range[1]
	}
	if d.SafeLow {
		return own > high+slack
	}
	return own < low-slack
}

// SpeedFactor is Factor for a table that depends on the speed. The row is chosen
// by the peak, in m/min, or by the mean of 2 × stroke × cycles if that is
// higher, and with neither by the rules' assumed speed. The answer says when it
// was not the peak.
func (j *Job) SpeedFactor(name slot.Name, table string, peak float64, extra ...any) float64 {
	speed, key := peak, ""
	if mean := 2 * j.Number(slot.Stroke) / 1000 * j.Number(slot.Cycles); mean > peak*TypedRounding {
		speed, key = mean, "assumption.mean_speed"
	} else if peak == 0 {
		speed, key = j.Policy("assumed_speed"), "assumption.speed"
	}
	if key != "" && !j.Given.Has(name) {
		j.Suppose(j.say.T(key, "speed", speed))
	}
	return j.Factor(name, table, append([]any{string(slot.Speed), speed}, extra...)...)
}

// Peek returns the number that a table would give, without tying the answer to
// it, or 0 where the table fails or refuses. Extra is as for Factor.
func (j *Job) Peek(table string, extra ...any) float64 {
	d, err := j.consult(table, extra)
	if err != nil || d.Refused {
		return 0
	}
	return d.Number
}

// Policy returns a number from a table that fills no slot, such as a limit or
// a constant. Extra is as for Factor.
func (j *Job) Policy(table string, extra ...any) float64 {
	d, _ := j.decide(table, extra)
	return d.Number
}

// Decide is Policy with the whole decision, for a table of words or a note
// that the answer quotes.
func (j *Job) Decide(table string, extra ...any) rules.Decision {
	d, _ := j.decide(table, extra)
	return d
}

func (j *Job) decide(table string, extra []any) (rules.Decision, bool) {
	d, err := j.consult(table, extra)
	if err == nil && d.Refused {
		err = refusal(j.say.T("rule_refuses", "note", d.Note.In(j.Lang), "table", table, "row", d.Row))
	}
	if err != nil {
		j.fail(err)
		return rules.Decision{}, false
	}
	return d, true
}

// consult lends the extra variables to the job's own for one decision, which
// costs less than a copy of them all.
func (j *Job) consult(table string, extra []any) (rules.Decision, error) {
	if len(extra) < 2 {
		return j.Rules.Decide(table, j.inputs)
	}
	name, _ := extra[0].(string)
	own, had := j.inputs[name]
	j.inputs[name] = extra[1]
	d, err := j.consult(table, extra[2:])
	if j.inputs[name] = own; !had {
		delete(j.inputs, name)
	}
	return d, err
}

func (j *Job) fail(err error) {
	if j.err == nil {
		j.err = err
	}
}

func (j *Job) record(d Decision) {
	at := slices.IndexFunc(j.Decisions, func(other Decision) bool { return other.Table == d.Table })
	if at < 0 {
		j.Decisions = append(j.Decisions, d)
	} else {
		j.Decisions[at] = d
	}
}

// advise adds the owner's advice that applies to the answer.
func (j *Job) advise() {
	if j.Result.Part != "" {
		j.inputs[string(slot.Part)] = j.Result.Part
	}
	for name, x := range j.Result.Figures {
		j.inputs["result_"+name] = x
	}
	notes, err := j.Rules.Advice(j.inputs)
	j.fail(err)
	for _, note := range notes {
		j.Warn("advice", note.In(j.Lang))
	}
}

// Explain says which row of which table gave a decision, with its range and note.
func (j *Job) Explain(d Decision) string {
	text := j.say.T("decision.row", "table", d.Table, "row", d.Row)
	if len(d.Range) == 2 {
		text += ", " + j.say.T("decision.range", "range", j.rangeOf(d.Decision))
	} else if d.Overridden && !d.Refused {
		text += ", " + j.rangeOf(d.Decision)
	}
	if note := d.Note.In(j.Lang); note != "" {
		text += ": " + note
	}
	if d.When != "true" && d.When != "" {
		text += " [" + d.When + "]"
	}
	if d.Overridden {
		return j.say.T("decision.overridden", "rule", text)
	}
	return text
}

// Decided returns the value that a decision put in force, with its label. An
// axis has two values of fs, so it may differ from the slot's.
func (j *Job) Decided(d Decision) string {
	if d.Overridden {
		return j.Phrase(d.Slot)
	}
	return Phrase(j.Lang, j.Topic, d.Slot, slot.Value{Number: d.Number, Text: d.Text})
}

func (j *Job) rangeOf(d rules.Decision) string {
	if len(d.Range) != 2 || d.Range[0] == d.Range[1] {
		return j.say.Number(d.Number)
	}
	return j.say.T("range", "low", d.Range[0], "high", d.Range[1])
}
