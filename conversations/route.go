package conversations

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/eixo-bot/eixo/catalog"
	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/reading"
	"github.com/eixo-bot/eixo/internal/slot"
)

// route finds who answers the message. The order matters: each step takes only
// what is surely its own, and the sizing takes what is left.
func (t *turn) route() {
	if t.refuseOversized() {
		return
	}
	t.message.Text = strings.TrimSpace(strings.ToValidUTF8(t.message.Text, "\uFFFD"))
	t.picked = t.message.Revision != 0
	if choice, ok := t.chosen(t.message.Text); ok {
		t.message.Text, t.picked = choice.Say, true
	}
	if t.refuseStaleClick() || t.answerRules() || t.ownCommand() {
		return
	}
	t.read()
	if t.ignoreOldEdit() || t.resolveReference() || t.answerList() || t.command() || t.answerAside() || t.takeValues() {
		return
	}
	t.smallTalk()
}

func (t *turn) refuseOversized() bool {
	length := utf8.RuneCountInString(t.message.Text)
	large := slices.IndexFunc(t.message.Files, func(f File) bool { return len(f.Data) > MaxFileSize })
	switch {
	case length <= MaxMessageLength && large < 0:
		return false
	case t.message.Overheard:
		t.outcome.Silent = true
	case large >= 0:
		t.add(reply.Fail, t.say.T("too_large", "limit", MaxFileSize>>20))
	default:
		t.add(reply.Fail, t.say.T("too_long", "limit", MaxMessageLength))
	}
	t.reply.Status = reply.Refused
	return true
}

// read finds the part numbers first, so that their digits are not taken for quantities.
func (t *turn) read() {
	text := t.message.Text
	t.mentions = t.bot.options.Catalog.Find(text)
	var masked strings.Builder
	at := 0
	for _, m := range t.mentions {
		if m.Kind != catalog.MentionSeries {
			masked.WriteString(text[at:m.Start] + " " + reading.PartMark + " ")
			at = m.End
		}
	}
	if at > 0 {
		text = masked.String() + text[at:]
	}
	t.reading = reading.Read(text, t.context())
	forTheBot := !t.message.Overheard || len(t.reading.Values) > 0 || len(t.mentions) > 0 || t.reading.Intent == reading.Language
	if forTheBot && !t.picked {
		t.speak(t.reading.Lang)
	}
}

func (t *turn) context() reading.Context {
	s := t.session
	current := t.family()
	context := reading.Context{Lang: t.say.Lang, Topic: string(current), Missing: s.Missing, Known: s.Sizing.Given, Latest: s.Latest}
	if topic := topicOfMentions(t.mentions); current == "" || topic != "" && !suits(current, topic) {
		context.Topic = string(topic)
	}
	if len(s.Missing) > 0 {
		context.Asking, context.AskingUnit = s.Missing[0], flow.AskingUnit(s.Missing[0])
	} else if s.Sizing.Ordering && !s.Sizing.Given.Has(slot.Bore1) {
		context.Latest = slot.RailLength
	}
	return context
}

// ignoreOldEdit lets an edit pass when its message no longer bears on anything.
func (t *turn) ignoreOldEdit() bool {
	m, s := t.message, t.session
	if m.Edited && s.LastRef != "" && m.Ref != s.LastRef && t.saidBefore() == nil {
		t.outcome.Silent = true
	}
	return t.outcome.Silent
}

// smallTalk answers a message that asks for nothing, or that was not understood.
func (t *turn) smallTalk() {
	s := t.session
	if t.message.Overheard {
		t.outcome.Silent = true
		return
	}
	t.reply.Topic = s.Sizing.Topic
	// A "hello" or a "no" inside a longer sentence is not what it is about.
	words := len(strings.Fields(t.message.Text))
	switch intent := t.reading.Intent; {
	case intent == reading.Greeting && words <= 5, t.message.Text == "" && len(t.message.Files) == 0:
		t.reply.Topic = reply.Help
		t.tell(reply.Answered, t.say.T("greeting"))
		t.offerWayOn()
	case intent == reading.Thanks, (intent == reading.Yes || intent == reading.No) && words <= 3:
		if len(s.Missing) > 0 || len(s.Doubts) > 0 {
			t.present()
			return
		}
		t.tell(reply.Answered, t.say.T("welcome"))
	case intent == reading.DontKnow && s.Sizing.Topic != "":
		t.tell(reply.Answered, t.say.T("nothing_asked"))
		t.offerWayOn()
	case t.attendToNamedSlots():
	default:
		t.notUnderstood()
	}
}

// attendToNamedSlots answers a message that names a value without giving it: it
// explains one that is in force if asked, and otherwise asks for it.
func (t *turn) attendToNamedSlots() bool {
	s, job := t.session, t.run(false)
	named := slices.DeleteFunc(slices.Clone(t.reading.About), func(name slot.Name) bool { return !takes(s.Sizing.Topic, name) })
	if job == nil || job.Status == reply.Asking || len(named) == 0 || len(s.Doubts) > 0 || len(t.reading.Unused) > 0 {
		return false
	}
	if t.reading.Question && job.Has(named[0]) {
		return t.why()
	}
	job.Missing = named
	t.askMissing(job)
	t.reply.Choices = slices.DeleteFunc(t.reply.Choices, func(c reply.Choice) bool { return strings.HasPrefix(c.Say, "/") })
	t.offer(reading.Back)
	return true
}

func (t *turn) notUnderstood() {
	s := t.session
	s.Misses++
	if len(t.reading.Unused) > 0 && len(s.Missing) > 0 || len(s.Doubts) > 0 {
		t.reply.Unused = t.reading.Unused
		t.present()
		return
	}
	if s.Sizing.Topic == "" {
		t.tell(reply.Unknown, t.say.T("not_understood"))
	} else {
		t.tell(reply.Unknown, t.say.T("not_understood.in_job"))
	}
	t.reportUnused(t.reading.Unused)
	if len(s.Missing) > 0 {
		t.add(reply.Question, t.question(s.Missing[0]))
	}
	if s.Misses < 2 {
		t.offer(reading.Help)
		return
	}
	t.add(reply.Paragraph, t.say.T("not_understood.again"))
	t.offerWayOn()
	t.offer(reading.Person)
}

// offerWayOn offers the sizing in progress, or else every kind of sizing.
func (t *turn) offerWayOn() {
	if t.session.Sizing.Topic == "" {
		t.offerTopics()
	} else {
		t.offer(reading.Back, reading.Restart)
	}
	t.offer(reading.Help)
}
