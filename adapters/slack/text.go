package slack

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/eixo-bot/eixo/adapters/internal/markup"
)

var (
	reference = regexp.MustCompile(`<([^<>|]*)(?:\|([^<>]*))?>`)
	stripper  = markup.NewStripper("~", "*", "_")
	entities  = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")
	literals  = strings.NewReplacer("&amp;", "&", "&lt;", "<", "&gt;", ">")
)

// mentions reports whether text names the bot, and whether it names anyone else.
func mentions(text, bot string) (us, others bool) {
	for _, match := range reference.FindAllStringSubmatch(text, -1) {
		switch target := match[1]; {
		case target == "@"+bot:
			us = true
		case strings.HasPrefix(target, "@"), strings.HasPrefix(target, "!") && !strings.HasPrefix(target, "!date"):
			others = true
		}
	}
	return us, others
}

// plain returns a message as its writer typed it, less the mentions, whose
// digits could pass for quantities.
func plain(text string) string {
	text = reference.ReplaceAllStringFunc(text, func(whole string) string {
		target, label, _ := strings.Cut(whole[1:len(whole)-1], "|")
		switch {
		case target == "", strings.ContainsAny(target[:1], "@#!") && !strings.HasPrefix(target, "!date"):
			return ""
		case label != "":
			return label
		}
		return target
	})
	return stripper.Strip(literals.Replace(text))
}

// escape disarms a line of mrkdwn, which has no escape for its marks: they
// become characters that look the same.
func escape(text string) string {
	runes := []rune(text)
	inWord := func(i int) bool {
		return i >= 0 && i < len(runes) && runes[i] < unicode.MaxASCII && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	for i, r := range runes {
		if r != '_' || !inWord(i-1) || !inWord(i+1) {
			runes[i] = markup.LookAlike(r)
		}
	}
	text = escapeCode(markup.NoEmoji(string(runes)))
	if strings.HasPrefix(strings.TrimSpace(text), "&gt;") {
		return markup.Gap + text // It would open a quotation.
	}
	return text
}

func escapeCode(text string) string { return entities.Replace(markup.InCode(text)) }

// clipEscaped escapes as much of text as fits in limit.
func clipEscaped(text string, limit int, escape func(string) string) string {
	for room := limit; ; room = room * 3 / 4 {
		if escaped := escape(markup.Label(text, room)); markup.Length(escaped) <= limit {
			return escaped
		}
	}
}
