package reading

import (
	"math"
	"slices"

	"github.com/eixo-bot/eixo/internal/slot"
)

func (q *quantity) strength() strength {
	if q.pinned != "" || q.cue == nil {
		return stated
	}
	return q.cue.strength
}

// placeQuantities turns each quantity that no pattern took into a claim.
func (r *reader) placeQuantities() {
	driven := slices.ContainsFunc(r.quantities, func(q quantity) bool { return q.target == slot.Torque || q.target == slot.Power })
	for i := range r.quantities {
		q := &r.quantities[i]
		if q.settled || r.isWrongUnit(q) {
			continue
		}
		if q.pinned == "" && q.cue != nil && len(q.cue.targets) > 1 && q.target == q.cue.targets[0] {
			options := make([]Found, 0, mostOptions)
			for _, t := range q.cue.targets {
				options = append(options, r.found(q, t))
			}
			r.doubt(q, options...)
			continue
		}
		switch q.target {
		case "", nowhere, ownMeaning, aShare, allRollers:
		case nothing:
			q.settled = true
		case slot.Load:
			r.loads = append(r.loads, q)
		case slot.PeakTorque:
			r.place(q, r.peakOrOnlyTorque(q, driven))
		case aBore:
			r.placeBore(q)
		case bothBores, sizeLead, spacings, bothCounts:
			r.placePair(q)
		case bothRamps:
			up, down := slot.Accel, slot.Decel
			if q.unit.measure == slot.Time {
				up, down = slot.RampTime, slot.BrakeTime
			}
			r.place(q, up)
			r.place(q, down)
		default:
			r.place(q, q.target)
		}
	}
}

// isWrongUnit reports and settles a value that is given for a slot of another dimension.
func (r *reader) isWrongUnit(q *quantity) bool {
	if q.bare() {
		return false
	}
	name := q.pinned
	if name == "" {
		before := r.item(r.wordBefore(q.at))
		direct := q.at-r.wordBefore(q.at) == 1 || r.is(q.at-1, tagOf) || r.is(q.at-1, tagIs)
		if before.used || !before.tags.has(tagStrict) || !direct || q.cue != nil && len(q.cue.words) > 0 || r.item(r.wordBefore(q.at)-1).kind == quantityItem && r.cuesFollow {
			return false
		}
		name = before.about
	}
	if def, _ := slot.Lookup(name); fits(q, def) || q.pinned == "" && def.Dimension == slot.Ratio && q.unit.measure == slot.Percent {
		return false
	}
	if sibling := siblingOf(name, q.unit.measure); sibling != "" {
		q.target = sibling
		return false
	}
	q.settled = true
	r.fault(WrongUnit, name, r.typed(q))
	return true
}

func fits(q *quantity, def slot.Def) bool {
	m := q.unit.measure
	return m == def.Dimension || m == slot.Angle && def.Dimension == slot.Celsius || m == slot.Percent && def.Name == slot.Friction ||
		m == travelPerTurn && def.Name == slot.Lead || m == slot.Length && def.Dimension == slot.Distance && q.unit.symbol == "m" ||
		m == cycleCount && def.Name == slot.Cycles && q.n < 1000 || m == pairCount && def.Name == slot.WheelPairs || m == slot.Hours && def.Name == slot.HoursPerDay || m == dayCount && def.Name == slot.DaysPerYear
}

// siblingOf returns the slot that says the same thing as name in another measure, or "".
func siblingOf(name slot.Name, m measure) target {
	switch name {
	case slot.LifeHours, slot.LifeKm, slot.LifeYears, slot.LifeCycles:
		return map[measure]target{slot.Hours: slot.LifeHours, slot.Distance: slot.LifeKm, slot.Years: slot.LifeYears, cycleCount: slot.LifeCycles}[m]
	case slot.Accel:
		return map[measure]target{slot.Time: slot.RampTime}[m]
	case slot.Decel:
		return map[measure]target{slot.Time: slot.BrakeTime}[m]
	case slot.Speed:
		return map[measure]target{slot.Time: slot.MoveTime}[m]
	case slot.Cycles:
		return map[measure]target{slot.Time: aCycleTime, hertz: slot.Cycles}[m]
	case slot.Torque:
		return map[measure]target{slot.Watts: slot.Power}[m]
	}
	return ""
}

