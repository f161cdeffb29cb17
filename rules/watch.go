package rules

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"sync/atomic"
	"time"
)

// pollInterval puts a save in force within half a second.
const pollInterval = 250 * time.Millisecond

// Watch loads a rules file and returns a Book that follows it until ctx ends.
// The book cannot be edited in chat.
//
// After each save it calls report, from one goroutine: with the new rules, or
// with the error, in which case the last good rules stay.
func Watch(ctx context.Context, path string, size Sizer, report func(*Set, error)) (Book, error) {
	w, err := newWatcher(path, size, report)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return Fixed(w.set.Load()), nil // a pipe can be read only once
	}
	go func() {
		ticker := time.NewTicker(pollInterval)
		defer ticker.Stop()
		for {
			select {
			case <-ctx.Done():
				return
			case <-ticker.C:
				w.poll()
			}
		}
	}()
	return w, nil
}

// watcher reads the file by its path again and again. Notifications would miss
// a swapped link or folder and a network drive, and a file's time and size can
// stay the same across an edit; the file is small, so reading it costs little.
type watcher struct {
	fixed
	path   string
	size   Sizer
	report func(*Set, error)
	set    atomic.Pointer[Set]

	seen    snapshot // at the last poll
	handled snapshot // the last that was applied or reported
}

type snapshot struct {
	source []byte
	err    error
}

func (s snapshot) equal(other snapshot) bool {
	return bytes.Equal(s.source, other.source) && (s.err == nil) == (other.err == nil)
}

func newWatcher(path string, size Sizer, report func(*Set, error)) (*watcher, error) {
	source, err := readFile(path)
	if err != nil {
		return nil, err
	}
	set, _, err := Default().Apply(path, source, size)
	if err != nil {
		return nil, err
	}
	w := &watcher{path: path, size: size, report: report, seen: snapshot{source: source}, handled: snapshot{source: source}}
	w.set.Store(set)
	return w, nil
}

func (w *watcher) Current() (*Set, int) { return w.set.Load(), 0 }

// poll acts on a change once two readings in a row agree, so that a file that
// is being written or replaced is left alone.
func (w *watcher) poll() {
	now := w.read()
	settled := now.equal(w.seen)
	w.seen = now
	if !settled || now.equal(w.handled) {
		return
	}
	w.handled = now
	if now.err != nil {
		w.report(nil, now.err)
		return
	}
	set, _, err := Default().Apply(w.path, now.source, w.size)
	if err == nil {
		w.set.Store(set)
	}
	w.report(set, err)
}

func (w *watcher) read() snapshot {
	if info, err := os.Stat(w.path); err == nil && !info.Mode().IsRegular() {
		return snapshot{err: fmt.Errorf("reading the rules: %s is no longer a plain file", w.path)}
	}
	source, err := readFile(w.path)
	return snapshot{source, err}
}
