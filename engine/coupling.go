package engine

import "fmt"

// The names of a coupling's checks.
const (
	CheckTorque     = "torque"
	CheckPeakTorque = "peak_torque"
	CheckSpeed      = "speed"
	CheckMaxBore    = "max_bore" // the thicker shaft fits
	CheckMinBore    = "min_bore" // the thinner shaft can be gripped
)

// Coupling is a shaft coupling's ratings.
type Coupling struct {
	MinBore, MaxBore   float64 // m
	Torque, PeakTorque float64 // N·m: rated, and the most for a moment
	Rotation           float64 // rev/s
}

// CouplingJob is what a coupling has to do. A value of zero is not known, and
// is not checked.
type CouplingJob struct {
	Torque, PeakTorque float64    // N·m
	ServiceFactor      float64    // multiplies Torque
	Rotation           float64    // rev/s
	Bores              [2]float64 // m
}

// Checks compares the coupling with all that is known of the job.
func (c Coupling) Checks(job CouplingJob) (Checks, error) {
	torque := job.Torque * job.ServiceFactor
	if !positive(job.ServiceFactor) || !nonNegative(torque, job.PeakTorque, job.Rotation, job.Bores[0], job.Bores[1]) ||
		!nonNegative(c.MinBore, c.MaxBore, c.Torque, c.PeakTorque, c.Rotation) {
		return nil, fmt.Errorf("%w: coupling %+v for %+v", ErrInput, c, job)
	}
	thick, thin := max(job.Bores[0], job.Bores[1]), min(job.Bores[0], job.Bores[1])
	if thin == 0 {
		thin = thick
	}
	checks := make(Checks, 0, 5)
	for _, check := range [...]Check{
		{CheckTorque, c.Torque, torque},
		{CheckPeakTorque, c.PeakTorque, job.PeakTorque},
		{CheckSpeed, c.Rotation, job.Rotation},
		{CheckMaxBore, c.MaxBore, thick},
	} {
		if check.Demand > 0 {
			checks = append(checks, check)
		}
	}
	if thin > 0 && c.MinBore > 0 {
		checks = append(checks, Check{CheckMinBore, thin, c.MinBore})
	}
	return checks, nil
}
