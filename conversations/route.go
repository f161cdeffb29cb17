package conversations

import (
	"slices"
	"strconv"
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
	t.message.Text = t.chosen(strings.TrimSpace(strings.ToValidUTF8(t.message.Text, "\uFFFD")))
	if t.refuseStaleClick() || t.answerRules() || t.ownCommand() {
		return
	}
	t.read()
	if t.ignoreOldEdit() || t.answerList() || t.command() || t.answerAside() || t.takeValues() {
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

// chosen returns what a button of the last reply says, when the text is its
// label or its number. A number that could answer a question is not a choice,
// unless it is written "#2".
func (t *turn) chosen(text string) string {
	s := t.session
	if t.message.Revision != 0 {
		return text
	}
	digits, marked := strings.CutPrefix(text, "#")
	if n, err := strconv.Atoi(digits); err == nil && n >= 1 && n <= len(s.Choices) {
		asked := len(s.Missing) > 0 || len(s.Doubts) > 0 || s.Sizing.Topic == ""
		if marked || !s.asksForNumber() && (asked || !t.message.Overheard) {
			return s.Choices[n-1].Say
		}
	}
	for _, c := range s.Choices {
		if strings.EqualFold(text, c.Label) {
			return c.Say
		}
	}
	return text
}

func (s *session) asksForNumber() bool {
	if len(s.Missing) == 0 {
		return false
	}
	def, _ := slot.Lookup(s.Missing[0])
	return !def.IsText()
}

// refuseStaleClick keeps a button of an earlier answer from acting on today's
// values. One that only asks a question of its own works at any time.
func (t *turn) refuseStaleClick() bool {
	m := t.message
	actsOnSizing := strings.HasPrefix(m.Text, "/") || strings.Contains(m.Text, "=")
	if m.Revision == 0 || m.Revision == t.session.Revision || !actsOnSizing {
		return false
	}
	t.tell(reply.Refused, t.say.T("stale"))
	if !t.session.Sizing.empty() {
		t.offer(reading.Back)
	}
	return true
}

// read finds the part numbers first, so that their digits are not taken for quantities.
func (t *turn) read() {
	text, s := t.message.Text, t.session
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
	context := reading.Context{Lang: t.say.Lang, Topic: string(s.Sizing.Topic), Missing: s.Missing, Known: s.Sizing.Given, Latest: s.Latest}
	if topic := topicOfMentions(t.mentions); context.Topic == "" || topic != "" && !suits(s.Sizing.Topic, topic) {
		context.Topic = string(topic)
	}
	if len(s.Missing) > 0 {
		context.Asking, context.AskingUnit = s.Missing[0], flow.AskingUnit(s.Missing[0])
	}
	t.reading = reading.Read(text, context)
	if !t.message.Overheard || len(t.reading.Values) > 0 || len(t.mentions) > 0 || t.reading.Intent == reading.Language {
		t.speak(t.reading.Lang)
	}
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
	default:
		t.notUnderstood()
	}
}

func (t *turn) notUnderstood() {
	s := t.session
	s.Misses++
	if len(t.reading.Unused) > 0 && len(s.Missing) > 0 {
		t.reply.Unused = t.reading.Unused
		t.present()
		return
	}
	t.tell(reply.Unknown, t.say.T("not_understood"))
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
