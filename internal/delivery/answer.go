package delivery

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"time"

	"github.com/eixo-bot/eixo/internal/store"
)

// maxAttempts is how often an event is tried after the death of a process that
// held it. Then it gets an apology, since it may be what kills them.
const maxAttempts = 5

// answer takes the turn of a job's event, and tries to send the reply.
func (h *Hub) answer(ctx context.Context, job store.Job) error {
	var event Event
	if err := json.Unmarshal(job.Payload, &event); err != nil {
		return h.discard(ctx, job, err)
	}
	out, err := h.takeTurn(ctx, job, event)
	if err != nil {
		return err
	}
	if out == nil {
		h.depth.Add(-1)
		return nil
	}
	job.Attempts = 0
	return h.send(ctx, job, out)
}

// takeTurn commits an event's turn, and returns the reply that it queued, if any.
func (h *Hub) takeTurn(ctx context.Context, job store.Job, event Event) (*Outgoing, error) {
	decide := func(state store.State) (draft, error) { return h.think(ctx, state, event.Message) }
	switch {
	case event.Share:
		return h.settle(ctx, job, event, func(state store.State) (draft, error) { return h.share(state, event), nil })
	case job.Inherited && job.Attempts >= maxAttempts:
		h.log.Error("event abandoned: the process died at each attempt", "conversation", job.Conversation, "event", event.ID)
		return h.settle(ctx, job, event, func(state store.State) (draft, error) { return h.apology(state, event.Message), nil })
	case len(event.Downloads) > 0:
		h.downloads <- struct{}{}
		defer func() { <-h.downloads }()
		problem, err := h.download(ctx, &event)
		if err != nil {
			return nil, err
		}
		if problem != nil {
			decide = func(state store.State) (draft, error) {
				refusal := h.notice(state, event.Message, problem.key, problem.pairs...)
				return aside(state, refusal, string(refusal.Status)), nil
			}
		}
	}
	if job.Inherited {
		// An event that has been suspected before runs alone, so that those
		// beside a deadly one are not counted out with it.
		if job.Attempts > 0 {
			h.quarantine.Lock()
			defer h.quarantine.Unlock()
		}
		job.Attempts++
		if err := h.store.Progress(ctx, job); err != nil {
			return nil, err
		}
	}
	return h.settle(ctx, job, event, decide)
}

// settle commits what decide makes of the conversation, together with the
// reply that takes the event's place in the queue.
func (h *Hub) settle(ctx context.Context, job store.Job, event Event, decide func(store.State) (draft, error)) (*Outgoing, error) {
	began := time.Now()
	for {
		state, err := h.store.Load(ctx, job.Conversation, store.EventID{})
		if err != nil {
			return nil, err
		}
		d, err := decide(state)
		if err != nil {
			return nil, err
		}
		var out *Outgoing
		if d.outcome != outcomeSilent {
			d = h.encoded(d, state, event.Message, func(d *draft) (err error) {
				out, err = address(d, state, event)
				return err
			})
		}
		d.change.Job = &job
		err = h.commit(ctx, d, began)
		if !errors.Is(err, store.ErrConflict) {
			return out, err
		}
		// While the job is still this replica's, the race was for something else.
		first, found, err := h.store.Claim(ctx, job.Conversation)
		if err != nil || !found || first.Seq != job.Seq || first.Answered {
			return nil, cmp.Or(err, store.ErrConflict)
		}
	}
}

// address adds to a draft its outgoing reply, and the copy that the
// conversation keeps.
func address(d *draft, state store.State, event Event) (out *Outgoing, err error) {
	kept := d.reply
	if !event.Private {
		kept.Attachments = nil
	}
	// A side answer leaves the form of the sizing above it valid.
	if len(kept.Form) == 0 && kept.Revision != 0 {
		if previous, found := lastReply(state); found && previous.Revision == kept.Revision {
			kept.Form = previous.Form
		}
	}
	if d.change.Conversation.Last, err = json.Marshal(&kept); err != nil {
		return nil, err
	}
	out = outgoing(event, d.reply)
	d.change.Answer, err = json.Marshal(out)
	return out, err
}

func (h *Hub) share(state store.State, event Event) draft {
	if last, found := lastReply(state); found && last.Revision == event.Message.Revision {
		return aside(state, last, outcomeShared)
	}
	refusal := h.notice(state, event.Message, "share_stale")
	return aside(state, refusal, string(refusal.Status))
}
