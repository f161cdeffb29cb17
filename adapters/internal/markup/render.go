// Package markup converts between plain text and a chat platform's markup.
package markup

import (
	"strings"

	"github.com/eixo-bot/eixo/conversations/reply"
)

const fence = "```"

// Style is one platform's markup.
type Style struct {
	// Escape disarms one line of text, and EscapeCode one line of a code block.
	Escape, EscapeCode func(string) string
	// Bold surrounds bold text, and Small opens a line of small print.
	Bold, Small string
	// Limit is the greatest Length of a chunk.
	Limit int
}

// Chunk is a block, or a part of a long one, as markup that is complete in itself.
type Chunk struct {
	Kind reply.Kind
	Text string
}

// Render returns a reply's body as chunks, none of them blank.
func (s Style) Render(r reply.Reply) []Chunk {
	body := r.Body
	if len(body) == 0 {
		body = []reply.Block{{Kind: reply.Paragraph, Text: r.Text}}
	}
	var chunks []Chunk
	for _, block := range body {
		for _, text := range s.block(block) {
			chunks = append(chunks, Chunk{block.Kind, text})
		}
	}
	return chunks
}

func (s Style) block(b reply.Block) []string {
	if b.Kind == reply.Verbatim || b.Kind == reply.Table && fitsPhone(b) {
		return s.code(b.Plain())
	}
	var rendered []string
	for _, l := range s.layOut(b) {
		rendered = append(rendered, s.line(l)...)
	}
	return join(rendered, s.Limit)
}

// line is a lead such as a bullet, then bold text, then ordinary text.
type line struct{ lead, bold, rest string }

var icons = map[reply.Kind]string{reply.Pass: "✅ ", reply.Fail: "❌ ", reply.Caution: "⚠️ "}

func (s Style) layOut(b reply.Block) []line {
	var out []line
	switch b.Kind {
	case reply.List:
		for _, item := range b.Items {
			out = append(out, line{lead: "• ", rest: OneLine(item)})
		}
	case reply.Facts, reply.Table:
		out = records(b)
	default:
		for i, text := range lines(b.Text) {
			out = append(out, s.prose(b.Kind, text, i == 0))
		}
	}
	return out
}

func (s Style) prose(kind reply.Kind, text string, first bool) line {
	text = strings.TrimSpace(text)
	switch {
	case kind == reply.Note:
		return line{lead: s.Small, rest: text}
	case !first:
		return line{rest: text}
	case IsVerdict(kind), kind == reply.Heading:
		return line{lead: icons[kind], bold: text}
	default:
		return line{lead: icons[kind], rest: text}
	}
}

// IsVerdict reports whether blocks of this kind open a reply.
func IsVerdict(kind reply.Kind) bool {
	return kind == reply.Pass || kind == reply.Fail || kind == reply.Question
}

// line renders l as one line, or as several when it is over the limit.
func (s Style) line(l line) []string {
	room := s.Limit - Length(l.lead) - 2*len(s.Bold)
	var parts []string
	for _, text := range split(l.bold, s.Escape, room) {
		if text = strings.TrimSpace(text); text != "" {
			parts = append(parts, s.Bold+text+s.Bold)
		}
	}
	if l.rest != "" {
		parts = append(parts, split(l.rest, s.Escape, room)...)
	}
	if len(parts) == 0 {
		return []string{""}
	}
	parts[0] = l.lead + parts[0]
	if whole := strings.Join(parts, " "); Length(whole) <= s.Limit {
		return []string{whole}
	}
	return parts
}

func (s Style) code(text string) []string {
	room := s.Limit - 2*len(fence+"\n")
	var escaped []string
	for _, l := range lines(text) {
		escaped = append(escaped, split(l, s.EscapeCode, room)...)
	}
	chunks := join(escaped, room)
	for i, chunk := range chunks {
		chunks[i] = fence + "\n" + chunk + "\n" + fence
	}
	return chunks
}

// split escapes text in parts of at most limit. It cuts before escaping, so
// that no cut falls inside an escape.
func split(text string, escape func(string) string, limit int) []string {
	if escaped := escape(text); Length(escaped) <= limit {
		return []string{escaped}
	}
	runes := []rune(text)
	left := string(runes[:len(runes)/2])
	if space := strings.LastIndexByte(left, ' '); space > len(left)/2 {
		left = left[:space+1]
	}
	return append(split(left, escape, limit), split(text[len(left):], escape, limit)...)
}

// join gathers lines into texts of at most limit, and leaves out blank ones.
func join(lines []string, limit int) []string {
	var texts []string
	for _, group := range Pack(lines, func(l string) int { return Length(l) + 1 }, limit+1, len(lines)) {
		if text := strings.Trim(strings.Join(group, "\n"), "\n"); strings.TrimSpace(text) != "" {
			texts = append(texts, text)
		}
	}
	return texts
}

// Pack divides items, in order, into groups of at most count items whose sizes
// add up to at most limit. An item over the limit is alone in its group.
func Pack[T any](items []T, size func(T) int, limit, count int) [][]T {
	var groups [][]T
	start, used := 0, 0
	for i, item := range items {
		n := size(item)
		if i > start && (used+n > limit || i-start == count) {
			groups = append(groups, items[start:i:i])
			start, used = i, 0
		}
		used += n
	}
	if start < len(items) {
		groups = append(groups, items[start:])
	}
	return groups
}
