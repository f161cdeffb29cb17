package flow

import (
	"math"

	"github.com/eixo-bot/eixo/internal/slot"
)

var firstStep = slot.Step(1)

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
		switch symbol = typed(slot.Load, slot.AxialForce, slot.DynamicLoad, firstStep.Force); symbol {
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
func (j *Job) Quantity(d slot.Dimension, x float64) string { return j.Rounded(d, x, resultDigits) }

const resultDigits = 4

// Rounded is Quantity with this many significant digits, and every whole one.
func (j *Job) Rounded(d slot.Dimension, x float64, digits int) string {
	unit := j.Unit(d)
	return quantity(j.say.Digits(unit.FromBase(x), digits), unitName(j.say, unit.Symbol))
}

// AtMost is Quantity for a limit. It rounds down, so that the number passes
// when it is typed back.
func (j *Job) AtMost(d slot.Dimension, x float64) string {
	unit := j.Unit(d)
	return j.Quantity(d, unit.ToBase(RoundDown(unit.FromBase(x), resultDigits)))
}

// Times writes a margin. It rounds down, so that a miss never reads as 1.
func (j *Job) Times(margin float64) string { return j.say.Number(RoundDown(margin, 3)) + "×" }

// RoundDown keeps this many significant digits, and every whole one.
func RoundDown(x float64, digits int) float64 {
	if x <= 0 {
		return 0
	}
	const arithmetic = 1 + 1e-10 // 6000 may come out as 5999.9999999
	scale := math.Pow10(max(digits-1-int(math.Floor(math.Log10(x))), 0))
	return math.Floor(x*scale*arithmetic) / scale
}