// unitFor returns the unit of q, or the one that a bare number has in this slot.
func (r *reader) unitFor(q *quantity, def slot.Def) unit {
	own := slot.UnitFor(def.Dimension, "")
	symbol := own.Symbol
	switch known, isKnown := r.ctx.Known[def.Name]; {
	case !q.bare():
		return q.unit
	case q.pinned != "":
		return unit{}
	case def.Name == r.ctx.Asking && r.ctx.AskingUnit != "":
		symbol = r.ctx.AskingUnit
	case isKnown && known.Unit != "" && near(slot.UnitFor(def.Dimension, known.Unit).ToBase(q.n), known.Number):
		symbol = known.Unit
	case def.Dimension == slot.Force && def.Name == slot.Load:
		symbol = r.cues.bareUnits[slot.Force].symbol
	}
	u := slot.UnitFor(def.Dimension, symbol)
	if u.Symbol == "mm" && isLong(def.Name) && math.Abs(q.n) < 10 && q.n != math.Trunc(q.n) {
		return unitsBySymbol["m"] // nobody means a stroke of 1,2 mm
	}
	if def.Dimension == slot.Length && q.fraction {
		return unitsBySymbol["in"]
	}
	return unit{u.Symbol, u.Dimension, u.Scale, u.Offset}
}

func near(a, b float64) bool { return a < 20*b && b < 20*a }

func isLong(name slot.Name) bool {
	return name == slot.Stroke || name == slot.Span || name == slot.RailLength || name == slot.RailSpacing || name == slot.CarriageSpacing
}

// found returns q as a value of a slot, or of a role that stands for one.
func (r *reader) found(q *quantity, t target) Found {
	name, sign := r.resolve(t)
	def, _ := slot.Lookup(name)
	u, n := r.unitFor(q, def), q.n
	if q.ranged && slices.Contains(r.cues.lowWorse, t) {
		n = q.low
	}
	if q.other != 0 && !def.Accepts(slot.Value{Number: u.toBase(n)}) && def.Accepts(slot.Value{Number: u.toBase(q.other)}) {
		n = q.other
	}
	value := slot.Value{Number: u.toBase(n) * sign}
	switch {
	case t == aCycleTime && q.bare():
		value.Number = 60 / n
	case t == aCycleTime:
		value.Number = 60 / value.Number
	case u.measure == slot.Percent && def.Dimension == slot.Angle:
		value.Number = math.Atan(n/100) * 180 / math.Pi
	case u.measure == hertz:
		value.Number *= 60
	case u.measure == slot.Percent && def.Dimension == slot.Ratio:
		value.Number /= 100
	case u.measure == slot.Length && def.Dimension == slot.Distance:
		value.Number /= 1e6
	case u.measure == def.Dimension:
		value.Unit = u.symbol
	}
	if math.IsInf(value.Number, 0) || math.IsNaN(value.Number) || value.Number == 0 {
		value.Number = 0
	}
	return Found{Slot: name, Value: value, Typed: r.typed(q)}
}

// resolve returns the slot behind a role, and the sign of a force in it. Weight
// acts towards the rails on a table, and along -X or -Y on a lift or a wall.
func (r *reader) resolve(t target) (slot.Name, float64) {
	switch t {
	case aCycleTime:
		return slot.Cycles, 1
	case towards:
		return slot.ForceZ, -1
	case sideways:
		return slot.ForceY, 1
	case downwards, upwards:
		sign := 1.0
		if t == downwards {
			sign = -1
		}
		switch r.word(slot.Orientation) {
		case "vertical":
			return slot.ForceX, sign
		case "wall":
			return slot.ForceY, sign
		case "inverted":
			return slot.ForceZ, -sign
		}
		return slot.ForceZ, sign
	}
	return t, 1
}

func (r *reader) place(q *quantity, t target) {
	f := r.found(q, t)
	if other, unsure := r.otherReading(q, f); unsure {
		r.doubt(q, f, other)
		return
	}
	q.settled = true
	r.propose(f, q.start, q.strength())
	if q.cue != nil && q.pinned == "" {
		r.claims[len(r.claims)-1].fallback, r.claims[len(r.claims)-1].least = q.cue.fallback, q.tags.has(tagLeast)
	}
	if f.Slot == slot.Tilt && f.Value.Number > 0 && q.pinned == "" {
		r.propose(Found{Slot: slot.Orientation, Value: slot.Value{Text: "inclined"}, Typed: f.Typed}, q.start, hinted)
	}
}

