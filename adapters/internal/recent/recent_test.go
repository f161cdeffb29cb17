package recent

import (
	"strconv"
	"testing"
	"time"
)

func TestTheFirstValueStandsUntilItExpires(t *testing.T) {
	var m Map[int]
	m.Put("a", 1, -time.Second)
	if first, second := m.First("a", 2, time.Hour), m.First("a", 3, time.Hour); first != 2 || second != 2 {
		t.Errorf("got %d and %d, want 2 twice", first, second)
	}
}

func TestOnlyTheNewestAreKept(t *testing.T) {
	var m Map[int]
	for i := range 2*generation + 1 {
		m.Put(strconv.Itoa(i), i, time.Hour)
	}
	for i, want := range map[int]bool{0: false, generation - 1: false, generation: true, 2 * generation: true} {
		if _, kept := m.Get(strconv.Itoa(i)); kept != want {
			t.Errorf("entry %d: kept is %v", i, kept)
		}
	}
}
