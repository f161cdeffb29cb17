package markup

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf16"
)

// Gap is a space of no width, which stops what it is put into from being
// recognised and leaves its look alone.
const Gap = "\u200b"

// Length counts UTF-16 units, which is never less than a platform's count of
// characters, whichever way it counts.
func Length(text string) int {
	n := 0
	for _, r := range text {
		n += utf16.RuneLen(r)
	}
	return n
}

// Clip shortens text to limit, with an ellipsis when it cuts.
func Clip(text string, limit int) string {
	if Length(text) <= limit {
		return text
	}
	n := 0
	for i, r := range text {
		if n += utf16.RuneLen(r); n >= limit {
			return text[:i] + "…"
		}
	}
	return text
}

// OneLine returns text on a single line, with single spaces.
func OneLine(text string) string {
	return strings.Join(strings.FieldsFunc(clean(text), isBreakingSpace), " ")
}

// Label returns text as a line of at most limit that is never blank, as
// platforms require of labels.
func Label(text string, limit int) string {
	if text = strings.TrimSpace(OneLine(text)); text == "" {
		return "…"
	}
	return Clip(text, limit)
}

func isBreakingSpace(r rune) bool { return r == ' ' || r == '\n' || r == '\t' }

func lines(text string) []string { return strings.Split(strings.Trim(clean(text), "\n"), "\n") }

// clean removes control characters, and those that would show text out of order.
func clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\n', r == '\t':
			return r
		case r == '\u2028', r == '\u2029':
			return '\n'
		case unicode.IsControl(r), r > unicode.MaxLatin1 && unicode.Is(unicode.Bidi_Control, r):
			return -1
		}
		return r
	}, text)
}

var (
	callsAll  = regexp.MustCompile(`(?i)@(here|channel|everyone|group)`)
	shortcode = regexp.MustCompile(`:([a-z0-9_+-]*[a-z+][a-z0-9_+-]*:)`)
)

// Mute breaks the words that call a whole channel, wherever they are shown.
func Mute(text string) string {
	if !strings.Contains(text, "@") {
		return text
	}
	return callsAll.ReplaceAllString(text, "@"+Gap+"$1")
}

// NoEmoji keeps a word between colons from turning into a picture.
func NoEmoji(text string) string {
	for strings.Count(text, ":") > 1 && shortcode.MatchString(text) {
		text = shortcode.ReplaceAllString(text, ":"+Gap+"$1")
	}
	return text
}

// The characters that stand in for marks which cannot be escaped.
const (
	likeStar       = '∗'
	likeTilde      = '∼'
	likeUnderscore = 'ˍ'
	likeBacktick   = 'ˋ'
)

var originals = strings.NewReplacer(
	string(likeStar), "*", string(likeTilde), "~", string(likeUnderscore), "_", string(likeBacktick), "`", Gap, "")

// LookAlike returns a character that looks like a mark and formats nothing, or
// r itself if it is no mark.
func LookAlike(r rune) rune {
	switch r {
	case '*':
		return likeStar
	case '~':
		return likeTilde
	case '_':
		return likeUnderscore
	case '`':
		return likeBacktick
	}
	return r
}

// Restore undoes look-alikes and gaps, so that what the bot showed can be pasted back.
func Restore(text string) string { return originals.Replace(text) }

// InCode disarms a line of a code block. People copy from those, so it changes
// only what would close the block or call a whole channel.
func InCode(text string) string {
	return Mute(strings.ReplaceAll(text, fence, strings.Map(LookAlike, fence)))
}
