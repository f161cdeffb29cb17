package controls

import "fmt"

// Deliver sends the pieces of a reply from number sent on, and returns how
// many are then delivered in all.
func Deliver(pieces []func() error, sent int) (int, error) {
	for ; sent < len(pieces); sent++ {
		if err := pieces[sent](); err != nil {
			return sent, fmt.Errorf("piece %d of %d: %w", sent+1, len(pieces), err)
		}
	}
	return sent, nil
}
