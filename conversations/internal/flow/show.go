package flow

import (
	"strings"

	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
)

// Label returns a slot's name in words: "curso". A topic may have its own.
func Label(lang string, topic reply.Topic, name slot.Name) string {
	return worded(book.In(lang), "slot", topic, name)
}

// Question returns the question that asks for a slot, naming the unit in which
// a bare number is read.
func Question(lang string, topic reply.Topic, name slot.Name) string {
	say := book.In(lang)
	if text := worded(say, "ask", topic, name); text != "" {
		return text
	}
	def, _ := slot.Lookup(name)
	if unit := unitName(say, slot.UnitFor(def.Dimension, AskingUnit(name)).Symbol); unit != "" {
		return say.T("ask_other.in", "slot", Label(lang, topic, name), "unit", unit)
	}
	return say.T("ask_other", "slot", Label(lang, topic, name))
}

// AskingUnit is the symbol of the unit that Question names, or "" for the slot's own.
func AskingUnit(name slot.Name) string {
	if name == slot.Load {
		return "kg"
	}
	return ""
}

// worded finds kind.topic.slot or else kind.slot. A numbered slot, such as
// mass2_x_mm, has one message for all numbers, under massN_x_mm.
func worded(say wording.Printer, kind string, topic reply.Topic, name slot.Name) string {
	key, n := string(name), ""
	if strings.HasPrefix(key, "mass") || strings.HasPrefix(key, "step") {
		key, n = key[:4]+"N"+key[5:], key[4:5]
	}
	for _, key := range [...]string{kind + "." + string(topic) + "." + key, kind + "." + key} {
		if say.Has(key) {
			return say.T(key, "n", n)
		}
	}
	return ""
}

// Show writes a slot's value in the unit in which it was given: "0,9 m", "vertical".
func Show(lang string, name slot.Name, v slot.Value) string {
	say := book.In(lang)
	def, _ := slot.Lookup(name)
	if def.IsText() {
		if key := "choice." + string(name) + "." + v.Text; say.Has(key) {
			return say.T(key)
		}
		return v.Text
	}
	unit := slot.UnitFor(def.Dimension, v.Unit)
	return quantity(say, say.Digits(unit.FromBase(v.Number), 5), unit.Symbol)
}

// Phrase writes a value with its label, where it needs one: "curso 0,9 m", "vertical".
func Phrase(lang string, topic reply.Topic, name slot.Name, v slot.Value) string {
	say := book.In(lang)
	if key := "phrase." + string(name); say.Has(key) {
		return say.T(key, "value", Show(lang, name, v))
	}
	if def, _ := slot.Lookup(name); def.Dimension == slot.Count {
		if key := "count." + string(topic) + "." + string(name); say.Has(key) {
			return say.Plural(key, int(v.Number))
		}
		return say.Plural("count."+string(name), int(v.Number))
	}
	return Label(lang, topic, name) + " " + Show(lang, name, v)
}

func unitName(say wording.Printer, symbol string) string {
	if key := "unit." + symbol; say.Has(key) {
		return say.T(key)
	}
	return symbol
}

func quantity(say wording.Printer, number, symbol string) string {
	switch symbol {
	case "":
		return number
	case "°":
		return number + symbol
	}
	return number + " " + unitName(say, symbol)
}

// Label returns a slot's name in the job's language.
func (j *Job) Label(name slot.Name) string { return Label(j.Lang, j.Topic, name) }

// Show writes the value in force of a slot.
func (j *Job) Show(name slot.Name) string { return Show(j.Lang, name, j.Values[name]) }

// Phrase writes the value in force of a slot, with its label.
func (j *Job) Phrase(name slot.Name) string { return Phrase(j.Lang, j.Topic, name, j.Values[name]) }

// Unit returns the unit in which results of a dimension are written: the one
// that goes with the user's own values. Someone who gave kg or t reads kgf.
func (j *Job) Unit(d slot.Dimension) slot.Unit {
	typed := func(names ...slot.Name) string {
		for _, name := range names {
			if j.Has(name) {
				return j.Values[name].Unit
			}
		}
		return ""
	}
	var symbol string
	switch d {
	case slot.Force:
		switch symbol = typed(slot.Load, slot.AxialForce, slot.DynamicLoad, slot.Step(1).Force); symbol {
		case "kg", "t", "tf":
			symbol = "kgf"
		case "lb", "oz":
			symbol = "lbf"
		case "g":
			symbol = "N"
		}
	case slot.Length:
		if given := typed(slot.Stroke, slot.Span, slot.A); given == "in" || given == "ft" {
			symbol = "in"
		}
	case slot.Velocity:
		symbol = typed(slot.Speed)
	case slot.Moment:
		symbol = typed(slot.Torque, slot.PeakTorque)
	case slot.Distance:
		symbol = typed(slot.LifeKm)
	}
	return slot.UnitFor(d, symbol)
}

// Quantity writes a result, given in its dimension's base unit, in the user's
// unit: Quantity(slot.Force, 2451.66) may be "250 kgf".
func (j *Job) Quantity(d slot.Dimension, x float64) string {
	unit := j.Unit(d)
	return quantity(j.say, j.say.Number(unit.FromBase(x)), unit.Symbol)
}
