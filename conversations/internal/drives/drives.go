// Package drives holds the flows for what moves an axis: ball screws with their
// end supports, couplings, and a whole axis as a bill of materials.
package drives

import (
	"embed"
	"math"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
)

// Flows are the screw, coupling and axis flows.
var Flows = []flow.Flow{screwFlow, couplingFlow, axisFlow}

//go:embed messages
var messages embed.FS

var book = wording.NewBook(messages)

// Slots and catalogues have their own units. Multiplying by one of these gives
// the engine's SI, and dividing comes back.
const (
	mm     = 1e-3
	km     = 1e3
	minute = 60.0
	hour   = 3600.0
	rpm    = 1 / minute
	degree = math.Pi / 180
)

// answer is a job with the words of this package.
type answer struct {
	*flow.Job
	say wording.Printer
}

func answering(j *flow.Job) answer { return answer{j, book.In(j.Lang)} }

// These write an SI value in the user's unit.
func (a answer) force(x float64) string    { return a.Quantity(slot.Force, x) }
func (a answer) torque(x float64) string   { return a.Quantity(slot.Moment, x) }
func (a answer) length(x float64) string   { return a.Quantity(slot.Length, x/mm) }
func (a answer) speed(x float64) string    { return a.Quantity(slot.Velocity, x*minute) }
func (a answer) rotation(x float64) string { return a.Quantity(slot.Rotation, x/rpm) }
func (a answer) hours(x float64) string    { return a.Quantity(slot.Hours, x/hour) }
func (a answer) distance(x float64) string { return a.Quantity(slot.Distance, x/km) }

// atMost writes a limit, given in its dimension's base unit. It rounds down, so
// that the number passes when it is typed back.
func (a answer) atMost(d slot.Dimension, x float64) string {
	unit := a.Unit(d)
	return a.Quantity(d, unit.ToBase(roundDown(unit.FromBase(x), 4)))
}

// times writes a margin. It rounds down, so that a miss never reads as 1.
func (a answer) times(margin float64) string { return a.say.Number(roundDown(margin, 3)) + "×" }

// roundDown keeps this many significant digits, and every whole one.
func roundDown(x float64, digits int) float64 {
	if x <= 0 {
		return 0
	}
	const arithmetic = 1 + 1e-10 // 6000 may come out as 5999.9999999
	scale := math.Pow10(max(digits-1-int(math.Floor(math.Log10(x))), 0))
	return math.Floor(x*scale*arithmetic) / scale
}

// ignore says which of these slots the user gave to no effect.
func (a answer) ignore(names ...slot.Name) {
	var phrases []string
	for _, name := range names {
		if a.Given.Has(name) && a.Has(name) {
			phrases = append(phrases, a.Phrase(name))
		}
	}
	if len(phrases) > 0 {
		a.Warn("ignored", a.say.T("ignored", "values", a.say.List(phrases)))
	}
}

// cite shows the catalogue's caveats on a part that the answer rests on.
func (a answer) cite(part *catalog.Part) {
	for _, note := range part.SizingNotes() {
		a.Warn(note.Code, note.In(a.Lang))
	}
}

// namedPart returns the catalogue's row for the part slot, or nil.
func (a answer) namedPart() *catalog.Part { return a.Catalog.Part(a.Text(slot.Part)) }

// word writes one of a slot's choices.
func (a answer) word(name slot.Name, choice string) string {
	return flow.Show(a.Lang, name, slot.Value{Text: choice})
}

func passed(j *flow.Job) bool { return j != nil && j.Result.Passes != nil && *j.Result.Passes }