// otherReading returns a second reading of q, when the number or its unit leaves room for one.
func (r *reader) otherReading(q *quantity, f Found) (Found, bool) {
	other := f
	asked := f.Slot == r.ctx.Asking && r.ctx.AskingUnit != ""
	switch n := f.Value.Number; {
	case q.padded && n > 0 && (isLong(f.Slot) && n < 20 || (f.Slot == slot.LifeHours || f.Slot == slot.MotorRPM || f.Slot == slot.LifeKm) && n < 100):
		other.Value.Number *= 1000
	case !q.bare() || q.pinned != "" || n <= 0:
		return f, false
	case isLong(f.Slot) && f.Value.Unit == "mm" && n < 10:
		other.Value = slot.Value{Number: n * 1000, Unit: "m"}
	case f.Slot == slot.Speed && f.Value.Unit == "m/min" && !asked && !r.ctx.Known.Has(slot.Speed) && n <= 3:
		other.Value = slot.Value{Number: n * 60, Unit: "m/s"}
	case f.Slot == slot.Speed && f.Value.Unit == "m/min" && !asked && n > 1200:
		f.Value = slot.Value{Number: n / 1000, Unit: "mm/min"}
		return f, true
	case f.Slot == slot.Speed && f.Value.Unit == "m/min" && !asked && n >= 150:
		other.Value = slot.Value{Number: n * 0.06, Unit: "mm/s"}
	case f.Slot == slot.LifeHours && !asked && n <= 30:
		other = Found{Slot: slot.LifeYears, Value: slot.Value{Number: n}, Typed: f.Typed}
	case (f.Slot == slot.DynamicLoad || f.Slot == slot.StaticLoad || f.Slot == slot.AxialForce) && f.Value.Unit == "N" && !asked && !r.ctx.Known.Has(f.Slot):
		other.Value = slot.Value{Number: n * slot.Gravity, Unit: "kgf"}
	default:
		return f, false
	}
	return other, true
}

// placeBore gives a shaft's diameter to the first bore that has none.
func (r *reader) placeBore(q *quantity) {
	if next := r.quantityAt(q.at + 2); q.bare() && next != nil && next.unit.measure == slot.Length {
		q.unit = next.unit // "14 e 15 mm"
	}
	taken := func(name slot.Name) bool {
		from := r.item(q.at).quantity
		return slices.ContainsFunc(r.quantities[max(0, from-lookBack):min(len(r.quantities), from+lookBack)], func(p quantity) bool { return p.target == name && !p.denied })
	}
	others := 0
	for i := q.at + 1; i < q.at+reach; i++ {
		if p := r.quantityAt(i); p != nil && p.target == aBore {
			others++
		}
	}
	switch {
	case taken(slot.Bore1) && taken(slot.Bore2):
		return
	case taken(slot.Bore1), others == 0 && r.ctx.Asking == slot.Bore2 && !taken(slot.Bore2) && !q.tags.has(tagEach):
		q.target = slot.Bore2
	case others == 0 && !taken(slot.Bore2) && (q.tags.has(tagEach) || q.tags.has(tagPlural)):
		r.place(q, slot.Bore2)
		q.target = slot.Bore1
	case others == 0 && !taken(slot.Bore2) && r.ctx.Known.Has(slot.Bore1) && r.ctx.Known.Has(slot.Bore2) && r.out.Topic == "":
		r.doubt(q, r.found(q, slot.Bore1), r.found(q, slot.Bore2))
		return
	default:
		q.target = slot.Bore1
	}
	r.place(q, q.target)
}

func (r *reader) placePair(q *quantity) {
	first, second := slot.Bore1, slot.Bore2
	switch q.target {
	case sizeLead:
		if first, second = slot.Size, slot.Lead; q.second > 100 {
			second = slot.Span
		}
	case bothCounts:
		first, second = slot.Rails, slot.PerRail
	case spacings:
		first, second = slot.CarriageSpacing, slot.RailSpacing
	}
	r.claimNumber(q, first, q.n, q.strength())
	r.claimNumber(q, second, q.second, q.strength())
	if q.third > 0 && q.target == sizeLead {
		r.claimNumber(q, slot.Span, q.third, likely)
	}
}

// peakOrOnlyTorque takes a "maximum torque" that comes alone as the working torque, the safer reading.
func (r *reader) peakOrOnlyTorque(q *quantity, driven bool) target {
	if q.pinned != "" || r.ctx.Known.Has(slot.Torque) || r.isAsked(slot.PeakTorque) || driven {
		return slot.PeakTorque
	}
	return slot.Torque
}
