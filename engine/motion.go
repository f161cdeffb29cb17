package engine

import (
	"fmt"
	"math"
)

// Motion is a round trip: out along +X, and back.
type Motion struct {
	Stroke float64 // m, one way
	Speed  float64 // m/s, the peak that is asked for
	// Accel and Decel are in m/s², both positive. Zero is a ramp that is not
	// modelled: it takes no distance and adds no load.
	Accel, Decel float64
}

// Stage is what the table is doing during a Phase.
type Stage string

// The stages of a stroke.
const (
	Accelerate Stage = "accelerate"
	Cruise     Stage = "cruise"
	Brake      Stage = "brake"
)

// Phase is a stretch of a round trip with constant acceleration.
type Phase struct {
	Stage     Stage
	Direction float64 // +1 out, −1 back
	Accel     float64 // m/s² along +X: braking on the way back is positive
	Distance  float64 // m
	Duration  float64 // s; 0 when the speed is not known
}

// Profile is a Motion cut into phases.
type Profile struct {
	// Phases run out and then back. A stage of no length is left out, so there
	// are two, four or six.
	Phases []Phase
	// Peak is the speed that is reached, in m/s.
	Peak float64
	// Triangular is set when the stroke is too short to reach the speed asked for.
	Triangular bool
	// Duration is the time of a round trip without pauses, or 0 when the speed is not known.
	Duration float64
}

// Profile cuts the motion into phases. Without ramps the speed may be zero, for
// not known. With ramps and no speed the table never cruises, which is the most
// that those ramps can load it.
func (m Motion) Profile() (Profile, error) {
	if !positive(m.Stroke) || !nonNegative(m.Speed, m.Accel, m.Decel) {
		return Profile{}, fmt.Errorf("%w: motion %+v", ErrInput, m)
	}
	// Each ramp takes speed² × its reach in distance.
	upReach, downReach := quotient(0.5, m.Accel), quotient(0.5, m.Decel)
	p := Profile{Peak: m.Speed, Phases: make([]Phase, 0, 6)}
	if highest := math.Sqrt(quotient(m.Stroke, upReach+downReach)); highest > 0 && (m.Speed == 0 || m.Speed > highest) {
		p.Peak, p.Triangular = highest, true
	}
	up, down := upReach*p.Peak*p.Peak, downReach*p.Peak*p.Peak
	cruise := m.Stroke - up - down
	if p.Triangular {
		cruise = 0
	}
	for _, direction := range [...]float64{1, -1} {
		for _, phase := range [...]Phase{
			{Accelerate, direction, direction * m.Accel, up, quotient(p.Peak, m.Accel)},
			{Cruise, direction, 0, cruise, quotient(cruise, p.Peak)},
			{Brake, direction, -direction * m.Decel, down, quotient(p.Peak, m.Decel)},
		} {
			if phase.Distance > 0 {
				p.Phases = append(p.Phases, phase)
				p.Duration += phase.Duration
			}
		}
	}
	if len(p.Phases) == 0 || !finite(p.Duration, up, down) {
		return Profile{}, fmt.Errorf("%w: motion %+v", ErrInput, m)
	}
	return p, nil
}

// cubicMean accumulates the mean that rolling fatigue follows: the cube root of
// the average of load³ over distance.
type cubicMean struct{ cubes, distance float64 }

func (c *cubicMean) add(load, distance float64) {
	c.cubes += math.Abs(load*load*load) * distance
	c.distance += distance
}

func (c cubicMean) value() float64 { return math.Cbrt(quotient(c.cubes, c.distance)) }
