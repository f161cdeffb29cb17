package conversations

import (
	"slices"
	"strings"

	"github.com/eixo-bot/eixo/conversations/internal/flow"
	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/reading"
	"github.com/eixo-bot/eixo/internal/slot"
)

func (t *turn) askTopic() {
	t.reply.Status, t.reply.Asking = reply.Asking, "topic"
	t.add(reply.Question, t.say.T("ask.topic"))
	t.sayUnderstood(false)
	t.offerTopics()
}

// askMissing asks for everything at once. The first question is the one that a
// bare value answers.
func (t *turn) askMissing(job *flow.Job) {
	first := job.Missing[0]
	t.session.Missing = job.Missing
	t.reply.Status, t.reply.Asking = reply.Asking, string(first)
	t.reply.Form = t.form(job)
	questions := t.questions(job)
	t.add(reply.Question, questions[0])
	if len(questions) > 1 {
		t.add(reply.Paragraph, t.say.T("ask.also"))
		t.addBlocks(reply.Block{Kind: reply.List, Items: questions[1:]})
	}
	t.sayUnderstood(false)
	t.sayAskSales()

	def, _ := slot.Lookup(first)
	for _, word := range def.Choices {
		value := slot.Value{Text: word}
		t.choice(capitalized(flow.Show(t.say.Lang, first, value)), pair(first, value))
	}
	t.reply.Choices = append(t.reply.Choices, job.Choices...)
	if !slices.Contains(job.Unknown, first) {
		t.offer(reading.DontKnow)
	}
	t.offer(reading.Forward)
	t.attachSketch(job, first)
}

func (t *turn) question(name slot.Name) string {
	return flow.Question(t.say.Lang, t.session.Sizing.Topic, name)
}

func (t *turn) questions(job *flow.Job) []string {
	questions := make([]string, len(job.Missing))
	for i, name := range job.Missing {
		questions[i] = flow.Question(job.Lang, t.session.Sizing.Topic, name)
	}
	return questions
}

func (t *turn) askDoubt(d doubt) {
	t.reply.Status, t.reply.Asking = reply.Asking, string(d.Options[0].Slot)
	var readings []string
	for _, option := range d.Options {
		phrase := flow.Phrase(t.say.Lang, t.session.Sizing.Topic, option.Slot, option.Value)
		readings = append(readings, phrase)
		t.choice(capitalized(phrase), pair(option.Slot, option.Value))
	}
	t.add(reply.Question, t.say.T("ask.doubt", "typed", quoted(d.Typed), "readings", t.say.Either(readings)))
	t.sayUnderstood(false)
	t.offer(skipDoubt)
}

// settleDoubt takes the reading that a short answer names, as "curso" does
// after "is 500 mm the stroke or the span?", or drops the doubt on a "no".
func (t *turn) settleDoubt() bool {
	s, r := t.session, t.reading
	if len(s.Doubts) == 0 || len(r.Values)+len(t.mentions) > 0 {
		return false
	}
	if r.Intent == reading.No || r.Intent == reading.DontKnow {
		t.skipDoubt()
		return true
	}
	named := slices.DeleteFunc(slices.Clone(s.Doubts[0].Options), func(o setting) bool { return !slices.Contains(r.About, o.Slot) })
	if len(named) != 1 || r.Intent != reading.NoIntent {
		return false
	}
	t.reading.Values, t.reading.Continues = []reading.Found{reading.Found(named[0])}, true
	return t.takeValues()
}

func (t *turn) skipDoubt() {
	if s := t.session; len(s.Doubts) > 0 {
		t.reply.Unused = []string{s.Doubts[0].Typed}
		s.Doubts = s.Doubts[1:]
		s.Revision++
	}
	t.present()
}

// whyNeeded says what a value is for.
func (t *turn) whyNeeded(name slot.Name) string {
	if text, ok := t.say.Try("why." + string(name)); ok {
		return text
	}
	return t.say.T("why.other")
}

func capitalized(text string) string {
	for i := range text {
		if i > 0 {
			return strings.ToUpper(text[:i]) + text[i:]
		}
	}
	return strings.ToUpper(text)
}
