package lanes

import (
	"log/slog"
	"slices"
	"strings"
	"testing"
)

func TestCloseFinishesTheQueueInOrderDespiteAPanic(t *testing.T) {
	var log strings.Builder
	l := Start(slog.New(slog.NewTextHandler(&log, nil)))
	var done []int
	l.Do("a", func() { panic("a message's body") })
	for i := range 3 * depth {
		l.Do("a", func() { done = append(done, i) })
	}
	l.Close()
	if len(done) != 3*depth || !slices.IsSorted(done) {
		t.Errorf("ran %v", done)
	}
	if !strings.Contains(log.String(), "panic") || strings.Contains(log.String(), "body") {
		t.Errorf("logged %s", log.String())
	}
}
