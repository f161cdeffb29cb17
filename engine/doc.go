// Package engine is the mechanics of linear motion: the loads on guides, wheels
// and screws, and the life and safety that a part has under them.
//
// Everything is in SI units (newtons, metres, seconds, radians). The package
// does no I/O, speaks no language and holds no policy: ratings come from the
// caller's catalogue and factors from the caller's rules. A result carries the
// intermediate values that are needed to show its working.
//
// No function returns NaN or an infinity. Input that cannot be computed is an
// error, and a [Check] on a missing rating or an absent load does not pass.
package engine

import (
	"errors"
	"math"
)

// gravity is standard gravity in m/s².
const gravity = 9.80665

// ErrInput is wrapped by every error about a value that is missing, negative or
// not finite.
var ErrInput = errors.New("invalid input")

// finite reports whether every value is a number and not an infinity.
func finite(values ...float64) bool {
	for _, v := range values {
		if !(math.Abs(v) <= math.MaxFloat64) {
			return false
		}
	}
	return true
}

// positive reports whether every value is finite and above zero.
func positive(values ...float64) bool {
	for _, v := range values {
		if !(v > 0 && v <= math.MaxFloat64) {
			return false
		}
	}
	return true
}

// nonNegative reports whether every value is finite and not below zero.
func nonNegative(values ...float64) bool {
	for _, v := range values {
		if !(v >= 0 && v <= math.MaxFloat64) {
			return false
		}
	}
	return true
}

// quotient returns a / b, or 0 where that is not a finite number.
func quotient(a, b float64) float64 {
	if q := a / b; math.Abs(q) <= math.MaxFloat64 {
		return q
	}
	return 0
}
