package engine

import (
	"errors"
	"fmt"
	"math"
)

// ratedTravel is the distance, in metres, that nine in ten carriages or
// bushings run under their dynamic rating.
const ratedTravel = 50e3

// Rating is what a carriage or a bushing can carry.
type Rating struct {
	Dynamic, Static float64 // N
	// Moment is the static roll, pitch and yaw ratings in N·m, 0 where there is none.
	Moment Vector
	// Lifted is the share of the ratings that is left to a part that is pulled
	// off its rail in any phase. Zero is a part as strong in every direction.
	Lifted float64
}

// Factors correct a rating for the conditions of service. All must be positive.
type Factors struct {
	Hardness    float64 // fh
	Temperature float64 // ft
	Contact     float64 // fc
	Load        float64 // fw, which divides the dynamic rating only
	Reliability float64 // multiplies life; 1 at 90 %
}

// Derating is fh × ft × fc, which multiplies both ratings.
func (f Factors) Derating() float64 { return f.Hardness * f.Temperature * f.Contact }

// The errors of [Loading.Rate] that are about the job and not the caller.
var (
	ErrUnloaded       = errors.New("no load reaches the carriages")
	ErrNoRating       = errors.New("the part has no load rating")
	ErrNoMomentRating = errors.New("a carriage takes a moment for which the part has no rating")
)

// Endurance is how a part fares under a Loading.
type Endurance struct {
	Life         float64 // m
	StaticSafety float64
	// Mean is the cubic mean load of the carriage with the shortest life, and
	// Peak the highest load of the one with the least static safety.
	Mean, Peak GoverningLoad
}

// GoverningLoad is an equivalent load that decides a check.
type GoverningLoad struct {
	Load     float64 // N
	Carriage int     // an index into [Loading.Carriages]
	// Share is the part of the rating that applies: 1, or [Rating.Lifted].
	Share float64
}

func (g GoverningLoad) severity() float64 { return g.Load / g.Share }

// carriageDemand is one carriage's equivalent load over a whole cycle.
type carriageDemand struct {
	peak, mean float64
	cubes      cubicMean
	lifted     bool
}

// Rate returns the life and static safety of a part, each at its worst carriage.
func (l *Loading) Rate(r Rating, f Factors) (Endurance, error) {
	if err := l.accepts(r, f); err != nil {
		return Endurance{}, err
	}
	demands := l.demands
	if demands == nil {
		var room [12]carriageDemand
		demands = l.appendDemands(room[:0], r)
	}
	e := Endurance{Mean: GoverningLoad{Share: 1}, Peak: GoverningLoad{Share: 1}}
	for i, d := range demands {
		share := 1.0
		if d.lifted && r.Lifted > 0 {
			share = r.Lifted
		}
		if mean := (GoverningLoad{d.mean, i, share}); mean.severity() > e.Mean.severity() {
			e.Mean = mean
		}
		if peak := (GoverningLoad{d.peak, i, share}); peak.severity() > e.Peak.severity() {
			e.Peak = peak
		}
	}
	ratio := f.Derating() / f.Load * r.Dynamic / e.Mean.severity()
	e.Life = f.Reliability * ratio * ratio * ratio * ratedTravel
	e.StaticSafety = f.Derating() * r.Static / e.Peak.severity()
	if !finite(e.Life, e.StaticSafety, e.Peak.Load) {
		return Endurance{}, ErrUnloaded
	}
	return e, nil
}

func (l *Loading) accepts(r Rating, f Factors) error {
	if !positive(f.Hardness, f.Temperature, f.Contact, f.Load, f.Reliability) || !nonNegative(r.Lifted) {
		return fmt.Errorf("%w: factors %+v, lifted %v", ErrInput, f, r.Lifted)
	}
	if !positive(r.Dynamic, r.Static) {
		return ErrNoRating
	}
	if l.demands == nil {
		m := l.PeakCarriageMoment()
		if m.X > 0 && !positive(r.Moment.X) || m.Y > 0 && !positive(r.Moment.Y) || m.Z > 0 && !positive(r.Moment.Z) {
			return ErrNoMomentRating
		}
	}
	return nil
}

// loadPerMoment is C0 / M0 for roll, pitch and yaw: the load that stands for
// one N·m on a carriage.
func (r Rating) loadPerMoment() Vector {
	return Vector{quotient(r.Static, r.Moment.X), quotient(r.Static, r.Moment.Y), quotient(r.Static, r.Moment.Z)}
}

// momentLoad is the load that stands for the moments on each carriage.
func (p *PhaseLoad) momentLoad(perMoment Vector) float64 {
	m := p.CarriageMoment
	return math.Abs(m.X)*perMoment.X + math.Abs(m.Y)*perMoment.Y + math.Abs(m.Z)*perMoment.Z
}

// Equivalent is the single load that stands for a carriage's radial load,
// lateral load and moments: |R| + |T| + Σ C0 × M / M0.
func (p *PhaseLoad) Equivalent(carriage int, r Rating) float64 {
	return p.Loads[carriage].size() + p.momentLoad(r.loadPerMoment())
}

func (c CarriageLoad) size() float64 { return math.Abs(c.Radial) + math.Abs(c.Lateral) }

// CarriageLoads returns one carriage's highest equivalent load, and its cubic
// mean over distance.
func (l *Loading) CarriageLoads(carriage int, r Rating) (peak, mean float64) {
	demands := l.demands
	if demands == nil {
		demands = l.appendDemands(nil, r)
	}
	return demands[carriage].peak, demands[carriage].mean
}

// appendDemands appends every carriage's demand to an empty slice.
func (l *Loading) appendDemands(demands []carriageDemand, r Rating) []carriageDemand {
	demands = append(demands, make([]carriageDemand, len(l.Carriages))...)
	perMoment := r.loadPerMoment()
	for i := range l.Phases {
		phase := &l.Phases[i]
		fromMoments := phase.momentLoad(perMoment)
		for carriage, force := range phase.Loads {
			d, load := &demands[carriage], force.size()+fromMoments
			d.cubes.add(load, phase.Distance)
			d.peak = max(d.peak, load)
			d.lifted = d.lifted || force.Radial < -load*1e-12
		}
	}
	for i := range demands {
		demands[i].mean = demands[i].cubes.value()
	}
	return demands
}
