// Package lanes runs jobs side by side, in order among those that share a key.
package lanes

import (
	"context"
	"hash/maphash"
	"log/slog"
	"runtime/debug"
	"sync"
	"time"
)

const (
	width = 64 // jobs that run at once
	depth = 64 // jobs that wait in each lane
)

// Lanes is a pool of workers, each with its own queue.
type Lanes struct {
	seed    maphash.Seed
	queues  [width]chan func()
	closed  chan struct{}
	workers sync.WaitGroup
	log     *slog.Logger
}

// Start returns running lanes. A job that panics is logged and costs no other.
func Start(log *slog.Logger) *Lanes {
	l := &Lanes{seed: maphash.MakeSeed(), closed: make(chan struct{}), log: log}
	for i := range l.queues {
		l.queues[i] = make(chan func(), depth)
		l.workers.Go(func() { l.work(l.queues[i]) })
	}
	return l
}

// Do queues a job, and waits while its lane is full. After Close it does nothing.
func (l *Lanes) Do(key string, job func()) {
	select {
	case l.queues[maphash.String(l.seed, key)%width] <- job:
	case <-l.closed:
	}
}

// Close waits for the jobs that are queued.
func (l *Lanes) Close() {
	close(l.closed)
	l.workers.Wait()
}

func (l *Lanes) work(queue chan func()) {
	for {
		select {
		case job := <-queue:
			l.run(job)
		case <-l.closed:
			for len(queue) > 0 {
				l.run(<-queue)
			}
			return
		}
	}
}

func (l *Lanes) run(job func()) {
	defer func() {
		// The panic's value is left out, since it may quote a message.
		if recover() != nil {
			l.log.Error("panic while handling an event", "stack", string(debug.Stack()))
		}
	}()
	job()
}

// Sleep waits for d, and reports false if ctx ends first.
func Sleep(ctx context.Context, d time.Duration) bool {
	select {
	case <-time.After(d):
		return ctx.Err() == nil
	case <-ctx.Done():
		return false
	}
}
