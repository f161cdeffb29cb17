package conversations

import (
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/eixo-bot/eixo/conversations/reply"
	"github.com/eixo-bot/eixo/internal/lexicon"
	"github.com/eixo-bot/eixo/internal/reading"
	"github.com/eixo-bot/eixo/internal/slot"
	"github.com/eixo-bot/eixo/internal/wording"
)

// offer adds a button for each of the dialog's own commands.
func (t *turn) offer(intents ...reading.Intent) {
	for _, intent := range intents {
		t.choice(t.say.T("button."+string(intent)), "/"+string(intent))
	}
}

func (t *turn) choice(label, say string) {
	if !slices.ContainsFunc(t.reply.Choices, func(c reply.Choice) bool { return c.Say == say }) {
		t.reply.Choices = append(t.reply.Choices, reply.Choice{Label: label, Say: say})
	}
}

// chosen returns the button that a typed text picks: by its label, by its
// number, or as "the second". A number that could answer a question is not a
// choice, unless it is written "#2".
func (t *turn) chosen(text string) (reply.Choice, bool) {
	s := t.session
	if t.message.Revision != 0 || len(s.Choices) == 0 || len(text) > 100 {
		return reply.Choice{}, false
	}
	digits, marked := strings.CutPrefix(text, "#")
	n, err := strconv.Atoi(digits)
	const longestPlace = 40 // bytes of "pode ser a segunda opção, por favor"
	for place := 1; err != nil && place <= 4 && len(text) <= longestPlace; place++ {
		if isOneOf(text, "words.place"+strconv.Itoa(place)) {
			n, marked, err = place, !t.message.Overheard, nil
		}
	}
	if err == nil && n >= 1 && n <= len(s.Choices) {
		asked := len(s.Missing) > 0 || len(s.Doubts) > 0 || s.Sizing.Topic == ""
		if marked || !s.asksForNumber() && (asked || !t.message.Overheard) {
			return s.Choices[n-1], true
		}
	}
	for _, c := range slices.Concat(s.Choices, s.Earlier) {
		if strings.EqualFold(text, c.Label) {
			return c, true
		}
	}
	return reply.Choice{}, false
}

func (s *session) asksForNumber() bool {
	if len(s.Missing) == 0 {
		return false
	}
	def, _ := slot.Lookup(s.Missing[0])
	return !def.IsText()
}

// keepChoices remembers a reply's buttons. Those of a side question stay
// typable by label through the replies that follow it.
func (s *session) keepChoices(choices []reply.Choice) {
	const most = 10
	if s.Aside == "" {
		s.Earlier = nil
	} else {
		s.Earlier = slices.Concat(s.Choices, s.Earlier)
		s.Earlier = s.Earlier[:min(len(s.Earlier), most)]
	}
	s.Choices = choices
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

// shortAnswers holds the words with which people answer the dialog's own
// questions: the messages "words.*" of every language.
var shortAnswers = sync.OnceValue(func() *lexicon.Lexicon {
	concepts := make(map[string]string)
	for _, lang := range wording.Languages {
		say := book.In(lang)
		for _, name := range []string{"filler", "none", "sum", "place1", "place2", "place3", "place4"} {
			concepts["words."+name] += say.T("words."+name) + ","
		}
		concepts[lang] = say.T("words.this_language")
	}
	return lexicon.New(concepts)
})

// isOneOf reports whether a text says this concept and, fillers aside, nothing else.
func isOneOf(text, concept string) bool {
	read := shortAnswers().Read(text)
	for i := range read.Words {
		if !read.At(i, concept, "words.filler") {
			return false
		}
	}
	return read.Has(concept)
}

// withoutLanguage returns a text's words but for the name of a language.
func withoutLanguage(text string) string {
	read := shortAnswers().Read(text)
	var words []string
	for i, word := range read.Words {
		if !read.At(i, wording.Languages...) {
			words = append(words, word)
		}
	}
	return strings.Join(words, " ")
}

// languageNamed returns the language that a text names, or "".
func languageNamed(text string) string {
	read := shortAnswers().Read(text)
	for _, lang := range wording.Languages {
		if read.Has(lang) {
			return lang
		}
	}
	return ""
}
