// Package recent remembers what was learnt lately, in bounded memory.
package recent

import (
	"sync"
	"time"
)

// generation is how many entries are added before the older ones are dropped.
const generation = 4096

// Map holds values until they expire or newer ones crowd them out. Its zero
// value is ready, and safe for concurrent use.
type Map[V any] struct {
	mu         sync.Mutex
	young, old map[string]entry[V]
}

type entry[V any] struct {
	value   V
	expires time.Time
}

// Get returns the value of key, if it is still remembered.
func (m *Map[V]) Get(key string) (V, bool) {
	m.mu.Lock()
	defer m.mu.Unlock()
	return m.get(key)
}

// Put remembers a value for at most life.
func (m *Map[V]) Put(key string, value V, life time.Duration) {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.put(key, value, life)
}

// First returns the value of key, after putting this one if there was none.
func (m *Map[V]) First(key string, value V, life time.Duration) V {
	m.mu.Lock()
	defer m.mu.Unlock()
	if first, ok := m.get(key); ok {
		return first
	}
	m.put(key, value, life)
	return value
}

func (m *Map[V]) get(key string) (value V, ok bool) {
	e, ok := m.young[key]
	if !ok {
		e = m.old[key]
	}
	if time.Now().Before(e.expires) {
		return e.value, true
	}
	return value, false
}

func (m *Map[V]) put(key string, value V, life time.Duration) {
	if m.young == nil || len(m.young) >= generation {
		m.young, m.old = make(map[string]entry[V]), m.young
	}
	m.young[key] = entry[V]{value, time.Now().Add(life)}
}
